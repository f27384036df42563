package org.graphmine.computations.degrees;

import java.util.Optional;
import org.graphmine.formats.result.Summary;

/**
 * A discrete power law, fitted to the <i>tail</i>: the vertices of degree {@code from} or more.
 * Among them, the probability of degree d is proportional to d^−exponent.
 *
 * @param to the highest degree
 * @param vertices the size of the tail
 * @param distance Kolmogorov and Smirnov's: the largest gap between the cumulative distributions of
 *     the tail and of the law
 */
public record PowerLaw(double exponent, long from, long to, long vertices, double distance) {
  /** Clauset, Shalizi and Newman find that the exponent of a smaller tail is unreliable. */
  private static final int RELIABLE_VERTICES = 50;

  /** Over a narrower range of degrees, almost any falling curve looks like a power law. */
  private static final int RELIABLE_RANGE = 10;

  /**
   * The limit on distance × √vertices. It is about Lilliefors' 10% point for an exponential
   * distribution with a fitted rate, which the logarithm of a continuous power law has. Whole
   * numbers and the choice of the cut-off only lower the distance, so a true law rarely exceeds it.
   */
  private static final double CRITICAL_DISTANCE = 1;

  private static final String EXPONENT = "degrees.power_law.exponent";
  private static final String FROM = "degrees.power_law.from";
  private static final String DISTANCE = "degrees.power_law.distance";
  private static final String VERTICES = "degrees.power_law.vertices";
  private static final String POOR = "degrees.power_law.poor";

  /** Whether the fit can be believed, or else the first reason why not. */
  public enum Quality {
    /** Not ruled out. Another law, such as a log-normal one, may still fit better. */
    PLAUSIBLE,
    /** The distance is more than chance explains. */
    TOO_DISTANT,
    /** The tail has fewer than 50 vertices. */
    TOO_FEW_VERTICES,
    /** The degrees of the tail span less than a factor of 10. */
    TOO_NARROW
  }

  public Quality quality() {
    if (distance * Math.sqrt((double) vertices) > CRITICAL_DISTANCE) {
      return Quality.TOO_DISTANT;
    }
    if (vertices < RELIABLE_VERTICES) {
      return Quality.TOO_FEW_VERTICES;
    }
    return to < RELIABLE_RANGE * from ? Quality.TOO_NARROW : Quality.PLAUSIBLE;
  }

  /** How many vertices the law predicts for a degree in the tail. */
  public double expectedVertices(double degree) {
    return vertices * Math.pow(degree / from, -exponent) / PowerLawFit.scaledZeta(exponent, from);
  }

  void writeTo(Summary summary) {
    summary
        .put(EXPONENT, exponent)
        .put(FROM, from)
        .put(DISTANCE, distance)
        .put(VERTICES, vertices)
        .put(POOR, quality() != Quality.PLAUSIBLE);
  }

  static Optional<PowerLaw> read(Summary summary, long maxDegree) {
    if (!summary.has(EXPONENT)) {
      return Optional.empty();
    }
    return Optional.of(
        new PowerLaw(
            summary.getDouble(EXPONENT),
            summary.getLong(FROM),
            maxDegree,
            summary.getLong(VERTICES),
            summary.getDouble(DISTANCE)));
  }
}
