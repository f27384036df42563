package org.graphmine.tumours.segment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One input in memory. The arrays are indexed by row, in the order of the file. */
@SuppressWarnings("ArrayRecordComponent") // Millions of rows, which are never compared or copied.
record ProbeTable(
    String file,
    long headerLine,
    List<Chromosome> chromosomes,
    long[] starts,
    long[] ends,
    List<SampleColumn> samples,
    @Nullable CnvkitColumns cnvkit) {
  /** Below this, CNVkit and others mean "no reads", not a ratio. */
  private static final double NO_COVERAGE = -15;

  /** A chromosome's rows, in order of position. Rows without a place are on none. */
  record Chromosome(String name, int[] rows) {}

  /** A sample's log2 ratios, with NaN for a missing one. */
  record SampleColumn(String name, double[] values) {}

  /** What only a {@code .cnr} has. A missing weight is NaN. */
  record CnvkitColumns(double[] weights, List<String> genes) {}

  int rowCount() {
    return starts.length;
  }

  double weight(int row) {
    return cnvkit == null ? 1 : cnvkit.weights()[row];
  }

  boolean isUsable(SampleColumn sample, int row) {
    return sample.values()[row] > NO_COVERAGE && weight(row) > 0;
  }
}
