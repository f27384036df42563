package org.graphmine.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports, in a browser. The {@code report} module's own tests check what each section says. */
class ReportIT {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)>";
  private static final Map<String, String> KEY_OF_HEADLINE =
      Map.ofEntries(
          Map.entry("vertices", "graph.vertices"),
          Map.entry("edge", "graph.edges"),
          Map.entry("edges", "graph.edges"),
          Map.entry("arcs", "graph.arcs"),
          Map.entry("mean degree", "degrees.mean"),
          Map.entry("assortativity", "degrees.assortativity"),
          Map.entry("reciprocity", "degrees.reciprocity"),
          Map.entry("power-law exponent", "degrees.power_law.exponent"),
          Map.entry("highest core number", "cores.max"),
          Map.entry("PageRank iteration", "pagerank.iterations"),
          Map.entry("PageRank iterations", "pagerank.iterations"),
          Map.entry("component", "components.count"),
          Map.entry("components", "components.count"),
          Map.entry("effective diameter", "diameter.effective"),
          Map.entry("average distance", "diameter.average_distance"),
          Map.entry("diameter", "diameter.longest"),
          Map.entry("triangles", "triangles.count"),
          Map.entry("transitivity", "triangles.transitivity"),
          Map.entry("vertices in the first dense group", "dense.subgraphs.0.size"),
          Map.entry("cut fraction", "partition.cut_fraction"),
          Map.entry("largest load", "partition.max_load"));

  @TempDir Path folder;
  private Graphmine graphmine;

  @BeforeEach
  void start() {
    graphmine = Graphmine.in(folder);
  }

  @Test
  @Tag(Graphmine.SLOW)
  void machineMadeComponentsAndACliqueAreWorthALookAndARandomGraphIsNot() throws IOException {
    graphmine.run("generate chung-lu --vertices 20000 -o web").assertSucceeded();
    graphmine.run("generate gnp --vertices 3000 --p 0.01 -o random").assertSucceeded();
    TestGraph added = TestGraph.undirected().clique("ring", 40);
    IntStream.range(0, 200).forEach(copy -> added.path("farm" + copy + "-", 17));
    added.writeTo(folder.resolve("added.txt"));
    String printed =
        graphmine.run("analyze web added.txt --iterations 5 -o a").assertSucceeded().out();
    graphmine.run("analyze random --iterations 5 -o b").assertSucceeded();
    graphmine.run("report a b -o both.html").assertSucceeded();

    assertThat(printed).contains("a/report.html");
    Document page = openResult("a");
    assertThat(titles(page))
        .containsExactly(
            "Degrees",
            "Component sizes",
            "PageRank",
            "Neighbourhood function",
            "Radii",
            "Radius against degree",
            "Triangles against degree");
    assertThat(page.select(".findings li").eachText())
        .anyMatch(
            finding ->
                finding.startsWith("200 components have 17 vertices")
                    && finding.contains("farm0-0"))
        .anyMatch(
            finding -> finding.startsWith("Vertex ring") && finding.contains("far more triangles"));
    Document both = open("both.html");
    assertThat(titles(both)).isEqualTo(titles(page));
    assertThat(both.select(".findings").get(1).children()).isEmpty();
    assertThat(both.select("figure").first().select("svg text").eachText())
        .contains("a: degree", "b: degree");
  }

  @Test
  void aNameThatLooksLikeMarkupShowsAsText() throws IOException {
    Path hostileFolder = Files.createDirectories(folder.resolve("in/<"));
    Files.writeString(
        hostileFolder.resolve("script><img src=x onerror=alert(1)>"),
        "source,target\n%1$s,b\nb,c\nc,%1$s\n".formatted(HOSTILE));
    graphmine.run("degrees in -o degrees").assertSucceeded();
    graphmine.run("dense in -o dense").assertSucceeded();

    Document degrees = openResult("degrees");
    assertThat(degrees.select("h1").text()).isEqualTo("in/" + HOSTILE);
    assertThat(degrees.select("td").eachText()).contains(HOSTILE);
    Document dense = openResult("dense");
    assertThat(titles(dense)).containsExactly("Dense group 1");
    assertThat(dense.select("svg text").eachText()).anyMatch(label -> label.startsWith("</scr"));
  }

  @Test
  void oneEdgeWithoutTrianglesGivesASensiblePageThatCanBeDrawnAgain() throws IOException {
    Files.writeString(folder.resolve("edge.txt"), "1 2 1 1700000000\n");
    graphmine.run("analyze edge.txt --snapshots 2 -o out").assertSucceeded();
    String first = Files.readString(folder.resolve("out/report.html"));
    Files.delete(folder.resolve("out/report.html"));
    graphmine.run("report out").assertSucceeded();

    assertThat(Files.readString(folder.resolve("out/report.html")).equals(first)).isTrue();
    assertThat(titles(openResult("out")))
        .contains("Degrees", "Growth")
        .doesNotContain("Triangles against degree");
  }

  @Test
  void partitionsAndComparisonsHaveTheirPlots() throws IOException {
    TestGraph.undirected().skewed("", 300, 1500).writeTo(folder.resolve("edges.txt"));
    graphmine.run("partition edges.txt --parts 4 -o parts").assertSucceeded();
    graphmine
        .run("compare edges.txt --parts 2,4 --methods fennel,hash --runs 1 --no-metis -o table")
        .assertSucceeded();

    assertThat(titles(openResult("parts"))).containsExactly("Loads", "Edges between parts");
    assertThat(titles(open("table/report.html")))
        .containsExactly("Cut against the number of parts", "Cut against time, at 4 parts");
  }

  @Test
  void aPlotCanBeSavedAndATableSorted() throws IOException {
    Files.writeString(folder.resolve("edges.txt"), "a b\na c\na d\nb c\n");
    graphmine.run("degrees edges.txt --undirected -o out").assertSucceeded();
    String clicks =
        """
        <script>
        HTMLAnchorElement.prototype.click = function () { document.body.append(this); };
        document.querySelectorAll('figure button, th.number').forEach(each => each.click());
        </script></body>
        """;
    String page = Files.readString(folder.resolve("out/report.html"));
    Files.writeString(
        folder.resolve("clicked.html"), page.substring(0, page.lastIndexOf("</body>")) + clicks);
    Document clicked = open("clicked.html");

    assertThat(clicked.select("a[download=degrees.png]").attr("href"))
        .startsWith("data:image/png;base64,iVBOR");
    assertThat(clicked.select("a[download=degrees.svg]").attr("href"))
        .startsWith("data:image/svg+xml")
        .contains("Degrees");
    assertThat(
            java.net.URLDecoder.decode(
                clicked.select("a[download=degrees.csv]").attr("href"), UTF_8))
        .endsWith("\"degree\",1,1\r\n\"degree\",2,2\r\n\"degree\",3,1\r\n");
    assertThat(clicked.select("table").first().select("td").eachText())
        .containsExactly("d", "1", "b", "2", "c", "2", "a", "3");
  }

  @Test
  void theBrowserWouldNoticeARequest() throws IOException {
    graphmine.run("generate gnp --vertices 5 --p 1 -o out").assertSucceeded();
    String page = Files.readString(folder.resolve("out/report.html"));
    Files.writeString(
        folder.resolve("leaky.html"), page.replace("<main>", "<main><img src=\"logo.png\">"));
    Browser.open(folder.resolve("out/report.html"), folder);

    assertThatThrownBy(() -> Browser.open(folder.resolve("leaky.html"), folder))
        .hasMessageContaining("logo.png");
  }

  /** Also checks each headline against the summary. */
  private Document openResult(String name) throws IOException {
    Document page = open(name + "/report.html");
    TestResult result = TestResult.read(folder.resolve(name));
    assertThat(page.select(".headlines dt"))
        .isNotEmpty()
        .allSatisfy(
            headline -> {
              assertThat(KEY_OF_HEADLINE).containsKey(headline.ownText());
              assertThat(Double.parseDouble(headline.select("b").text().replace(",", "")))
                  .isCloseTo(
                      result.real(KEY_OF_HEADLINE.get(headline.ownText())), withinPercentage(0.05));
            });
    return page;
  }

  /** The page's policy blocks every request, and Chromium reports each on the console. */
  private Document open(String name) throws IOException {
    Document page = Browser.open(folder.resolve(name), folder);
    assertThat(Files.size(folder.resolve(name))).isLessThan(3_000_000);
    assertThat(page.select("img")).isEmpty();
    assertThat(page.select("main").text()).doesNotContain("NaN", "undefined", "null", "Infinity");
    for (Element figure : page.select("#plots figure")) {
      assertThat(figure.select("svg path[fill^=#], svg path[fill^=rgb]"))
          .as(figure.select("h3").text())
          .isNotEmpty();
    }
    return page;
  }

  private static List<String> titles(Document page) {
    return page.select("#plots h3").eachText();
  }
}
