package org.graphmine.engine.launch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.Outcome;
import org.graphmine.engine.job.Progress;
import org.graphmine.formats.BadInputException;

/**
 * The client's side of a {@link JobFolder}.
 *
 * @param splits how many splits the job has to read
 */
record JobWatch(JobFolder folder, int splits, Consumer<Progress> listener) {
  /**
   * How the job ended, if it has.
   *
   * @throws BadInputException if it refused its input
   */
  Optional<Outcome> outcome() throws IOException {
    Optional<Outcome> outcome = folder.outcome();
    if (outcome.orElse(null) instanceof Outcome.Refused refused) {
      throw new BadInputException(refused.message());
    }
    return outcome;
  }

  void reportProgress() throws IOException {
    Optional<Progress> progress = folder.progress();
    if (progress.isPresent()) {
      listener.accept(progress.get());
    } else {
      listener.accept(
          new Progress("read", splits > 1 ? 100 * folder.splitsRead() / splits + "%" : ""));
    }
  }

  static void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    }
  }
}
