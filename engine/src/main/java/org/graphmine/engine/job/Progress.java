package org.graphmine.engine.job;

import java.io.Serializable;

/**
 * A report of a run's progress.
 *
 * @param phase a word or two, such as {@code pagerank}
 * @param detail how far the phase has come, such as {@code iteration 12}; it may be empty
 * @param isNotice whether it should stay on the screen, such as the id of a YARN application
 */
public record Progress(String phase, String detail, boolean isNotice) implements Serializable {
  public Progress(String phase, String detail) {
    this(phase, detail, false);
  }

  public static Progress notice(String phase, String detail) {
    return new Progress(phase, detail, true);
  }
}
