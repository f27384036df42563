package org.graphmine.engine.result;

import java.util.List;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;

/**
 * A range of values that occurs far more often than the ranges beside it.
 *
 * @param expected the count that the neighbouring ranges predict
 * @param examples the smallest ids that have such a value
 */
public record Spike(long lowest, long highest, long count, double expected, List<String> examples) {
  private static final String LOWEST = "lowest";
  private static final String HIGHEST = "highest";
  private static final String COUNT = "count";
  private static final String EXPECTED = "expected";
  private static final String EXAMPLES = "examples";

  /** The spikes at a key. Internal. */
  public static List<Spike> read(Summary summary, String key) {
    return SummaryFields.objects(
        summary,
        key,
        spike ->
            new Spike(
                spike.getLong(LOWEST),
                spike.getLong(HIGHEST),
                spike.getLong(COUNT),
                spike.getDouble(EXPECTED),
                spike.getList(EXAMPLES, String.class)));
  }

  /** The summary's form. Internal. */
  public Summary toSummary() {
    return new Summary()
        .put(LOWEST, lowest)
        .put(HIGHEST, highest)
        .put(COUNT, count)
        .put(EXPECTED, expected)
        .put(EXAMPLES, examples);
  }
}
