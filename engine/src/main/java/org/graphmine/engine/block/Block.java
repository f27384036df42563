package org.graphmine.engine.block;

import java.io.Serializable;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.formats.result.ResultTable;

/**
 * A part of the graph: some vertices, with all their edges.
 *
 * <p>Its own vertices are numbered from 0, roughly by decreasing degree. That keeps the most often
 * read values together in the cache.
 *
 * @param index this block's number, from 0
 * @param blocks how many blocks there are
 * @param results a row for each own vertex, with its id; analyses add the columns
 */
public record Block(
    int index,
    int blocks,
    GraphFacts graph,
    Links links,
    Boundary boundary,
    ResultTable results,
    JobReporter reporter,
    long seed)
    implements Serializable {
  /** The number of own vertices. */
  public int size() {
    return results.rows();
  }

  /** A number for an own vertex that no other vertex of the graph has. */
  public long number(int vertex) {
    return (long) vertex * blocks + index;
  }

  /** The block that owns the vertex with a {@link #number}. */
  public int ownerOf(long number) {
    return (int) (number % blocks);
  }

  /** Which of its owner's vertices has a {@link #number}. */
  public int vertexOf(long number) {
    return (int) (number / blocks);
  }
}
