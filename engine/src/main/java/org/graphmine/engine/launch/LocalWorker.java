package org.graphmine.engine.launch;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.graphmine.engine.job.FaultReporter;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.Outcome;
import org.graphmine.engine.job.ProgressReporter;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/** The main class of the child JVM that does some {@link LocalWork}. */
public final class LocalWorker {
  static final String WORK = "work";

  private LocalWorker() {}

  /** Takes the run's workspace, the job's folder in it, and the folder for the work's files. */
  public static void main(String[] args) {
    Lifeline.hold(new LocalFile(args[0]));

    JobFolder folder = new JobFolder(new LocalFile(args[1]));
    try {
      work(folder, new LocalFile(args[2]));
    } catch (Throwable fault) {
      fault.printStackTrace();
      FaultReporter.report(folder, fault);
    }
  }

  static void work(JobFolder folder, Location output) throws IOException {
    Locale.setDefault(Locale.ROOT);
    LocalWork work = folder.get(WORK, LocalWork.class).orElseThrow();
    Summary summary = work.run(output, new ProgressReporter(folder));
    folder.conclude(new Outcome.Finished(summary, List.of(), IdOrder.BY_VALUE));
  }
}
