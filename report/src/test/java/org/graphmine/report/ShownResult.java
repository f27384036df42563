package org.graphmine.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.StoredResult;
import org.graphmine.formats.storage.LocalFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The printed summary and the page of a result, for tests to query. */
record ShownResult(List<String> lines, Document page) {
  /** The input and the graph, for the sections that need them. */
  static final String GRAPH =
      """
      "input": {"files": ["edges.txt"], "format": "edge list", "direction": "undirected",
        "notes": [], "arcs_read": 2000, "loops": 0, "repeats": 0, "skipped_lines": 0},
      "graph": {"vertices": 1000, "edges": 2000, "arcs": 4000}
      """;

  /**
   * A stored result with these members in its summary, and a plain run unless they include one. It
   * has no other file, so a section that reads the values of the vertices fails.
   */
  static ResultView stored(Path folder, String... members) throws IOException {
    String json =
        """
        {"format_version": 1,
         "run": {"workers": 1, "supersteps": 0, "remote_bytes": 0, "seed": 1, "seconds": 0.5},
        """
            + String.join(",", members)
            + "}";
    Files.writeString(folder.resolve(PendingResult.SUMMARY), json);
    LocalFile location = LocalFile.of(folder);
    return ResultView.inFolder(StoredResult.summary(location, "test"), location);
  }

  static ShownResult of(Path folder, String... members) throws IOException {
    return of(folder, new Report.Subject("label", stored(folder, members)));
  }

  /** The lines are those of the first result. */
  static ShownResult of(Path folder, Report.Subject... subjects) throws IOException {
    Path file = folder.resolve(Report.FILE);
    Files.deleteIfExists(file);
    Report.write(List.of(subjects), LocalFile.of(file));
    return new ShownResult(
        SummaryText.of(subjects[0].result(), null).lines().toList(), Jsoup.parse(file));
  }

  /** Each as "value name: explanation". */
  List<String> headlines() {
    return page.select(".headlines div").stream()
        .map(each -> each.select("dt").text() + ": " + each.select("dd").text())
        .toList();
  }

  List<String> findings() {
    return page.select(".findings li").eachText();
  }

  List<String> tableCaptions() {
    return page.select("caption").eachText();
  }

  /** The headings and the rows of a table, with " | " between cells. */
  List<String> table(String caption) {
    Element table = page.select("table").get(tableCaptions().indexOf(caption));
    return table.select("tr").stream()
        .map(row -> row.children().stream().map(Element::text).collect(Collectors.joining(" | ")))
        .toList();
  }

  List<String> plotTitles() throws IOException {
    return plots().findValuesAsText("title");
  }

  JsonNode plot(String title) throws IOException {
    return plots().get(plotTitles().indexOf(title));
  }

  /** The series of a plot, each as its name and its points. */
  List<String> series(String title) throws IOException {
    return plot(title)
        .get("series")
        .valueStream()
        .map(
            each ->
                each.get("name").asText()
                    + " "
                    + each.get("points").toString().replaceAll("\\.0\\b", ""))
        .toList();
  }

  private JsonNode plots() throws IOException {
    return new ObjectMapper().readTree(page.getElementById("data").data()).get("plots");
  }
}
