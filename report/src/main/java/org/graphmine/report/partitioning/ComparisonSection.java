package org.graphmine.report.partitioning;

import static org.graphmine.report.content.Axis.linear;
import static org.graphmine.report.content.Axis.log;
import static org.graphmine.report.content.Axis.log2;
import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphmine.formats.result.ResultView;
import org.graphmine.partitioners.local.ComparisonResult;
import org.graphmine.partitioners.local.ComparisonRow;
import org.graphmine.report.content.Cell;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/** A comparison of partitioning methods: the cut, balance and time of each. */
public record ComparisonSection(ComparisonResult comparison) implements Section {
  private static final String ROW = "%-17s%-8s%6s %15s %8s %8s %13s %8s";

  /** Shorter times are plotted at this one, since a logarithmic axis has no zero. */
  private static final double MIN_SECONDS_PLOTTED = 1e-3;

  public static Optional<Section> find(ResultView result) {
    return ComparisonResult.find(result).map(ComparisonSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Compared",
        "mean and standard deviation of %s; loads are the largest over the mean",
        counted(comparison.rows().get(0).runs(), "run"));
    text.add("gpmetis", "%s", comparison.gpmetis());
    text.addDetails(comparison.notes());
    long parts = 0;
    for (ComparisonRow row : comparison.rows()) {
      if (row.parts() != parts) {
        parts = row.parts();
        text.add(
            parts + " parts",
            ROW,
            "method",
            "order",
            "passes",
            "cut, %",
            "vertices",
            "edges",
            "volume",
            "seconds");
      }
      printRow(row, text);
    }
  }

  private static void printRow(ComparisonRow row, TextLines text) {
    text.addDetail(
        ROW,
        row.method(),
        row.order().orElse(""),
        row.passes().isPresent() ? Long.toString(row.passes().getAsLong()) : "",
        format("%.2f ± %5.2f", cutPercent(row), 100 * row.cutFraction().standardDeviation()),
        format("%.3f", row.maxLoad().value()),
        format("%.3f", row.maxEdgeLoad().value()),
        format("%,.0f", row.communicationVolume().value()),
        format("%.3f", row.seconds().value()));
  }

  @Override
  public void addTo(PageContent page) {
    Map<String, List<ComparisonRow>> byMethod = new LinkedHashMap<>();
    for (ComparisonRow row : comparison.rows()) {
      byMethod.computeIfAbsent(methodWithOptions(row), unused -> new ArrayList<>()).add(row);
    }
    page.add(cutAgainstParts(byMethod));
    page.add(cutAgainstTime(byMethod));
    page.add(table());
  }

  /** Such as "hash", "fennel (random)" or, with two passes, "fennel (degree ×2)". */
  private static String methodWithOptions(ComparisonRow row) {
    if (row.order().isEmpty()) {
      return row.method();
    }
    long passes = row.passes().orElseThrow();
    return format("%s (%s%s)", row.method(), row.order().get(), passes > 1 ? " ×" + passes : "");
  }

  private static Plot cutAgainstParts(Map<String, List<ComparisonRow>> byMethod) {
    Plot plot =
        new Plot(
            Plot.Kind.LINE,
            "Cut against the number of parts",
            "Lower is better.",
            log2("parts"),
            linear("edges cut, %"));
    byMethod.forEach(
        (method, rows) -> {
          Series series = plot.addSeries(method);
          for (ComparisonRow row : rows) {
            series.add(row.parts(), cutPercent(row));
          }
        });
    return plot;
  }

  private Plot cutAgainstTime(Map<String, List<ComparisonRow>> byMethod) {
    long mostParts = comparison.rows().stream().mapToLong(ComparisonRow::parts).max().orElseThrow();
    Plot plot =
        new Plot(
            Plot.Kind.SCATTER,
            "Cut against time, at " + mostParts + " parts",
            "The best methods are at the lower left.",
            log("seconds"),
            linear("edges cut, %"));
    byMethod.forEach(
        (method, rows) -> {
          Series series = plot.addSeries(method);
          for (ComparisonRow row : rows) {
            if (row.parts() == mostParts) {
              series.add(Math.max(MIN_SECONDS_PLOTTED, row.seconds().value()), cutPercent(row));
            }
          }
        });
    return plot;
  }

  private static double cutPercent(ComparisonRow row) {
    return 100 * row.cutFraction().value();
  }

  private Table table() {
    Table table =
        new Table(
            "Methods",
            "method",
            "order",
            "passes",
            "parts",
            "cut fraction",
            "cut fraction sd",
            "max load",
            "seconds");
    for (ComparisonRow row : comparison.rows()) {
      table.addRow(
          Cell.of(row.method()),
          Cell.of(row.order().orElse("")),
          Cell.of(row.passes()),
          Cell.of(row.parts()),
          Cell.of(row.cutFraction().value()),
          Cell.of(row.cutFraction().standardDeviation()),
          Cell.of(row.maxLoad().value()),
          Cell.of(row.seconds().value()));
    }
    return table;
  }
}
