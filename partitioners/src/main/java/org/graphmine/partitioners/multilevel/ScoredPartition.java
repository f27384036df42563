package org.graphmine.partitioners.multilevel;

/**
 * A partition and its cost. Balance comes before the cut.
 *
 * @param overload by how much the parts exceed the cap, in all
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
  ScoredPartition or(ScoredPartition other) {
    return compareTo(other) < 0 ? this : other;
  }
}
