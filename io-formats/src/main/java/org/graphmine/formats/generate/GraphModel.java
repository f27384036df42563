package org.graphmine.formats.generate;

import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;
import java.util.SplittableRandom;
import org.graphmine.formats.result.Summary;

/** A family of random graphs, with its parameters chosen. Impossible ones are refused at once. */
public interface GraphModel extends Serializable {
  /** Takes the edges as they are made. */
  interface EdgeSink {
    void edge(long source, long target) throws IOException;
  }

  /**
   * What a model has planted: a column of {@code vertices.tsv}, with a value for each id from 0.
   */
  record Truth(String column, int[] values) {}

  /** The model's name as {@code model}, and its parameters. */
  Summary parameters();

  default boolean isDirected() {
    return false;
  }

  void generate(SplittableRandom random, EdgeSink sink) throws IOException;

  /** What is planted in the graph that {@link #generate} makes from an equally seeded source. */
  default Optional<Truth> truth(SplittableRandom random) {
    return Optional.empty();
  }
}
