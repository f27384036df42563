package org.graphmine.partitioners;

import java.util.List;
import java.util.Optional;
import org.graphmine.formats.result.Summary;

/**
 * The cut and the balance of a partition, by weight. Where the input gives no weight, it is 1.
 *
 * @param cutWeight the total weight of the edges between parts
 * @param cutFraction its share of the weight of all edges
 * @param maxLoad the vertex weight of the heaviest part, over the mean
 * @param loads the vertex weight of each part
 */
public record WeightedMeasures(
    double cutWeight, double cutFraction, double maxLoad, List<Double> loads) {
  private static final String CUT_WEIGHT = "partition.cut_weight";
  private static final String CUT_FRACTION = "partition.cut_weight_fraction";
  private static final String MAX_LOAD = "partition.max_weight_load";
  private static final String LOADS = "partition.weight_loads";

  /** The measures of a run, if it used weights. Internal. */
  public static Optional<WeightedMeasures> find(Summary summary) {
    if (!summary.has(CUT_WEIGHT)) {
      return Optional.empty();
    }
    return Optional.of(
        new WeightedMeasures(
            summary.getDouble(CUT_WEIGHT),
            summary.getDouble(CUT_FRACTION),
            summary.getDouble(MAX_LOAD),
            summary.getList(LOADS, Number.class).stream().map(Number::doubleValue).toList()));
  }

  /** Records the measures under {@code partition}. Internal. */
  public void describe(Summary summary) {
    summary
        .put(CUT_WEIGHT, cutWeight)
        .put(CUT_FRACTION, cutFraction)
        .put(MAX_LOAD, maxLoad)
        .put(LOADS, loads);
  }
}
