package org.graphmine.formats.generate;

import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;
import java.util.SplittableRandom;
import org.graphmine.formats.result.Summary;

/** A random graph model with its parameters. The constructors refuse invalid parameters. */
public interface GraphModel extends Serializable {
  /** Receives the edges as they are generated. */
  interface EdgeSink {
    void edge(long source, long target) throws IOException;
  }

  /**
   * The ground truth of a planted structure: a column of {@code vertices.tsv}, with a value for
   * each id from 0.
   */
  record Truth(String column, int[] values) {}

  /** The model's name as {@code model}, and its parameters. */
  Summary parameters();

  default boolean isDirected() {
    return false;
  }

  void generate(SplittableRandom random, EdgeSink sink) throws IOException;

  /** The ground truth for the graph that {@link #generate} produces from the same seed. */
  default Optional<Truth> truth(SplittableRandom random) {
    return Optional.empty();
  }
}
