package org.graphmine.partitioners;

import java.io.Serializable;
import org.graphmine.formats.read.SimpleGraph;

/** A method that partitions a graph in the memory of one machine. */
public interface Partitioner extends Serializable {
  /** The part of each vertex. The same graph, goal and seed give the same result. */
  int[] partition(SimpleGraph graph, Goal goal, long seed);
}
