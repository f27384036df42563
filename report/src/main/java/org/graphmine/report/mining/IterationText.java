package org.graphmine.report.mining;

import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.shortened;

import com.google.common.collect.Iterables;
import java.util.List;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.report.content.TextLines;

/** The wording shared by the analyses that iterate on one real number for each vertex. */
final class IterationText {
  private IterationText() {}

  /** How the iteration ended, for the printed summary. */
  static String convergence(boolean converged, long iterations, double lastChange) {
    return converged
        ? "converged in " + counted(iterations, "iteration")
        : format(
            "not converged after %s (last change %.1e)",
            counted(iterations, "iteration"), lastChange);
  }

  /** Prints up to {@code limit} values, each with its vertex. */
  static void printTop(List<VertexValue<Double>> top, int limit, TextLines text) {
    for (VertexValue<Double> entry : Iterables.limit(top, limit)) {
      text.addDetail("  %-10.4g %s", entry.value(), entry.vertex());
    }
  }

  /** The explanation of the headline that counts the iterations. */
  static String outcome(boolean converged, List<VertexValue<Double>> top) {
    String ending = converged ? "It converged." : "It did not converge.";
    return top.isEmpty()
        ? ending
        : ending + " Vertex " + shortened(top.get(0).vertex()) + " has the highest value.";
  }
}
