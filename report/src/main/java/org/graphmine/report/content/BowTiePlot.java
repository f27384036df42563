package org.graphmine.report.content;

import java.util.List;

/** A picture of a directed graph around its largest strong component (Broder et al., 2000). */
public final class BowTiePlot {
  private BowTiePlot() {}

  /**
   * Draws four counts of vertices, each with its share of their sum.
   *
   * @param in those outside the largest strong component that reach it
   * @param largest those in it
   * @param out those outside it that it reaches
   * @param other all the rest
   */
  public static Plot of(long in, long largest, long out, long other) {
    Plot plot =
        new Plot(
            Plot.Kind.BOW_TIE,
            "The bow tie",
            "Paths lead from IN to the largest strong component, and from there to OUT. Areas show"
                + " vertices.",
            Axis.linear("part"),
            Axis.linear("vertices"));
    if (in + largest + out + other > 0) {
      Series series = plot.addSeries("bow tie");
      series.setLabels(List.of("IN", "largest strong component", "OUT", "other"));
      series.setSizes(List.of(in, largest, out, other));
    }
    return plot;
  }
}
