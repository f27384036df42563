package org.graphmine.engine.launch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.Progress;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.Location;

/**
 * Reads a job's progress and outcome from its {@link JobFolder}, on the client.
 *
 * @param splits how many splits the job has to read
 */
public record JobWatch(JobFolder folder, int splits, Consumer<Progress> listener) {
  /** Makes the folder of a new job in a workspace. */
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
   */
  public Optional<JobOutcome> outcome() throws IOException {
    Optional<JobOutcome> outcome = folder.outcome();
    if (outcome.orElse(null) instanceof JobOutcome.Refused refused) {
      throw new BadInputException(refused.message());
    }
    return outcome;
  }

  public void reportProgress() throws IOException {
    Optional<Progress> progress = folder.progress();
    if (progress.isPresent()) {
      listener.accept(progress.get());
    } else {
      listener.accept(reading(folder.splitsRead(), splits));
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
