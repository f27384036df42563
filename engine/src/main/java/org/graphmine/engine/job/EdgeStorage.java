package org.graphmine.engine.job;

/**
 * At which of its ends an analysis needs an edge. One end takes half the time and memory of both.
 */
public enum EdgeStorage {
  /** It only passes values along arcs. */
  TARGET,
  /** Either will do on the block engine, as long as the edge is somewhere. */
  EITHER,
  BOTH
}
