package org.graphmine.engine.launch;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.graphmine.engine.block.DirectRun;
import org.graphmine.engine.hooks.FaultReporter;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.ProgressReporter;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/** The main class of the child JVM that does a direct run, or some {@link LocalWork}. */
public final class LocalWorker {
  static final String WORK = "work";

  private LocalWorker() {}

  /** Takes the run's workspace, the job's folder in it, and the folder for the work's files. */
  public static void main(String[] args) {
    ParentWatchdog.start(new LocalFile(args[0]));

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
    Serializable work = folder.get(WORK, Serializable.class).orElseThrow();
    if (work instanceof JobPlan plan) {
      DirectRun.runToEnd(plan, null);
    } else {
      run((LocalWork) work, output, folder);
    }
  }

  static void run(LocalWork work, Location output, JobOutputChannel channel) throws IOException {
    Summary summary = work.run(output, new ProgressReporter(channel));
    channel.conclude(new JobOutcome.Finished(summary, List.of(), IdOrder.BY_VALUE));
  }
}
