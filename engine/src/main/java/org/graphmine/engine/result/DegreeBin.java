package org.graphmine.engine.result;

import java.util.List;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;

/**
 * The mean and the range of some measure, over the vertices whose degree lies between two bounds.
 */
public record DegreeBin(
    long lowestDegree, long highestDegree, long vertices, double mean, long min, long max) {
  /** The bins at a key. Internal. */
  public static List<DegreeBin> read(Summary summary, String key) {
    return SummaryFields.rows(
        summary,
        key,
        row ->
            new DegreeBin(
                row.get(0).longValue(),
                row.get(1).longValue(),
                row.get(2).longValue(),
                row.get(3).doubleValue(),
                row.get(4).longValue(),
                row.get(5).longValue()));
  }
}
