package org.graphmine.engine.launch;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.graphmine.engine.block.DirectRun;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.ProgressReporter;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;

/** Runs the work that needs one JVM and no Giraph: a direct run, or some {@link LocalWork}. */
public final class SingleJvmWork {
  /** The name under which the client puts the work into the job's folder. */
  public static final String FILE = "work";

  private SingleJvmWork() {}

  /** Runs the work that a job's folder holds, in a JVM that was started for it. */
  public static void runFrom(JobFolder folder, Location output) throws IOException {
    Locale.setDefault(Locale.ROOT);
    Serializable work = folder.get(FILE, Serializable.class).orElseThrow();
    if (work instanceof JobPlan plan) {
      DirectRun.runToEnd(plan, null);
    } else {
      run((LocalWork) work, output, folder);
    }
  }

  /** Runs some work, and reports its progress and outcome to a channel. */
  public static void run(LocalWork work, Location output, JobOutputChannel channel)
      throws IOException {
    Summary summary = work.run(output, new ProgressReporter(channel));
    channel.conclude(new JobOutcome.Finished(summary, List.of(), IdOrder.BY_VALUE));
  }
}
