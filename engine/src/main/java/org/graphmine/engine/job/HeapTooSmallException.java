package org.graphmine.engine.job;

/** Some work will not fit in the heap. The message is for the user. Internal. */
public final class HeapTooSmallException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public HeapTooSmallException(String message) {
    super(message);
  }
}
