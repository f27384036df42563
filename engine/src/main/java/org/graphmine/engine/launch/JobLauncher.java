package org.graphmine.engine.launch;

import java.io.IOException;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;

/** Where a run's tasks execute: in one JVM, on Giraph workers on this machine, or on a cluster. */
public interface JobLauncher {
  /** A folder that every task can reach. It is deleted when the run ends. */
  Location workspace() throws IOException;

  int threadsPerWorker();

  /** The heap size in bytes that {@link #runAlone} has. */
  long heapOfOneTask();

  JobOutcome.Finished runJob(JobRequest job) throws IOException;

  /** Runs work whose files must end up in the result folder. */
  JobOutcome.Finished runAlone(LocalWork work) throws IOException;

  /** Ends the tasks of the last job, and waits until they have exited. */
  void release() throws IOException;

  /**
   * Stops all tasks, prevents new ones, and deletes this launcher's files. Any thread may call it.
   */
  void abandon() throws IOException;

  String log() throws IOException;

  /** Adds {@code run.mode}, and any statistics of this launcher to the summary. */
  void describe(Summary summary);
}
