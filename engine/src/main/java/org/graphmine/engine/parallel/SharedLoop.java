package org.graphmine.engine.parallel;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One loop, whose tasks are claimed in order by whichever threads run it. */
final class SharedLoop<S> implements Runnable {
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger nextTask = new AtomicInteger();
  private final int tasks;
  private final Supplier<S> perThread;
  private final ObjIntConsumer<S> task;

  // These are guarded by this loop's lock.
  private final List<S> states = new ArrayList<>();
  private int runningThreads;
  private int failedTask = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  SharedLoop(int tasks, Supplier<S> perThread, ObjIntConsumer<S> task) {
    this.tasks = tasks;
    this.perThread = perThread;
    this.task = task;
  }

  @Override
  public void run() {
    changeRunningThreads(1);
    int current = nextTask.getAndIncrement();
    try {
      if (current < tasks) {
        S state = newState();
        for (; current < tasks; current = nextTask.getAndIncrement()) {
          if (caller.isInterrupted()) {
            throw new CancellationException("the run was interrupted");
          }
          task.accept(state, current);
        }
      }
    } catch (RuntimeException | Error fault) {
      fail(current, fault);
    } finally {
      changeRunningThreads(-1);
    }
  }

  private S newState() {
    S state = perThread.get();
    synchronized (this) {
      states.add(state);
    }
    return state;
  }

  private synchronized void changeRunningThreads(int change) {
    runningThreads += change;
    notifyAll();
  }

  private synchronized void fail(int current, Throwable fault) {
    nextTask.set(tasks);
    if (current < failedTask) {
      failedTask = current;
      failure = fault;
    }
  }

  /**
   * Waits for the tasks that other threads have claimed. A thread that joins later finds none left,
   * so the caller need not wait for it.
   */
  synchronized List<S> awaitEnd() {
    boolean interrupted = false;
    while (runningThreads > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        fail(tasks, new CancellationException("the run was interrupted"));
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
    }
    return states;
  }
}
