package org.graphmine.report.partitioning;

import static org.graphmine.report.content.Axis.linear;
import static org.graphmine.report.content.Axis.log;
import static org.graphmine.report.content.Axis.log2;
import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.number;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphmine.formats.result.ResultView;
import org.graphmine.partitioners.local.ComparisonResult;
import org.graphmine.partitioners.local.ComparisonRow;
import org.graphmine.report.content.Axis;
import org.graphmine.report.content.Cell;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/** A comparison of partitioning methods: the cut, balance and time of each. */
public record ComparisonSection(ComparisonResult comparison) implements Section {
  private static final String ROW = "%-17s%-8s%6s %15s %8s %8s %13s %8s%s";
  private static final String WEIGHT_COLUMNS = " %13s %13s";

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
    if (isWeighted()) {
      text.addDetail("the cut is the share of all edge weight");
    }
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
            "seconds",
            isWeighted() ? format(WEIGHT_COLUMNS, "cut weight", "vertex weight") : "");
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
        format("%.2f ± %5.2f", cutPercent(row), 100 * cut(row).standardDeviation()),
        format("%.3f", row.maxLoad().value()),
        format("%.3f", row.maxEdgeLoad().value()),
        format("%,.0f", row.communicationVolume().value()),
        format("%.3f", row.seconds().value()),
        row.weighted().map(ComparisonSection::weightColumns).orElse(""));
  }

  private static String weightColumns(ComparisonRow.ByWeight means) {
    return format(
        WEIGHT_COLUMNS, number(means.cutWeight().value()), format("%.3f", means.maxLoad().value()));
  }

  private boolean isWeighted() {
    return comparison.rows().get(0).weighted().isPresent();
  }

  private Axis cutAxis() {
    return linear(isWeighted() ? "edge weight cut, %" : "edges cut, %");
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

  private Plot cutAgainstParts(Map<String, List<ComparisonRow>> byMethod) {
    Plot plot =
        new Plot(
            Plot.Kind.LINE,
            "Cut against the number of parts",
            "Lower is better.",
            log2("parts"),
            cutAxis());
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
            cutAxis());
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
    return 100 * cut(row).value();
  }

  /** The share that is cut of what the methods minimise: edge weight, or else edges. */
  private static ComparisonRow.Mean cut(ComparisonRow row) {
    return row.weighted().map(ComparisonRow.ByWeight::cutFraction).orElse(row.cutFraction());
  }

  private Table table() {
    List<String> columns =
        Lists.newArrayList(
            "method",
            "order",
            "passes",
            "parts",
            "cut fraction",
            "cut fraction sd",
            "max load",
            "seconds");
    if (isWeighted()) {
      columns.addAll(List.of("cut weight", "cut weight sd", "max load by weight"));
    }
    Table table = new Table("Methods", columns.toArray(String[]::new));
    for (ComparisonRow row : comparison.rows()) {
      List<Cell> cells =
          Lists.newArrayList(
              Cell.of(row.method()),
              Cell.of(row.order().orElse("")),
              Cell.of(row.passes()),
              Cell.of(row.parts()),
              Cell.of(row.cutFraction().value()),
              Cell.of(row.cutFraction().standardDeviation()),
              Cell.of(row.maxLoad().value()),
              Cell.of(row.seconds().value()));
      row.weighted()
          .ifPresent(
              means ->
                  Collections.addAll(
                      cells,
                      Cell.of(means.cutWeight().value()),
                      Cell.of(means.cutWeight().standardDeviation()),
                      Cell.of(means.maxLoad().value())));
      table.addRow(cells.toArray(Cell[]::new));
    }
    return table;
  }
}
