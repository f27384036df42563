package org.graphmine.report;

import static org.graphmine.report.Wording.number;
import static org.graphmine.report.Wording.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graphmine.formats.result.Summary;

/** The figures at the top of the page, each with a line of plain words. */
final class Headlines {
  private static final int NOTES_SHOWN = 20;
  private static final Map<String, String> SINGULAR =
      Map.of(
          "vertices",
          "vertex",
          "edges",
          "edge",
          "arcs",
          "arc",
          "components",
          "component",
          "triangles",
          "triangle",
          "colours",
          "colour",
          "PageRank iterations",
          "PageRank iteration");

  private final Summary summary;
  private final List<Map<String, String>> figures = new ArrayList<>();

  private Headlines(Summary summary) {
    this.summary = summary;
  }

  static List<Map<String, String>> of(Summary summary) {
    Headlines page = new Headlines(summary);
    page.structure();
    page.groups();
    return page.figures;
  }

  private void structure() {
    add("graph.vertices", "vertices", () -> "Every distinct id in the input.");
    add("graph.edges", "edges", () -> "Distinct pairs, without direction, loops or repeats.");
    add("graph.edges_kept", "edges kept", () -> "A sample was taken while loading.");
    if (!summary.has("graph.edges")) {
      add("graph.arcs", "arcs", () -> "Distinct edges, each with its direction.");
    }
    add("generate.edges", "edges", () -> "Drawn at random, and written to edges.txt.");
    add(
        "degrees.mean",
        "mean degree",
        () -> "The best connected vertex has " + text("degrees.max") + " neighbours.");
    add("pagerank.iterations", "PageRank iterations", () -> ranking("pagerank"));
    add("rwr.iterations", "iterations of the walk", () -> ranking("rwr"));
    add(
        "components.count",
        "components",
        () ->
            "The largest holds "
                + percent(
                    summary.getDouble("components.largest") / summary.getDouble("graph.vertices"))
                + " of the vertices.");
    add(
        "diameter.effective",
        "effective diameter",
        () ->
            "90% of connected pairs are within "
                + number(Math.round(10 * summary.getDouble("diameter.effective")) / 10.0)
                + " hops."
                + error("diameter.effective_interval")
                + (summary.getBoolean("diameter.converged")
                    ? ""
                    : " It is too low: the search stopped at its cap on hops."));
    add(
        "diameter.average_distance",
        "average distance",
        () ->
            "The hops between two connected vertices."
                + error("diameter.average_distance_interval"));
    add("diameter.longest", "diameter", () -> "The longest of all shortest paths.");
    add(
        "triangles.count",
        "triangles",
        () -> "Sets of three vertices that are all joined." + error("triangles.interval"));
    add(
        "triangles.transitivity",
        "transitivity",
        () ->
            percent(summary.getDouble("triangles.transitivity"))
                + " of the paths of two edges close into a triangle."
                + error("triangles.transitivity_interval"));
  }

  private void groups() {
    add(
        "partition.cut_fraction",
        "cut fraction",
        () ->
            text("partition.cut_edges")
                + " edges run between the "
                + text("partition.parts")
                + " parts.");
    add("partition.max_load", "largest load", () -> "The largest part's vertices, over the mean.");
    add(
        "rainbow.colours",
        "colours",
        () ->
            "At least "
                + text("rainbow.lower_bound")
                + " are needed. A rainbow path is known for "
                + text("rainbow.pairs_verified")
                + " of the "
                + text("rainbow.pairs")
                + " pairs.");
    if (summary.has("dense.subgraphs")
        && !summary.getList("dense.subgraphs", Summary.class).isEmpty()) {
      Summary group = summary.getList("dense.subgraphs", Summary.class).get(0);
      add(
          "dense.subgraphs.0.size",
          group.getDouble("size"),
          "vertices in the first dense group",
          percent(group.getDouble("edge_density")) + " of their pairs are joined.");
    }
  }

  private void add(String key, String name, Supplier<String> words) {
    if (summary.has(key)) {
      add(key, summary.getDouble(key), name, words.get());
    }
  }

  private void add(String key, double value, String name, String words) {
    String shown = value == 1 ? SINGULAR.getOrDefault(name, name) : name;
    figures.add(Map.of("key", key, "value", number(value), "name", shown, "words", words));
  }

  private String ranking(String section) {
    String highest = summary.getList(section + ".top", Summary.class).get(0).getString("vertex");
    return (summary.getBoolean(section + ".converged") ? "It converged." : "It did not converge.")
        + " The highest value is that of "
        + Wording.shortened(highest)
        + ".";
  }

  private String error(String key) {
    if (!summary.has(key)) {
      return "";
    }
    List<Number> interval = summary.getList(key, Number.class);
    return " An estimate: "
        + number(interval.get(0).doubleValue())
        + " to "
        + number(interval.get(1).doubleValue())
        + ", at 95% confidence.";
  }

  private String text(String key) {
    return number(summary.getDouble(key));
  }

  /** What was detected, guessed and skipped. */
  static List<String> whatWasRead(Summary summary) {
    if (!summary.has("input")) {
      return List.of();
    }
    Summary input = summary.getSection("input");
    StringJoiner counts =
        new StringJoiner(
            ", ",
            "Read as " + input.getString("format") + ", " + input.getString("direction") + ". ",
            ".");
    counts.add("Edges read: " + number(input.getDouble("arcs_read")));
    for (String key : List.of("loops", "repeats", "skipped_lines")) {
      if (input.has(key)) {
        counts.add(key.replace('_', ' ') + ": " + number(input.getDouble(key)));
      }
    }
    Stream<String> notes =
        input.getList("notes", String.class).stream()
            .limit(NOTES_SHOWN)
            .map(note -> "Note: " + note + ".");
    return Stream.concat(Stream.of(counts.toString()), notes).toList();
  }

  static String course(Summary summary) {
    Summary run = summary.getSection("run");
    String time = String.format(Locale.ROOT, "It took %.1f s", run.getDouble("seconds"));
    if (!run.has("engine") || "direct".equals(run.find("mode"))) {
      return time + ", in one process.";
    }
    return String.format(
        Locale.ROOT,
        "%s on the %s engine, start-up included. Workers: %d. Supersteps: %,d. Sent between"
            + " workers: %,.1f MB.",
        time,
        run.getString("engine"),
        run.getLong("workers"),
        run.getLong("supersteps"),
        run.getDouble("remote_bytes") / 1e6);
  }
}
