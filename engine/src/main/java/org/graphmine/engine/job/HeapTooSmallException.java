package org.graphmine.engine.job;

/** The cause of a refusal that a larger heap would have avoided. Internal. */
public final class HeapTooSmallException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
