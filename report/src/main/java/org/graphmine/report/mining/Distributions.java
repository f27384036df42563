package org.graphmine.report.mining;

import static org.graphmine.report.content.Axis.log;
import static org.graphmine.report.content.Formats.number;

import java.util.List;
import org.graphmine.engine.result.Bin;
import org.graphmine.engine.result.DegreeBin;
import org.graphmine.engine.result.Spike;
import org.graphmine.report.content.Axis;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Series;

/** The plots and findings that several sections make from a distribution. */
public final class Distributions {
  private Distributions() {}

  public static double middle(Bin bin) {
    return (bin.lowest() + bin.highest()) / 2;
  }

  /** Adds a point for each bin, at its count. */
  public static void addCounts(List<Bin> bins, Series series) {
    for (Bin bin : bins) {
      series.add(middle(bin), bin.count());
    }
  }

  /** The distribution of a real number that every vertex has. */
  public static Plot ofRealValues(String title, String measure, List<Bin> bins) {
    Plot plot =
        new Plot(
            Plot.Kind.SCATTER,
            title,
            "There are four bins to each doubling.",
            log(measure),
            log("vertices in the bin"));
    addCounts(bins, plot.addSeries("vertices"));
    return plot;
  }

  /** The mean of a measure at each degree, with its extremes where they differ from the mean. */
  public static Plot againstDegree(String title, String note, Axis measure, List<DegreeBin> bins) {
    Plot plot = new Plot(Plot.Kind.SCATTER, title, note, log("degree"), measure);
    Series mean = plot.addSeries("mean");
    Series highest = plot.addSeries("highest");
    Series lowest = plot.addSeries("lowest");
    for (DegreeBin bin : bins) {
      double degree = (bin.lowestDegree() + bin.highestDegree()) / 2.0;
      mean.add(degree, bin.mean());
      if (bin.max() > bin.mean()) {
        highest.add(degree, bin.max());
      }
      if (bin.min() < bin.mean()) {
        lowest.add(degree, bin.min());
      }
    }
    return plot;
  }

  /** The values that a spike covers, such as "17" or "128 to 151". */
  public static String range(Spike spike) {
    return spike.lowest() == spike.highest()
        ? number(spike.lowest())
        : number(spike.lowest()) + " to " + number(spike.highest());
  }

  /** A predicted count, rounded. */
  public static String prediction(double expected) {
    return expected < 1 ? "less than 1" : "about " + number(Math.rint(expected));
  }
}
