package org.graphmine.engine.vertex;

import java.io.Serializable;

/** What the master decides before one superstep. It is saved in a checkpoint. */
@FunctionalInterface
public interface Phase extends Serializable {
  /** Says what the vertices do in this superstep, and returns the phase for the next. */
  Phase plan(Coordinator coordinator);
}
