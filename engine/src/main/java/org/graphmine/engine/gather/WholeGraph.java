package org.graphmine.engine.gather;

import java.io.Serializable;
import org.graphmine.engine.block.Links;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.result.ResultTable;

/**
 * All vertices and edges in one JVM. Every slot of the links is a vertex. Their numbering depends
 * on the number of blocks, so a choice that must not is made by the ids. Internal.
 *
 * @param results a row for each vertex, with its id
 */
public record WholeGraph(Links links, ResultTable results) {
  /** Work on the whole graph, which leaves its columns in the results. */
  public interface Method extends Serializable {
    /** It runs on block 0 only, whose reporter is the one that reaches the client. */
    void run(WholeGraph graph, ThreadPool threads);
  }

  public int size() {
    return results.rows();
  }
}
