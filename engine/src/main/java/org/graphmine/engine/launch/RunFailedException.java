package org.graphmine.engine.launch;

/** A run failed for a reason other than its input. The message says why, and what to try. */
public final class RunFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private String log = "";

  public RunFailedException(String message) {
    super(message);
  }

  public RunFailedException(String message, Throwable cause) {
    super(message, cause);
  }

  /** What the run's tasks logged, or where to find that. It is empty unless the run was verbose. */
  public String log() {
    return log;
  }

  /** Attaches the tasks' log. Internal. */
  public RunFailedException withLog(String text) {
    log = text;
    return this;
  }
}
