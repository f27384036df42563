package org.graphmine.engine.job;

/** Marks, as its cause, an exception that a larger heap would have avoided. Internal. */
public final class HeapTooSmallException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
