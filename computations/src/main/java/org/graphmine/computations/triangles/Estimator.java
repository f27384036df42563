package org.graphmine.computations.triangles;

import java.util.Locale;

/** The ways to estimate a count of triangles. */
public enum Estimator {
  /** Keeps each edge with probability p, counts, and divides by p³. */
  SPARSIFY,
  /** Gives each vertex one of N colours, keeps edges within a colour, and multiplies by N². */
  COLORFUL,
  /** Draws paths of length two, and tests whether they close. */
  WEDGES,
  /** Draws wedges from a sparsified graph. */
  HYBRID;

  /** The name in the command and in the summary. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean dropsEdges() {
    return this != WEDGES;
  }

  boolean drawsWedges() {
    return this == WEDGES || this == HYBRID;
  }
}
