package org.graphmine.engine.launch.cluster;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.formats.storage.Location;

/**
 * Shows the client that a task's JVM runs, by replacing an empty file named {@code
 * TASK_COUNT_HOST}. One listing then gives {@link SilentTasks} the state of all tasks.
 */
final class TaskHeartbeat implements AutoCloseable {
  private static final long PERIOD_MILLIS = 5000;
  private static final int MIN_BEATS_WITHIN_LIMIT = 4;

  private final Location folder;
  private final int task;
  private final String host;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("heartbeat").build());
  private long count;

  TaskHeartbeat(Location folder, int task, String host) {
    this.folder = folder;
    this.task = task;
    this.host = host;
  }

  /** Each submission has its own, since a task of an earlier one may wake up. */
  static Location folderOf(JobFolder job, String jobId) {
    return job.root().resolve("heartbeats-" + jobId);
  }

  /** Beats from now on, often enough for the client's limit on silence. */
  @SuppressWarnings("FutureReturnValueIgnored") // The client notices if the beats end.
  void start(int limitSeconds) throws IOException {
    folder.createFolder();
    beat();
    long period =
        limitSeconds > 0
            ? Math.min(PERIOD_MILLIS, limitSeconds * 1000L / MIN_BEATS_WITHIN_LIMIT)
            : PERIOD_MILLIS;
    timer.scheduleWithFixedDelay(this::beat, period, period, TimeUnit.MILLISECONDS);
  }

  synchronized void beat() {
    try {
      Location previous = file();
      count++;
      file().create().close();
      previous.delete();
    } catch (IOException unreachable) {
      // The next beat tries again.
    }
  }

  private Location file() {
    return folder.resolve(task + "_" + count + "_" + host);
  }

  @Override
  public void close() {
    timer.shutdown();
  }
}
