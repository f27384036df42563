package org.graphmine.engine.launch.cluster;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.formats.storage.Location;

/**
 * Finds the task whose {@link TaskHeartbeat} has stopped.
 *
 * <p>Neither Hadoop nor Giraph tells the client that. Hadoop's task timeout takes ten minutes, and
 * is off for a single task. When a worker's ZooKeeper session expires, Giraph's master may wait on,
 * or end the other workers or the job, and YARN then blames those.
 */
final class SilentTasks {
  /** Three missed beats. */
  private static final long SUSPECT_MILLIS = 15_000;

  /** A longer gap between two looks is a pause of the client or of HDFS, and not of a task. */
  private static final long MAX_GAP_MILLIS = 2000;

  private record Beat(int task, long count, String host, long seenMillis) {}

  private final Location folder;
  private final int tasks;
  private final int limitSeconds;
  private final Map<Integer, Beat> latest = new HashMap<>();
  private long watchedMillis;

  SilentTasks(Location folder, int tasks, int limitSeconds) {
    this.folder = folder;
    this.tasks = tasks;
    this.limitSeconds = limitSeconds;
  }

  /** Reads the heartbeats, given the time since they were last read. */
  void refresh(long elapsedMillis) throws IOException {
    watchedMillis += Math.min(elapsedMillis, MAX_GAP_MILLIS);
    if (!folder.exists()) {
      return;
    }
    for (Location file : folder.list()) {
      String[] parts = file.name().split("_", 3);
      Beat beat =
          new Beat(Integer.parseInt(parts[0]), Long.parseLong(parts[1]), parts[2], watchedMillis);
      latest.merge(beat.task, beat, (old, next) -> next.count > old.count ? next : old);
    }
  }

  /** Names the task that has been silent longest, once it has missed several beats. */
  Optional<String> suspect() {
    return silentFor(SUSPECT_MILLIS);
  }

  /** The reason to give the job up, once a task has been silent for the whole limit. */
  Optional<String> overdue() {
    return silentFor(limitSeconds > 0 ? limitSeconds * 1000L : Long.MAX_VALUE)
        .map(task -> task + ", the limit of " + ConfOptions.SILENT_SECONDS.getKey());
  }

  private Optional<String> silentFor(long millis) {
    return latest.values().stream()
        .min(Comparator.comparingLong(Beat::seenMillis))
        .filter(beat -> watchedMillis - beat.seenMillis >= millis)
        .map(
            beat ->
                "%s on %s has been silent for %d s"
                    .formatted(
                        name(beat.task), beat.host, (watchedMillis - beat.seenMillis) / 1000));
  }

  private String name(int task) {
    if (tasks == 1) {
      return "the task";
    }
    return task == 0 ? "Giraph's master" : "worker " + task;
  }
}
