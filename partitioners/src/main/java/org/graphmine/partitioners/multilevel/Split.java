package org.graphmine.partitioners.multilevel;

/**
 * A partition and its cost. Balance comes before the cut.
 *
 * @param overload by how much the parts exceed the cap, in all
 */
record Split(int[] partOf, long overload, long cut) implements Comparable<Split> {
  @Override
  public int compareTo(Split other) {
    return overload == other.overload
        ? Long.compare(cut, other.cut)
        : Long.compare(overload, other.overload);
  }

  /** The better of the two, and the other if they cost the same. */
  Split or(Split other) {
    return compareTo(other) < 0 ? this : other;
  }
}
