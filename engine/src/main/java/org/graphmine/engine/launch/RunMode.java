package org.graphmine.engine.launch;

import java.util.Locale;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.formats.result.Summary;

/** Where a run's steps execute: the summary's {@code run.mode}. */
public enum RunMode {
  /** One after another in one JVM, without Giraph. */
  DIRECT,
  /** As Giraph supersteps, in child JVMs. */
  EMBEDDED,
  /** On YARN. */
  CLUSTER;

  /** The mode that some options ask for, given whether the job needs Giraph in any case. */
  public static RunMode of(RunOptions options, boolean needsGiraph) {
    if (options.cluster().isPresent()) {
      return CLUSTER;
    }
    return needsGiraph || options.usesGiraph() ? EMBEDDED : DIRECT;
  }

  /** Writes this mode to a summary. */
  public void describe(Summary summary) {
    summary.put(RunStatistics.MODE, name().toLowerCase(Locale.ROOT));
  }
}
