package org.graphmine.engine.launch.local;

import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.engine.launch.SingleJvmWork;
import org.graphmine.formats.storage.LocalFile;

/** The main class of the child JVM that does a direct run, or some {@link LocalWork}. */
public final class LocalWorker {

  private LocalWorker() {}

  /** Takes the run's workspace, the job's folder in it, and the folder for the work's files. */
  public static void main(String[] args) {
    ParentWatchdog.start(new LocalFile(args[0]));

    JobFolder folder = new JobFolder(new LocalFile(args[1]));
    try {
      SingleJvmWork.runFrom(folder, new LocalFile(args[2]));
    } catch (Throwable fault) {
      fault.printStackTrace();
      folder.reportFailure(fault);
    }
  }
}
