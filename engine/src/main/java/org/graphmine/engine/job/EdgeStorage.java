package org.graphmine.engine.job;

/**
 * At which endpoints an analysis needs an edge to be stored. One endpoint takes half the time and
 * memory of both.
 */
public enum EdgeStorage {
  /** At the target only, for an analysis that just passes values along arcs. */
  TARGET,
  /** At one endpoint, which the block engine chooses. */
  EITHER,
  /** At both endpoints. */
  BOTH
}
