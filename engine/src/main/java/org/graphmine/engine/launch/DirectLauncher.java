package org.graphmine.engine.launch;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.function.Consumer;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.DirectRun;
import org.graphmine.engine.job.HeapTooSmallException;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.Progress;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;

/**
 * Runs a job without Giraph: in the calling JVM, or else in one child JVM. The child is for a heap
 * or JVM options that the user has set, and for input that may not fit into the calling JVM's heap.
 */
final class DirectLauncher implements JobLauncher {
  /**
   * All analyses together need up to this much, on a graph with about as many vertices as edges.
   */
  private static final int HEAP_PER_TEXT_BYTE = 32;

  private static final long HEAP_FOR_ANY_GRAPH = 32L << 20;

  /**
   * A heap of this share of a child's is as good. A JVM reports a little less than it was given.
   */
  private static final double AS_LARGE = 0.8;

  private final PendingResult result;
  private final RunOptions options;
  private final Consumer<Progress> listener;
  private final EmbeddedLauncher child;

  DirectLauncher(PendingResult result, RunOptions options, Consumer<Progress> listener) {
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
    boolean fits =
        loaded || HEAP_FOR_ANY_GRAPH + HEAP_PER_TEXT_BYTE * job.input().textBytes() <= free;
    if (childIsAskedFor() || (!fits && childHasMoreHeap())) {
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
      // The estimate knows nothing of options such as the size of a sketch.
      if (isShortOfMemory(fault) && childHasMoreHeap()) {
        return child.runDirectly(job);
      }
      throw explain(fault);
    }
  }

  /** Such work chooses its method by the heap, so it gets the largest that there is. */
  @Override
  public JobOutcome.Finished runAlone(LocalWork work) throws IOException {
    if (childIsAskedFor() || childHasMoreHeap()) {
      return child.runAlone(work);
    }
    try {
      return new CallingJvm(result, 1, false)
          .run(channel -> LocalWorker.run(work, result.folder(), channel), listener);
    } catch (OutOfMemoryError | RuntimeException fault) {
      throw explain(fault);
    }
  }

  private boolean childIsAskedFor() {
    return options.heapBytes().isPresent() || !ChildJvms.userOptions().isEmpty();
  }

  private boolean childHasMoreHeap() {
    return Runtime.getRuntime().maxMemory() < AS_LARGE * child.heapOfOneTask();
  }

  private static boolean isShortOfMemory(Throwable fault) {
    Throwable root = Throwables.getRootCause(fault);
    return root instanceof OutOfMemoryError || root instanceof HeapTooSmallException;
  }

  /** The same exceptions as for a job in other JVMs. */
  private static RuntimeException explain(Throwable fault) {
    if (fault instanceof BadInputException refusal) {
      return refusal;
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
