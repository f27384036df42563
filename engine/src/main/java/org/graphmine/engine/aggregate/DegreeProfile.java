package org.graphmine.engine.aggregate;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;

/**
 * A per-vertex value by degree: its mean and range in each of {@link Histogram}'s bins of degrees.
 */
public final class DegreeProfile implements Mergeable<DegreeProfile> {
  private static final long serialVersionUID = 1;

  private static final class Bin implements Serializable {
    private static final long serialVersionUID = 1;

    private long count;
    private long sum;
    private long min = Long.MAX_VALUE;
    private long max = Long.MIN_VALUE;

    void add(long vertices, long total, long least, long most) {
      count += vertices;
      sum += total;
      min = Math.min(min, least);
      max = Math.max(max, most);
    }

    List<Number> toSummary(int index) {
      long highest = Histogram.lowest(index + 1) - 1;
      return List.of(Histogram.lowest(index), highest, count, (double) sum / count, min, max);
    }
  }

  private final TreeMap<Integer, Bin> bins = new TreeMap<>();

  private DegreeProfile() {}

  /** The profile of two columns of the same rows. */
  public static DegreeProfile of(long[] degrees, long[] values) {
    DegreeProfile profile = new DegreeProfile();
    Bin[] byIndex = new Bin[Histogram.bin(Long.MAX_VALUE) + 1];
    for (int row = 0; row < degrees.length; row++) {
      int index = Histogram.bin(degrees[row]);
      if (byIndex[index] == null) {
        byIndex[index] = profile.bin(index);
      }
      byIndex[index].add(1, values[row], values[row], values[row]);
    }
    return profile;
  }

  private Bin bin(int index) {
    return bins.computeIfAbsent(index, absent -> new Bin());
  }

  @Override
  public DegreeProfile merge(DegreeProfile other) {
    other.bins.forEach((index, bin) -> bin(index).add(bin.count, bin.sum, bin.min, bin.max));
    return this;
  }

  /**
   * The summary's form: {@code [lowest degree, highest degree, count, mean, min, max]} for each bin
   * that is not empty.
   */
  public List<List<Number>> toSummary() {
    return bins.entrySet().stream().map(bin -> bin.getValue().toSummary(bin.getKey())).toList();
  }
}
