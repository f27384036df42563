package org.graphmine.engine.launch.cluster;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.JobWatch;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.workarounds.Checkpoints;

/** Watches one submission of a job until it has finished or failed. */
record ClusterAttempt(
    YarnJob job,
    int tasks,
    Containers containers,
    Checkpoints checkpoints,
    JobWatch watch,
    Configuration conf) {
  static final int POLL_MILLIS = 400;

  private static final int POLLS_PER_PRUNING = 25;

  /**
   * After a task reports a fault, YARN needs a moment to tell whether the loss of another task
   * caused it.
   */
  private static final int POLLS_AFTER_A_FAULT = 8;

  /**
   * Returns how the job finished, or a failure after which a restart may succeed.
   *
   * @throws RunFailedException for a failure that a restart would repeat
   */
  JobOutcome await() throws IOException {
    long startNanos = System.nanoTime();
    boolean started = false;
    SilentTasks silent =
        new SilentTasks(
            TaskHeartbeat.folderOf(watch.folder(), job.jobId()),
            tasks,
            ConfOptions.SILENT_SECONDS.get(conf));
    Stopwatch sinceLastLook = Stopwatch.createStarted();
    for (int polls = 0; ; polls++) {
      JobWatch.pause(POLL_MILLIS);
      job.refresh();
      Optional<JobOutcome> outcome = watch.outcome();
      if (outcome.orElse(null) instanceof JobOutcome.Finished finished) {
        return finished;
      }
      if (outcome.isPresent() || job.hasEnded() || job.hasLostATask()) {
        return diagnose(outcome.map(JobOutcome.Failed.class::cast), silent.suspect());
      }
      boolean wasSuspected = silent.suspect().isPresent();
      silent.refresh(sinceLastLook.elapsed().toMillis());
      sinceLastLook.reset().start();
      Optional<String> overdue = silent.overdue();
      if (overdue.isPresent()) {
        return new JobOutcome.Failed(overdue.get(), false);
      }
      if (!wasSuspected) {
        silent.suspect().ifPresent(task -> watch.listener().accept(Progress.notice("wait", task)));
      }
      started = started || allTasksHaveStarted(startNanos);
      if (started) {
        watch.reportProgress();
      }
      if (polls % POLLS_PER_PRUNING == 0) {
        checkpoints.dropAllBefore(checkpoints.latest().orElse(0));
      }
    }
  }

  private boolean allTasksHaveStarted(long startNanos) throws IOException {
    int running = watch.folder().tasksStarted();
    if (running >= tasks) {
      return true;
    }
    int timeoutSeconds = ConfOptions.START_SECONDS.get(conf);
    if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNanos) >= timeoutSeconds) {
      throw new RunFailedException(
          "after %d s the queue had started only %d of the %d containers that must run at once (YARN says: %s). Use fewer --workers or another --queue, or wait longer with -D %s=N."
              .formatted(
                  timeoutSeconds,
                  running,
                  tasks,
                  job.failureReason(),
                  ConfOptions.START_SECONDS.getKey()));
    }
    watch.listener().accept(new Progress("wait", running + " of " + tasks + " containers"));
    return false;
  }

  private JobOutcome diagnose(Optional<JobOutcome.Failed> reported, Optional<String> silentTask)
      throws IOException {
    for (int polls = 0;
        polls < POLLS_AFTER_A_FAULT && !job.hasEnded() && !job.hasLostATask();
        polls++) {
      JobWatch.pause(POLL_MILLIS);
      job.refresh();
    }
    Optional<String> memoryKill = job.memoryKill();
    if (memoryKill.isPresent()) {
      throw new RunFailedException(
          "YARN killed a container of %s for its memory (%s). Raise mapreduce.map.memory.mb with -D, or lower --memory."
              .formatted(job.id(), memoryKill.get()));
    }
    if (job.ranOutOfHeap() || reported.filter(JobOutcome.Failed::outOfMemory).isPresent()) {
      throw new RunFailedException(
          "a worker of %s ran out of memory with a heap of %d MiB. Try a larger --memory, or more --workers."
              .formatted(job.id(), containers.heapMebibytes()));
    }
    // Without a checkpoint, Giraph's master kills its own job when it misses a worker.
    if (silentTask.isPresent() && !job.wasKilledThroughYarn()) {
      return new JobOutcome.Failed(silentTask.get() + ", and " + whoGaveUp(), false);
    }
    if (job.wasKilled()) {
      throw new RunFailedException(job.id() + " was killed: " + job.failureReason());
    }
    return reported.orElse(new JobOutcome.Failed(job.failureReason(), false));
  }

  private String whoGaveUp() {
    return job.hasTimedOut()
        ? "Hadoop gave it up (mapreduce.task.timeout)"
        : "the job failed, as it may once a ZooKeeper session expires"
            + " (giraph.zkSessionMsecTimeout)";
  }
}
