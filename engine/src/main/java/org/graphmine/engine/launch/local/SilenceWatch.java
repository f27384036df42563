package org.graphmine.engine.launch.local;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * Notices a child JVM that exists but does not run, such as one that got SIGSTOP.
 *
 * <p>Silence is counted in looks, at most one a second, and not read from a clock. So the time
 * during which this JVM was suspended too counts as one second.
 */
final class SilenceWatch {
  private static final int NOTICE_SECONDS = 10;

  private final List<Child> children;
  private final int timeoutSeconds;
  private final int noticeSeconds;
  private final Consumer<Progress> listener;
  private long lastLookNanos;

  /** A watched process. */
  static final class Child {
    private final String name;
    private final Supplier<?> activity;
    private @Nullable Object lastActivity;
    private int silentSeconds;

    /** {@code activity} gives a value that changes as long as the process runs. */
    Child(String name, Supplier<?> activity) {
      this.name = name;
      this.activity = activity;
    }
  }

  /** With a timeout of 0, silence is reported but never ends the run. */
  SilenceWatch(List<Child> children, int timeoutSeconds, Consumer<Progress> listener, long nanos) {
    this.children = children;
    this.timeoutSeconds = timeoutSeconds;
    this.noticeSeconds =
        timeoutSeconds == 0 ? NOTICE_SECONDS : Math.min(NOTICE_SECONDS, timeoutSeconds / 2);
    this.listener = listener;
    this.lastLookNanos = nanos;
  }

  /**
   * Looks at the children, if a second has passed.
   *
   * @throws RunFailedException if one has been silent for the whole timeout
   */
  void check(long nanos) {
    if (nanos - lastLookNanos >= TimeUnit.SECONDS.toNanos(1)) {
      lastLookNanos = nanos;
      children.forEach(this::lookAt);
    }
  }

  private void lookAt(Child child) {
    Object activity = child.activity.get();
    if (!activity.equals(child.lastActivity)) {
      if (child.silentSeconds >= noticeSeconds) {
        listener.accept(Progress.notice("waiting", child.name + " is running again"));
      }
      child.lastActivity = activity;
      child.silentSeconds = 0;
      return;
    }
    child.silentSeconds++;
    String silence = child.name + " has been silent for " + child.silentSeconds + " s";
    if (child.silentSeconds == timeoutSeconds) {
      throw new RunFailedException(
          silence
              + ", so the run was given up. The process was stopped or frozen. To wait longer, set"
              + " --worker-timeout.");
    }
    if (child.silentSeconds == noticeSeconds) {
      String limit = timeoutSeconds == 0 ? "" : "; giving up at " + timeoutSeconds + " s";
      listener.accept(Progress.notice("waiting", silence + limit));
    }
  }
}
