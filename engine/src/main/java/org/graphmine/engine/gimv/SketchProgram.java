package org.graphmine.engine.gimv;

import java.io.Serializable;
import org.graphmine.formats.VertexId;

/**
 * A GIM-V program whose value stands for a set of vertices, in a fixed number of 64-bit words. Its
 * operations are (copy, union, union), so after h iterations a vertex holds the set of those within
 * h hops. A sketch of all zeros is the empty set.
 *
 * <p>Sketches lie side by side in one array: each is given as that array and its first index.
 */
public interface SketchProgram extends Serializable {
  int words();

  /** Turns an empty sketch into the set of one vertex. */
  void initial(VertexId id, long[] sketches, int at);

  /** Adds a sketch to {@code fold}, which holds a single one. */
  void combineAll(long[] fold, long[] sketches, int at);

  /** About how many vertices a sketch stands for. */
  double size(long[] sketches, int at);
}
