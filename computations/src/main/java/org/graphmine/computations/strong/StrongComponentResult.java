package org.graphmine.computations.strong;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.result.Bin;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link StrongComponents}.
 *
 * @param largest the number of vertices in the largest component
 * @param labels for each vertex, the smallest id in its component
 */
public record StrongComponentResult(
    long count,
    long largest,
    BowTie bowTie,
    List<Bin> sizeDistribution,
    VertexValues<String> labels) {
  static final String NAME = "strong_components";
  static final String COUNT = NAME + ".count";
  static final String LARGEST = NAME + ".largest";
  static final String IN = NAME + ".bow_tie.in";
  static final String OUT = NAME + ".bow_tie.out";
  static final String OTHER = NAME + ".bow_tie.other";
  static final String SIZE_DISTRIBUTION = NAME + ".size_distribution";
  static final String COLUMN = "strong_component";

  /**
   * The vertices outside the largest component. Of several largest, that with the smallest label
   * counts.
   *
   * @param in how many have a path to it
   * @param out how many it has a path to
   * @param other how many have neither
   */
  public record BowTie(long in, long out, long other) {}

  /** The record of a run, if it found strong components. */
  public static Optional<StrongComponentResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(COUNT)) {
      return Optional.empty();
    }
    return Optional.of(
        new StrongComponentResult(
            summary.getLong(COUNT),
            summary.getLong(LARGEST),
            new BowTie(summary.getLong(IN), summary.getLong(OUT), summary.getLong(OTHER)),
            Bin.read(summary, SIZE_DISTRIBUTION),
            result.texts(COLUMN)));
  }
}
