package org.graphmine.engine.launch.local;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.JobWatch;
import org.graphmine.formats.read.Split;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.storage.Location;
import org.graphmine.formats.storage.MemoryFile;
import org.jspecify.annotations.Nullable;

/**
 * Runs a task on a thread of this JVM. The calling thread forwards progress to the listener and can
 * be interrupted, as it does when the task runs in other JVMs.
 */
final class CallingJvm implements JobOutputChannel {
  /** Work that reports its outcome to the given channel. */
  interface Action {
    void run(JobOutputChannel channel) throws IOException;
  }

  private static final long serialVersionUID = 1;
  private static final int REPORT_MILLIS = 100;

  /** Wakes the calling thread when the task has ended. */
  private static final Progress END = new Progress("", "");

  private final transient BlockingQueue<Progress> reports = new LinkedBlockingQueue<>();
  private final transient AtomicInteger splitsRead = new AtomicInteger();
  private final transient PendingResult result;
  private final int splits;
  private final boolean rowsInMemory;
  private volatile @Nullable JobOutcome outcome;

  /** {@code splits} is the number of input splits that the task has to read. */
  CallingJvm(PendingResult result, int splits, boolean rowsInMemory) {
    this.rowsInMemory = rowsInMemory;
    this.result = result;
    this.splits = splits;
  }

  /** Returns how the task finished, or throws what the task threw. */
  JobOutcome.Finished run(Action task, Consumer<Progress> listener) throws IOException {
    FutureTask<Void> work =
        new FutureTask<>(
            () -> {
              task.run(this);
              return null;
            }) {
          @Override
          protected void done() {
            reports.add(END);
          }
        };
    Thread thread = new Thread(work, "graphmine-run");
    thread.setDaemon(true);
    thread.start();
    try {
      forwardProgress(work, listener);
      work.get();
      return (JobOutcome.Finished) requireNonNull(outcome);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    } catch (ExecutionException e) {
      Throwable fault =
          e.getCause() instanceof UncheckedIOException io ? io.getCause() : e.getCause();
      Throwables.throwIfInstanceOf(requireNonNull(fault), IOException.class);
      Throwables.throwIfUnchecked(fault);
      throw new IllegalStateException(fault);
    } finally {
      thread.interrupt();
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }

  /**
   * Repeats the latest report while there is no new one, so that a display can update the elapsed
   * time.
   */
  private void forwardProgress(Future<?> work, Consumer<Progress> listener)
      throws InterruptedException {
    Progress latest = null;
    while (!work.isDone() || !reports.isEmpty()) {
      Progress next = reports.poll(REPORT_MILLIS, TimeUnit.MILLISECONDS);
      // A record's first equals generates code, which would delay every run.
      if (next != null && next.phase().equals(END.phase())) {
        return;
      }
      latest = next != null ? next : latest;
      listener.accept(latest != null ? latest : JobWatch.reading(splitsRead.get(), splits));
    }
  }

  @Override
  public void markRead(Split split) {
    splitsRead.incrementAndGet();
  }

  /** This is also where a task that does not use the thread pool notices that it should stop. */
  @Override
  public void report(Progress progress) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("the run was interrupted");
    }
    reports.add(progress);
  }

  @Override
  public long reportIntervalMillis() {
    return REPORT_MILLIS;
  }

  @Override
  public Optional<Location> newPart() {
    String name = "part" + ThreadLocalRandom.current().nextLong();
    return Optional.of(rowsInMemory ? new MemoryFile(name) : result.workspace().resolve(name));
  }

  @Override
  public void conclude(JobOutcome ended) {
    outcome = ended;
  }
}
