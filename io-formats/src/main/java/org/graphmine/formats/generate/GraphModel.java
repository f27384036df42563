package org.graphmine.formats.generate;

import java.io.IOException;
import java.io.Serializable;
import java.util.SplittableRandom;
import org.graphmine.formats.result.Summary;

/** A family of random graphs, with its parameters chosen. Impossible ones are refused at once. */
public interface GraphModel extends Serializable {
  /** Takes the edges as they are made. */
  interface EdgeSink {
    void edge(long source, long target) throws IOException;
  }

  /** The model's name as {@code model}, and its parameters. */
  Summary parameters();

  boolean isDirected();

  void generate(SplittableRandom random, EdgeSink sink) throws IOException;
}
