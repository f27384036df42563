package org.graphmine.partitioners.multilevel;

/**
 * A partition and its cost. Lower overload is better, and at equal overload a lower cut.
 *
 * @param overload the total weight by which the parts exceed the cap
 */
record ScoredPartition(int[] partOf, long overload, long cut)
    implements Comparable<ScoredPartition> {
  @Override
  public int compareTo(ScoredPartition other) {
    return overload == other.overload
        ? Long.compare(cut, other.cut)
        : Long.compare(overload, other.overload);
  }

  /** The better of the two, and the other if they cost the same. */
  ScoredPartition better(ScoredPartition other) {
    return compareTo(other) < 0 ? this : other;
  }
}
