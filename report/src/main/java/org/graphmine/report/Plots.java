package org.graphmine.report;

import static org.graphmine.report.Plot.Axis.linear;
import static org.graphmine.report.Plot.Axis.log;
import static org.graphmine.report.Plot.Axis.whole;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.formats.result.Summary;

/** The plots of a graph's structure, and the overlay of several results' plots. */
final class Plots {
  private static final String SPIKE = "Points far above their neighbours are worth a look.";

  private final Summary summary;

  private Plots(Summary summary) {
    this.summary = summary;
  }

  static List<Summary> of(List<Report.Subject> subjects) {
    Map<String, Plot> byHeading = new LinkedHashMap<>();
    for (Report.Subject subject : subjects) {
      String label = Wording.shortened(subject.label());
      for (Plot plot : new Plots(subject.summary()).all()) {
        if (subjects.size() == 1) {
          byHeading.put(plot.title(), plot);
        } else {
          byHeading.merge(
              plot.title() + (plot.canOverlay() ? "" : ": " + label),
              plot.of(label),
              Plot::overlay);
        }
      }
    }
    return byHeading.entrySet().stream()
        .map(entry -> entry.getValue().toSummary(entry.getKey()))
        .toList();
  }

  private List<Plot> all() {
    List<Plot> plots =
        new ArrayList<>(
            List.of(
                degrees(),
                componentSizes(),
                shares("pagerank", "PageRank"),
                shares("rwr", "Closeness"),
                neighbourhood(),
                new Plot(
                        "bar",
                        "Radii",
                        "Within its radius a vertex reaches 90% of all that it can.",
                        whole("radius"),
                        linear("vertices"))
                    .add("vertices", counts("diameter.radius_distribution")),
                profile(
                    "diameter.radius_by_degree",
                    "Radius against degree",
                    "Well connected vertices are usually central.",
                    linear("radius")),
                profile(
                    "triangles.by_degree",
                    "Triangles against degree",
                    "Near-cliques lie far above the mean, and stars far below.",
                    log("triangles"))));
    plots.addAll(snapshots());
    plots.addAll(GroupPlots.of(summary));
    plots.removeIf(Plot::isEmpty);
    return plots;
  }

  private Plot degrees() {
    Plot plot =
        new Plot(
            "scatter",
            "Degrees",
            "A straight line is a power law, and a spike is worth a look.",
            log("degree"),
            log("vertices"));
    plot.add("degree", densities("degrees.distribution"));
    List<List<Double>> in = densities("degrees.in_distribution").toList();
    if (!in.equals(densities("degrees.distribution").toList())) {
      plot.add("in", in.stream()).add("out", densities("degrees.out_distribution"));
    }
    return plot;
  }

  /** A connected graph would give one dot, and the headline has said as much. */
  private Plot componentSizes() {
    Plot plot = new Plot("scatter", "Component sizes", SPIKE, log("size"), log("components"));
    boolean several = summary.has("components") && summary.getLong("components.count") > 1;
    return several ? plot.add("components", counts("components.size_distribution")) : plot;
  }

  private Stream<List<Double>> counts(String key) {
    return rows(summary, key).map(bin -> List.of(middle(bin), bin.get(2)));
  }

  /** A wide bin shows its count for each value in it, so that a power law goes on unbroken. */
  private Stream<List<Double>> densities(String key) {
    return rows(summary, key)
        .map(bin -> List.of(middle(bin), bin.get(2) / (bin.get(1) - bin.get(0) + 1)));
  }

  private static double middle(List<Double> bin) {
    return (bin.get(0) + bin.get(1)) / 2;
  }

  private Plot shares(String section, String measure) {
    return new Plot(
            "scatter",
            measure,
            "There are four bins to each doubling.",
            log(measure),
            log("vertices in the bin"))
        .add("vertices", counts(section + ".distribution"));
  }

  private Plot neighbourhood() {
    Plot plot =
        new Plot(
            "line",
            "Neighbourhood function",
            "The dashed line is the effective diameter.",
            whole("hops"),
            linear("pairs within reach"));
    if (summary.has("diameter")) {
      List<Number> pairs = summary.getList("diameter.neighbourhood_function", Number.class);
      // An exact search has no cap on hops, and a long chain would fill the page.
      int step = 1 + pairs.size() / 1000;
      plot.add(
              "pairs",
              IntStream.range(0, pairs.size())
                  .filter(hop -> hop % step == 0)
                  .mapToObj(hop -> List.of((double) hop, pairs.get(hop).doubleValue())))
          .with("mark", summary.getDouble("diameter.effective"));
    }
    return plot;
  }

  private Plot profile(String key, String title, String note, Plot.Axis measure) {
    return new Plot("scatter", title, note, log("degree"), measure)
        .add("mean", rows(summary, key).map(bin -> List.of(middle(bin), bin.get(3))))
        .add(
            "highest",
            rows(summary, key)
                .filter(bin -> bin.get(5) > bin.get(3))
                .map(bin -> List.of(middle(bin), bin.get(5))))
        .add(
            "lowest",
            rows(summary, key)
                .filter(bin -> bin.get(4) < bin.get(3))
                .map(bin -> List.of(middle(bin), bin.get(4))));
  }

  private List<Plot> snapshots() {
    if (!summary.has("snapshots")) {
      return List.of();
    }
    List<Summary> snapshots = summary.getList("snapshots", Summary.class);
    Plot.Axis time = false ? new Plot.Axis("date", "time") : linear("time");
    Function<ToDoubleFunction<Summary>, Stream<List<Double>>> over =
        measure ->
            snapshots.stream()
                .map(
                    snapshot ->
                        List.of(snapshot.getDouble("time"), measure.applyAsDouble(snapshot)));
    Plot growth = new Plot("line", "Growth", "", time, log("count"));
    Stream.of("vertices", "edges", "triangles")
        .forEach(key -> growth.add(key, over.apply(snapshot -> snapshot.getDouble(key))));
    Plot components =
        new Plot("line", "The largest components over time", "", time, log("vertices"));
    List<String> places = List.of("first", "second", "third");
    for (String place : places) {
      components.add(
          place,
          over.apply(
              snapshot ->
                  Iterables.get(
                      snapshot.getList("largest_components", Long.class),
                      places.indexOf(place),
                      0L)));
    }
    Plot diameter =
        new Plot(
            "line",
            "Effective diameter over time",
            "In most real graphs it shrinks as they grow.",
            time,
            linear("hops"));
    return List.of(
        growth,
        components,
        diameter.add(
            "effective diameter",
            over.apply(snapshot -> snapshot.getDouble("effective_diameter"))));
  }

  /** A list of lists of numbers; none if the summary lacks it. */
  static Stream<List<Double>> rows(Summary summary, String key) {
    if (!summary.has(key)) {
      return Stream.of();
    }
    return summary.getList(key, Object.class).stream()
        .map(row -> ((List<?>) row).stream().map(cell -> ((Number) cell).doubleValue()).toList());
  }
}
