package org.graphmine.report;

import com.google.common.base.Strings;
import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.util.Locale;
import java.util.function.Consumer;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.jspecify.annotations.Nullable;

/** The short summary for a person to read. It shows whichever sections a summary has. */
public final class SummaryText {

  private final Summary summary;
  private final StringBuilder text = new StringBuilder();

  private SummaryText(Summary summary) {
    this.summary = summary;
  }

  /** The text of a result, and where it was saved if that is given. */
  public static String of(ResultView result, @Nullable String folder) {
    Summary summary = result.summary();
    SummaryText writer = new SummaryText(summary);
    writer.section("input", writer::input);
    writer.section("graph", writer::graph);
    writer.section("degrees", writer::degrees);
    writer.section("pagerank", new RankText(writer)::pageRank);
    writer.section("rwr", new RankText(writer)::walk);
    writer.section("components", writer::components);
    writer.section("diameter", new DiameterText(writer)::diameter);
    writer.section("triangles", new TrianglesText(writer)::triangles);
    if (summary.has("snapshots")) {
      SnapshotText.write(summary.getList("snapshots", Summary.class), writer);
    }
    writer.section("dense", new GroupText(writer)::dense);
    writer.section("rainbow", new GroupText(writer)::rainbow);
    writer.section("partition", new PartitionText(writer)::partition);
    writer.section("compare", new PartitionText(writer)::comparison);
    writer.section("placement", writer::placement);
    writer.section("generate", writer::generated);
    if (folder != null) {
      writer.line("Results", "%s (%.1f s)", folder, summary.getDouble("run.seconds"));
      writer.line("Report", "%s%s%s", folder, folder.endsWith("/") ? "" : "/", Report.FILE);
    }
    return writer.text.toString();
  }

  private void section(String key, Consumer<Summary> writer) {
    if (summary.has(key)) {
      writer.accept(summary.getSection(key));
    }
  }

  private void input(Summary input) {
    line(
        "Input",
        "%s, %s, %s read, %s, %s",
        input.getString("format"),
        input.getString("direction"),
        counted(input.getLong("arcs_read"), "edge"),
        counted(input.getLong("loops"), "loop"),
        input.has("repeats") ? counted(input.getLong("repeats"), "repeat") : "repeats not counted");
    if (input.has("skipped_lines") && input.getLong("skipped_lines") > 0) {
      line("", "%s skipped", counted(input.getLong("skipped_lines"), "bad line"));
    }
    input.getList("notes", String.class).forEach(note -> line("", "%s", note));
  }

  private void graph(Summary graph) {
    long vertices = graph.getLong("vertices");
    line("Graph", "%,d %s, %s", vertices, vertices == 1 ? "vertex" : "vertices", edges(graph));
  }

  private static String edges(Summary graph) {
    if (graph.has("edges_kept")) {
      return counted(graph.getLong("edges_kept"), "undirected edge") + " kept as a sample";
    }
    return graph.has("edges")
        ? counted(graph.getLong("edges"), "undirected edge")
        : counted(graph.getLong("arcs"), "arc");
  }

  private void degrees(Summary degrees) {
    line(
        "Degrees",
        "mean %.2f, highest %,d (vertex %s)",
        degrees.getDouble("mean"),
        degrees.getLong("max"),
        degrees.getList("top", Summary.class).get(0).getString("vertex"));
  }

  private void components(Summary components) {
    long largest = components.getLong("largest");
    line(
        "Components",
        "%,d; the largest has %,d of the vertices (%.1f%%)",
        components.getLong("count"),
        largest,
        100.0 * largest / summary.getLong("graph.vertices"));
  }

  private void placement(Summary placement) {
    line(
        "Placement",
        "by %s; the workers sent %,.1f MB",
        placement.getString("method"),
        summary.getLong("run.remote_bytes") / 1e6);
    long unplaced = placement.getLong("unplaced_vertices");
    if (unplaced > 0) {
      line("", "the partition lacks %,d of the vertices, which were hashed", unplaced);
    }
  }

  private void generated(Summary graph) {
    line(
        "Generated",
        "%s, %s in %s",
        graph.getString("model"),
        counted(graph.getLong("edges"), "edge"),
        PendingResult.EDGES);
    if (graph.has("truth")) {
      line("", "the truth is in %s", graph.getString("truth"));
    }
  }

  static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  @FormatMethod
  void line(String heading, @FormatString String format, Object... values) {
    text.append(Strings.padEnd(heading, 12, ' '))
        .append(Printable.of(String.format(Locale.ROOT, format, values)))
        .append('\n');
  }
}
