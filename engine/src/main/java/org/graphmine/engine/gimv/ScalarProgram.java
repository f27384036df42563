package org.graphmine.engine.gimv;

import java.io.Serializable;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.VertexId;

/**
 * A GIM-V program with one real number at each vertex. PageRank is (×, sum, replace), and shortest
 * paths are (+, min, min). {@link ScalarGimv} runs it on either engine.
 */
public interface ScalarProgram extends Serializable {
  /** The value of a vertex before the first iteration. The id is reused: do not keep it. */
  double initial(VertexId id, GraphFacts graph);

  /** The contribution of one edge, from what its source {@link #offer}s. */
  double combine2(double weight, double offered);

  /** The fold of no contributions. */
  double identity();

  /** Folds two contributions. It must be associative and commutative. */
  double combineAll(double left, double right);

  double assign(double old, double fold);

  default Flow flow() {
    return Flow.ALONG_ARCS;
  }

  /**
   * The value that a vertex sends along its outgoing edges. Dividing by {@code outWeight}, the
   * weight of all those edges, normalises the matrix.
   */
  default double offer(double value, double outWeight) {
    return value;
  }

  /**
   * A vertex's term of the pool: a sum over the whole graph that is passed to {@link #restart},
   * such as the rank of PageRank's sinks.
   */
  default double pooled(double value, double outWeight) {
    return 0;
  }

  /**
   * A contribution that a vertex gets in every iteration apart from its edges, such as PageRank's
   * teleportation.
   */
  default double restart(double initial, double pool) {
    return identity();
  }

  /**
   * Whether a contribution may be assigned on its own, early or twice without changing where the
   * values end up, as with (+, min, min). A block then runs to a fixed point before it sends
   * anything (PEGASUS's diagonal iteration), and a vertex sends only a value that has changed.
   */
  default boolean isIdempotent() {
    return false;
  }
}
