package org.graphmine.report;

import java.util.List;
import java.util.Locale;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.formats.result.Summary;

/** The lines of the printed summary about distances. */
final class DiameterText {
  private final SummaryText text;

  DiameterText(SummaryText text) {
    this.text = text;
  }

  void diameter(Summary diameter) {
    if (diameter.getDouble("average_distance") == 0) {
      text.line("Diameter", "no two vertices are found to be connected");
      return;
    }
    text.line(
        "Diameter",
        "90%% of connected pairs are within %s%s",
        hops(diameter, "effective"),
        diameter.getBoolean("directed") ? ", along arcs" : "");
    text.line("", "the average distance is %s", hops(diameter, "average_distance"));
    if (!diameter.getBoolean("converged")) {
      text.line(
          "",
          "both are too low: the search stopped at its cap of %d hops; --exact has none",
          Diameter.MAX_HOPS);
      return;
    }
    boolean exact = diameter.getBoolean("exact");
    Summary outermost = diameter.getList("top", Summary.class).get(0);
    text.line(
        "",
        "the longest is %s%,d; the largest radius is %s%,d (vertex %s)",
        exact ? "" : "at least ",
        diameter.getLong(exact ? "longest" : "longest_at_least"),
        exact ? "" : "about ",
        outermost.getLong("value"),
        outermost.getString("vertex"));
  }

  private static String hops(Summary diameter, String key) {
    double value = diameter.getDouble(key);
    if (!diameter.has(key + "_interval") || !diameter.getBoolean("converged")) {
      return String.format(Locale.ROOT, "%.2f hops", value);
    }
    List<Double> interval = diameter.getList(key + "_interval", Double.class);
    return String.format(
        Locale.ROOT,
        "about %.2f hops (95%% interval %.2f to %.2f)",
        value,
        interval.get(0),
        interval.get(1));
  }
}
