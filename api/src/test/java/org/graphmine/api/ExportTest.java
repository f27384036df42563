package org.graphmine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.pagerank.PageRankResult;
import org.graphmine.engine.Task;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.formats.ExportFormat;
import org.graphmine.formats.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExportTest {
  private static final String AWKWARD = "<a href=\"x\">&amp;\n\tZoë";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(ExportFormat.class)
  void namesStayTextAndColumnsGetTheirTypes(ExportFormat format) throws Exception {
    Result result =
        save(
            "from,to\n007,7\n7,\"" + AWKWARD.replace("\"", "\"\"") + "\"\nbell\007,7\n",
            new ReadOptions(),
            format,
            new Degrees(),
            new PageRank(),
            new Components());
    Document xml = parse(format);
    boolean gexf = format == ExportFormat.GEXF;

    Map<String, String> names = new HashMap<>();
    Map<String, String> types = new HashMap<>();
    for (Element key : elements(xml.getElementsByTagName(gexf ? "attribute" : "key"))) {
      String name = key.getAttribute(gexf ? "title" : "attr.name");
      names.put(key.getAttribute("id"), name);
      types.put(name, key.getAttribute(gexf ? "type" : "attr.type"));
    }
    Map<String, Double> ranks = new HashMap<>();
    for (Element node : elements(xml.getElementsByTagName("node"))) {
      Map<String, String> values = new HashMap<>();
      for (Element value : elements(node.getElementsByTagName(gexf ? "attvalue" : "data"))) {
        values.put(
            names.get(value.getAttribute(gexf ? "for" : "key")),
            gexf ? value.getAttribute("value") : value.getTextContent());
      }
      ranks.put(
          values.get("name").replace("\\" + "u0007", "\007"),
          Double.valueOf(values.get("pagerank")));
    }

    assertThat(types)
        .containsAllEntriesOf(
            Map.of(
                "name", "string", "degree", "long", "pagerank", "double", "component", "string"));
    assertThat(ranks).containsKey(AWKWARD).isEqualTo(result.reals("pagerank"));
  }

  @ParameterizedTest
  @EnumSource(ExportFormat.class)
  void anEdgeIsWrittenOnceWithTheWeightOfItsRepeats(ExportFormat format) throws Exception {
    save(
        "from,to,weight\n1,2,1.5\n2,1,2\n1,2,1\n3,3,7\n",
        new ReadOptions().undirected(true).weighted(true),
        format,
        new PageRank());

    assertThat(elements(parse(format).getElementsByTagName("edge")))
        .map(
            edge ->
                edge.getAttribute("source")
                    + edge.getAttribute("target")
                    + " "
                    + edge.getAttribute("weight")
                    + edge.getTextContent())
        .containsExactly("n0n1 4.5", "n2n2 7.0");
  }

  @ParameterizedTest
  @EnumSource(ExportFormat.class)
  void theExportedGraphGivesTheSameResult(ExportFormat format) throws IOException {
    Result result =
        save(
            "from,to,weight\nann,bob,2\nbob,cy,1\ncy,ann,1\nann,cy,5\n",
            new ReadOptions().weighted(true),
            format,
            new PageRank());

    PageRankResult again =
        Graphmine.graph(folder.resolve("out").resolve(format.fileName()).toString())
            .reading(new ReadOptions().weighted(true).labels(format == ExportFormat.GRAPHML))
            .compute(new PageRank());

    assertThat(again.ranks().toMap()).isEqualTo(result.reals("pagerank"));
  }

  @Test
  void aFileThatCannotBeWrittenLeavesTheResult() throws IOException {
    assertOnlyTheExportFails(
        () -> {
          try (Stream<Path> all = Files.walk(folder)) {
            Path pending = all.filter(path -> path.endsWith("result")).findFirst().orElseThrow();
            return Files.createDirectory(pending.resolve("graph.graphml"));
          }
        },
        "it could not be written");
  }

  @Test
  void anInputThatHasGoneLeavesTheResult() throws IOException {
    assertOnlyTheExportFails(
        () -> Files.move(folder.resolve("edges.txt"), folder.resolve("moved.txt")),
        "the input could not be read again");
  }

  private void assertOnlyTheExportFails(Callable<Path> beforeExport, String reason)
      throws IOException {
    Path out = folder.resolve("out");
    Graphmine graph =
        Graphmine.graph(Files.writeString(folder.resolve("edges.txt"), "a b\nb c\n").toString())
            .onProgress(
                progress -> {
                  if (progress.equals(new Progress("export", ""))) {
                    assertThatCode(beforeExport::call).doesNotThrowAnyException();
                  }
                });
    ResultFolder saved = ResultFolder.at(out.toString()).export(ExportFormat.GRAPHML);

    assertThatThrownBy(() -> graph.save(saved, new Degrees()))
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith("the result is in %s, but without graph.graphml: %s", out, reason);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("vertices.tsv", "summary.json", "report.html", "run.log");
    assertThat(Files.readAllLines(out.resolve("vertices.tsv"))).hasSize(4);
  }

  private Result save(String csv, ReadOptions reading, ExportFormat format, Task<?>... tasks)
      throws IOException {
    return Graphmine.graph(Files.writeString(folder.resolve("edges.csv"), csv).toString())
        .reading(reading)
        .save(ResultFolder.at(folder.resolve("out").toString()).export(format), tasks);
  }

  private Document parse(ExportFormat format) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("out").resolve(format.fileName()).toFile());
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(at -> (Element) nodes.item(at)).toList();
  }
}
