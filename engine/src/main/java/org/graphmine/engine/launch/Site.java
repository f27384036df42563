package org.graphmine.engine.launch;

import java.io.IOException;
import org.graphmine.engine.Engine;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.Outcome;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;

/** Where a run's tasks execute: on this machine, or on a cluster. */
interface Site {
  /** A folder that every task can reach. It goes away with the run. */
  Location workspace() throws IOException;

  int threadsPerWorker();

  /** The heap of a task that works alone. */
  long heapOfOneTask();

  Outcome.Finished runGiraph(JobPlan plan, Engine engine, JobWatch watch) throws IOException;

  /** Runs work whose files must end up in the result folder. */
  Outcome.Finished runAlone(LocalWork work, JobWatch watch) throws IOException;

  /** Lets the last job's tasks go, and waits until they have. */
  void release() throws IOException;

  /**
   * Stops whatever is running, for good, and removes what the site made. Any thread may call it.
   */
  void abandon() throws IOException;

  String log() throws IOException;

  /** Adds what there is to say about the site to {@code run}. */
  default void describe(Summary summary) {}
}
