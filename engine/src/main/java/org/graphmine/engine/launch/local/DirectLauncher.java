package org.graphmine.engine.launch.local;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.function.Consumer;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.DirectRun;
import org.graphmine.engine.job.HeapTooSmallException;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.JobCode;
import org.graphmine.engine.launch.JobLauncher;
import org.graphmine.engine.launch.JobRequest;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.SingleJvmWork;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;

/**
 * Runs a job without Giraph: in the calling JVM, or else in one child JVM. The child is used if the
 * user has set a heap size or JVM options, or if the input may not fit into the calling JVM's heap.
 */
public final class DirectLauncher implements JobLauncher {
  /**
   * Bytes of heap for each byte of input that all analyses together need at most, on a graph with
   * about as many vertices as edges.
   */
  private static final int HEAP_PER_TEXT_BYTE = 32;

  private static final long BASE_HEAP_BYTES = 32L << 20;

  /** A heap of this fraction of a child's counts as equal: a JVM reports less than it was given. */
  private static final double EQUAL_HEAP_FRACTION = 0.8;

  private final PendingResult result;
  private final RunOptions options;
  private final Consumer<Progress> listener;
  private final EmbeddedLauncher child;

  public DirectLauncher(PendingResult result, RunOptions options, Consumer<Progress> listener) {
    this.result = result;
    this.options = options;
    this.listener = listener;
    this.child = new EmbeddedLauncher(result, options, listener);
  }

  @Override
  public Location workspace() {
    return result.workspace();
  }

  @Override
  public int threadsPerWorker() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public long heapOfOneTask() {
    return child.heapOfOneTask();
  }

  @Override
  public JobOutcome.Finished runJob(JobRequest job) throws IOException {
    Runtime heap = Runtime.getRuntime();
    long free = heap.maxMemory() - (heap.totalMemory() - heap.freeMemory());
    boolean loaded = job.kept() != null && job.kept().isLoaded();
    boolean fits = loaded || BASE_HEAP_BYTES + HEAP_PER_TEXT_BYTE * job.input().textBytes() <= free;
    if (childIsRequested() || (!fits && childHasMoreHeap())) {
      return child.runDirectly(job);
    }

    try {
      return new CallingJvm(
              result, job.input().splits(threadsPerWorker()).size(), job.rowsInMemory())
          .run(channel -> DirectRun.runToEnd(job.planFor(channel), job.kept()), listener);
    } catch (OutOfMemoryError | RuntimeException fault) {
      if (job.kept() != null && isShortOfMemory(fault)) {
        job.kept().clear();
      }
      // The estimate ignores options such as the size of a sketch.
      if (isShortOfMemory(fault) && childHasMoreHeap()) {
        return child.runDirectly(job);
      }
      throw explain(fault);
    }
  }

  /** Such work chooses its method by the heap size, so it runs in the JVM with the largest heap. */
  @Override
  public JobOutcome.Finished runAlone(LocalWork work) throws IOException {
    if (childIsRequested() || childHasMoreHeap()) {
      return child.runAlone(work);
    }
    try {
      return new CallingJvm(result, 1, false)
          .run(channel -> SingleJvmWork.run(work, result.folder(), channel), listener);
    } catch (OutOfMemoryError | RuntimeException fault) {
      throw explain(fault);
    }
  }

  private boolean childIsRequested() {
    return options.heapBytes().isPresent() || !ChildJvms.userOptions().isEmpty();
  }

  private boolean childHasMoreHeap() {
    return JobCode.isAvailable()
        && Runtime.getRuntime().maxMemory() < EQUAL_HEAP_FRACTION * child.heapOfOneTask();
  }

  private static boolean isShortOfMemory(Throwable fault) {
    Throwable root = Throwables.getRootCause(fault);
    return root instanceof OutOfMemoryError || root instanceof HeapTooSmallException;
  }

  /** Converts a fault to the exception that a job in other JVMs would give. */
  private static RuntimeException explain(Throwable fault) {
    if (fault instanceof BadInputException badInput) {
      return badInput;
    }
    if (Throwables.getRootCause(fault) instanceof HeapTooSmallException tooSmall) {
      return new RunFailedException(String.valueOf(tooSmall.getMessage()), fault);
    }
    if (Throwables.getRootCause(fault) instanceof OutOfMemoryError) {
      return ChildJvms.outOfMemory("the run", Runtime.getRuntime().maxMemory(), "");
    }
    return new RunFailedException(
        "the job failed: " + fault + ". Run again with --verbose to see where.", fault);
  }

  @Override
  public void release() {
    child.release();
  }

  @Override
  public void abandon() {
    child.abandon();
  }

  @Override
  public String log() throws IOException {
    return child.log();
  }

  @Override
  public void describe(Summary summary) {

    child.describe(summary);
  }
}
