package org.graphmine.engine.job;

import java.io.Serializable;

/**
 * Where a run stands.
 *
 * @param phase a word or two, such as {@code pagerank}
 * @param detail how far the phase has come, such as {@code iteration 12}; it may be empty
 * @param isNotice whether it is worth keeping on the screen, as an application's id is
 */
public record Progress(String phase, String detail, boolean isNotice) implements Serializable {
  public Progress(String phase, String detail) {
    this(phase, detail, false);
  }

  public static Progress notice(String phase, String detail) {
    return new Progress(phase, detail, true);
  }
}
