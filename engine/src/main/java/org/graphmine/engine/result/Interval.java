package org.graphmine.engine.result;

import java.util.List;
import java.util.Optional;
import org.graphmine.formats.result.Summary;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
  /** The interval at a key, if there is one. Internal. */
  public static Optional<Interval> find(Summary summary, String key) {
    if (!summary.has(key)) {
      return Optional.empty();
    }
    List<Number> bounds = summary.getList(key, Number.class);
    return Optional.of(new Interval(bounds.get(0).doubleValue(), bounds.get(1).doubleValue()));
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }
}
