package org.graphmine.engine.launch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.Progress;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.Location;

/** Reads a job's progress and outcome from its {@link JobFolder}, on the client. */
public final class JobWatch {
  private final JobFolder folder;
  private final int splits;
  private final Consumer<Progress> listener;
  private int phasesSeen;

  private JobWatch(JobFolder folder, int splits, Consumer<Progress> listener) {
    this.folder = folder;
    this.splits = splits;
    this.listener = listener;
  }

  public JobFolder folder() {
    return folder;
  }

  public Consumer<Progress> listener() {
    return listener;
  }

  /** Makes the folder of a new job in a workspace, given how many splits the job has to read. */
  public static JobWatch create(Location workspace, int splits, Consumer<Progress> listener)
      throws IOException {
    Location root =
        workspace.resolve("job-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    return new JobWatch(JobFolder.create(root), splits, listener);
  }

  public static Progress reading(int splitsRead, int splits) {
    return new Progress("read", splits > 1 ? 100 * splitsRead / splits + "%" : "");
  }

  /**
   * How the job ended, if it has.
   *
   * @throws BadInputException if the job rejected its input
   * @throws RunFailedException if the job will not fit in its heap
   */
  public Optional<JobOutcome> outcome() throws IOException {
    Optional<JobOutcome> outcome = folder.outcome();
    if (outcome.orElse(null) instanceof JobOutcome.Refused refused) {
      throw new BadInputException(refused.message());
    }
    if (outcome.orElse(null) instanceof JobOutcome.TooLarge tooLarge) {
      throw new RunFailedException(tooLarge.message());
    }
    if (outcome.orElse(null) instanceof JobOutcome.Finished) {
      reportNewPhases(folder.progress());
    }
    return outcome;
  }

  /** Passes on the phases that have begun since the last call, or else the current one again. */
  public void reportProgress() throws IOException {
    List<Progress> phases = folder.progress();
    if (phases.size() > phasesSeen) {
      reportNewPhases(phases);
    } else if (!phases.isEmpty()) {
      listener.accept(phases.get(phases.size() - 1));
    } else if (phasesSeen == 0) {
      listener.accept(reading(folder.splitsRead(), splits));
    }
  }

  private void reportNewPhases(List<Progress> phases) {
    while (phasesSeen < phases.size()) {
      listener.accept(phases.get(phasesSeen++));
    }
  }

  public static void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    }
  }
}
