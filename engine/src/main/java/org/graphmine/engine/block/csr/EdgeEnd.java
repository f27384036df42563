package org.graphmine.engine.block.csr;

/**
 * One end of an edge as an int: a vertex's index, above a two-bit <i>tag</i> that gives the edge's
 * direction in that vertex's row.
 */
public final class EdgeEnd {
  /** The tag of an end whose row does not get the edge. */
  public static final int NONE = 0;

  /** The tag of an arc that comes from the other vertex. */
  public static final int IN = 1;

  /** The tag of an arc that goes to the other vertex. */
  public static final int OUT = 2;

  public static final int BOTH = IN | OUT;

  public static final int TAG_BITS = 2;
  public static final int TAG_MASK = (1 << TAG_BITS) - 1;

  private EdgeEnd() {}

  public static int of(int index, int tag) {
    return index << TAG_BITS | tag;
  }

  public static int indexOf(int end) {
    return end >> TAG_BITS;
  }

  public static int tagOf(int end) {
    return end & TAG_MASK;
  }
}
