package org.graphmine.engine.gimv;

import java.io.Serializable;
import org.graphmine.formats.VertexId;

/**
 * A GIM-V program whose value stands for a set of vertices, in a fixed number of 64-bit words. Its
 * operations are (copy, union, union), so after h iterations a vertex holds the set of those within
 * h hops. A sketch of all zeros is the empty set.
 *
 * <p>Sketches lie side by side in one array: that of slot s starts at {@code s * words()}.
 */
public interface SketchProgram extends Serializable {
  /** Measures how some sketches grow in one hop. One thread uses it. */
  interface Meter {
    /** Records that the sketch at an index has become {@code grown}, and returns its new size. */
    double add(long[] sketches, int at, long[] grown);

    /** The program's statistics of all recorded growth. They are summed over the graph. */
    double[] growth();
  }

  int words();

  /** Turns the empty sketch at an index into the one that a vertex starts with. */
  void initial(VertexId id, long[] sketches, int at);

  /**
   * Adds the sketches of the first {@code count} slots to {@code fold}, which holds a single one.
   * Taking many at once lets the fold stay in registers.
   */
  void combineAll(long[] fold, long[] sketches, int[] slots, int count);

  Meter newMeter();
}
