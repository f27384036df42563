package org.graphmine.engine.result;

import java.util.List;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;

/**
 * One bin of a distribution. A bin of integers includes both its bounds, and one of real numbers
 * only the lower.
 */
public record Bin(double lowest, double highest, long count) {
  /** The distribution at a key. Internal. */
  public static List<Bin> read(Summary summary, String key) {
    return SummaryFields.rows(
        summary,
        key,
        row -> new Bin(row.get(0).doubleValue(), row.get(1).doubleValue(), row.get(2).longValue()));
  }
}
