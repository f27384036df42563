package org.graphmine.engine.launch;

import java.io.IOException;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;

/** Where a run's tasks execute: in one JVM, on Giraph workers on this machine, or on a cluster. */
interface JobLauncher {
  /** A folder that every task can reach. It goes away with the run. */
  Location workspace() throws IOException;

  int threadsPerWorker();

  /** The heap of a task that works alone. */
  long heapOfOneTask();

  JobOutcome.Finished runJob(JobRequest job) throws IOException;

  /** Runs work whose files must end up in the result folder. */
  JobOutcome.Finished runAlone(LocalWork work) throws IOException;

  /** Lets the last job's tasks go, and waits until they have. */
  void release() throws IOException;

  /**
   * Stops whatever is running, for good, and removes what the site made. Any thread may call it.
   */
  void abandon() throws IOException;

  String log() throws IOException;

  /** Adds {@code run.mode}, and whatever else there is to say about the site. */
  void describe(Summary summary);
}
