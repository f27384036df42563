package org.graphmine.report;

import static org.graphmine.report.Plot.Axis.linear;
import static org.graphmine.report.Plot.Axis.log;
import static org.graphmine.report.Plot.Axis.whole;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.formats.result.Summary;

/** The plots of dense groups, of a partition, and of a comparison of methods. */
final class GroupPlots {
  private static final int MAX_BARS = 256;

  private GroupPlots() {}

  static List<Plot> of(Summary summary) {
    List<Plot> plots = new ArrayList<>();
    if (summary.has("dense.subgraphs")) {
      List<Summary> groups = summary.getList("dense.subgraphs", Summary.class);
      IntStream.range(0, groups.size())
          .filter(at -> groups.get(at).has("drawing"))
          .forEach(at -> plots.add(drawing(at + 1, groups.get(at))));
    }
    if (summary.has("partition.loads")) {
      plots.add(
          new Plot(
                  "bar",
                  "Loads",
                  "Each part's share, over an even one. Of very many parts, the heaviest of each"
                      + " run is shown.",
                  whole("part"),
                  linear("load over the mean"))
              .add("vertices", loads(summary.getList("partition.loads", Number.class)))
              .add("edges", loads(summary.getList("partition.edge_loads", Number.class))));
      plots.add(heatMap(summary));
    }
    if (summary.has("compare.rows")) {
      plots.addAll(comparison(summary.getList("compare.rows", Summary.class)));
    }
    return plots;
  }

  private static Plot drawing(int number, Summary group) {
    List<String> members = group.getList("drawing.vertices", String.class);
    String note =
        members.size() < group.getLong("size")
            ? "%d of its %,d members, evenly picked."
                .formatted(members.size(), group.getLong("size"))
            : "";
    return new Plot("graph", "Dense group " + number, note, linear("source"), linear("target"))
        .add("edges", Plots.rows(group, "drawing.edges"))
        .with("labels", members.stream().map(Wording::shortened).toList());
  }

  private static Stream<List<Double>> loads(List<Number> loads) {
    double mean = loads.stream().mapToDouble(Number::doubleValue).average().orElseThrow();
    int run = IntMath.divide(loads.size(), MAX_BARS, RoundingMode.UP);
    List<List<Number>> runs = Lists.partition(loads, run);
    return IntStream.range(0, runs.size())
        .mapToObj(
            at ->
                List.of(
                    (double) at * run,
                    runs.get(at).stream().mapToDouble(Number::doubleValue).max().orElseThrow()
                        / mean));
  }

  private static Plot heatMap(Summary summary) {
    List<List<Double>> table = Plots.rows(summary, "partition.edges_between").toList();
    int size = table.size();
    String unit = size < summary.getLong("partition.parts") ? "group of parts" : "part";
    return new Plot(
            "heatmap",
            "Edges between parts",
            "The diagonal holds those that are not cut. The colour scale is logarithmic.",
            whole(unit),
            whole(unit))
        .add(
            "edges",
            IntStream.range(0, size * size)
                .mapToObj(cell -> cell(table, cell % size, cell / size)));
  }

  private static List<Double> cell(List<List<Double>> table, int column, int row) {
    return List.of((double) column, (double) row, table.get(row).get(column));
  }

  private static List<Plot> comparison(List<Summary> rows) {
    Map<String, List<Summary>> byMethod =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    GroupPlots::methodOf, LinkedHashMap::new, Collectors.toList()));
    long mostParts = rows.stream().mapToLong(row -> row.getLong("parts")).max().orElseThrow();
    Plot byParts =
        new Plot(
            "line",
            "Cut against the number of parts",
            "Lower is better.",
            new Plot.Axis("parts", "log2"),
            linear("edges cut, %"));
    Plot byTime =
        new Plot(
            "scatter",
            "Cut against time, at " + mostParts + " parts",
            "The best methods are at the lower left.",
            log("seconds"),
            linear("edges cut, %"));
    byMethod.forEach(
        (method, own) -> {
          byParts.add(
              method,
              own.stream()
                  .map(
                      row -> List.of(row.getDouble("parts"), 100 * row.getDouble("cut_fraction"))));
          byTime.add(
              method,
              own.stream()
                  .filter(row -> row.getLong("parts") == mostParts)
                  .map(
                      row ->
                          List.of(
                              Math.max(1e-3, row.getDouble("seconds")),
                              100 * row.getDouble("cut_fraction"))));
        });
    return List.of(byParts, byTime);
  }

  private static String methodOf(Summary row) {
    String method = row.getString("method");
    return row.has("order")
        ? "%s (%s%s)"
            .formatted(
                method,
                row.getString("order"),
                row.getLong("passes") > 1 ? " ×" + row.getLong("passes") : "")
        : method;
  }
}
