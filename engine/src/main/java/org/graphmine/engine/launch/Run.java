package org.graphmine.engine.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.math.IntMath;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.Outcome;
import org.graphmine.engine.job.Progress;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.PartMerge;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.FileFaults;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/**
 * One run of the product, from an empty workspace to a published result. Whether it is closed or
 * the JVM is told to stop, no process and no temporary file of it remains.
 */
public final class Run implements Closeable {
  private static final String LOG = "run.log";
  private static final int POLL_MILLIS = 5;
  private static final int POLLS_PER_PROGRESS = 10;

  /** So much text makes a block of at most a billion entries, which its arrays can hold. */
  private static final long TEXT_BYTES_PER_BLOCK = 2L << 30;

  private static final int VERTEX_PARTITIONS_PER_THREAD = 4;

  private final PendingResult result;
  private final RunOptions options;
  private final Consumer<Progress> listener;
  private final ChildJvms children;
  private final Thread cleanUpAtExit = new Thread(this::abandon, "graphmine-clean-up");
  private final long startNanos = System.nanoTime();
  private int jobs;

  public Run(PendingResult result, RunOptions options, Consumer<Progress> listener) {
    this.result = result;
    this.options = options;
    this.listener = listener;
    this.children = new ChildJvms(options, (LocalFile) result.workspace(), logFile());
    Runtime.getRuntime().addShutdownHook(cleanUpAtExit);
  }

  /** The folder that will become the result. */
  public Location folder() {
    return result.folder();
  }

  /** What Giraph and Hadoop have logged so far. */
  public String log() throws IOException {
    return logFile().exists() ? new String(Files.readAllBytes(logFile().path()), UTF_8) : "";
  }

  private LocalFile logFile() {
    return (LocalFile) result.folder().resolve(LOG);
  }

  /**
   * Runs analyses as one Giraph job, and writes their rows into the pending result.
   *
   * @throws BadInputException if the input turns out to be at fault
   * @throws RunFailedException if anything else goes wrong in the job
   */
  public Summary analyse(InputPlan input, List<? extends Measure> analyses) throws IOException {
    return analyse(input, analyses, Placement.HASH);
  }

  /** The same, with the vertices placed in a given way. */
  public Summary analyse(InputPlan input, List<? extends Measure> analyses, Placement placement) throws IOException {
    return analyse(input, analyses, placement, folder().resolve(PendingResult.VERTICES));
  }

  /** The same, with the rows going to a given table. */
  public Summary analyse(InputPlan input, List<? extends Measure> analyses, Placement placement, Location table) throws IOException {
    // A job that only blocks can run, such as the one that places the vertices, runs on them.
    Engine engine = analyses.stream().allMatch(VertexAnalysis.class::isInstance) ? options.engine() : Engine.BLOCK;
    JobFolder folder = newJob();
    // The tasks come first, so that they boot while their settings are being made.
    for (int task = 0; task < options.workers(); task++) {
      children.start(
          options.workers(),
          EmbeddedTask.class.getName(),
          folder.root().toString(),
          Integer.toString(task));
    }
    JobPlan plan = new JobPlan(input, List.copyOf(analyses), partitions(input, engine), placement, options.seed(), folder);
    folder.put(
        EmbeddedTask.SETTINGS,
        new GiraphSettings(plan, engine, options, threads()).embedded().with(options.settings()));
    Outcome.Finished finished = await(folder, input.splits(threads() * options.workers()).size());
    List<Location> parts = IntStream.range(0, finished.parts()).mapToObj(folder::part).toList();
    PartMerge.merge(parts, finished.idOrder(), table);
    return finished
        .summary()
        .put("run.engine", engine.name().toLowerCase(Locale.ROOT))
        .put("run.workers", options.workers());
  }

  /** Does some work in one child JVM, which writes into the pending result. */
  public Summary compute(LocalWork work) throws IOException {
    JobFolder folder = newJob();
    folder.put(LocalWorker.WORK, work);
    children.start(1, LocalWorker.class.getName(), folder.root().toString(), folder().toString());
    return await(folder, 1).summary();
  }

  private JobFolder newJob() throws IOException {
    children.release();
    listener.accept(new Progress("start", ""));
    return JobFolder.create(result.workspace().resolve("job-" + ++jobs));
  }

  /** A place for a file that is no part of the result. */
  public Location scratch(String name) {
    return result.workspace().resolve(name);
  }

  public long seed() {
    return options.seed();
  }

  /** The heap that {@link #compute} has. */
  public long heapOfOneMachine() {
    return children.heapFor(1);
  }

  /** How many parts a placement should have: one for each block, or else for each worker. */
  public int placementParts(InputPlan input) {
    return options.engine() == Engine.BLOCK ? partitions(input, Engine.BLOCK) : options.workers();
  }

  /** The threads of each worker. */
  private int threads() {
    return IntMath.divide(Runtime.getRuntime().availableProcessors(), options.workers(), RoundingMode.UP);
  }

  private int partitions(InputPlan input, Engine engine) {
    int threads = threads() * options.workers();
    if (engine == Engine.VERTEX) {
      return threads * VERTEX_PARTITIONS_PER_THREAD;
    }
    // As few blocks as will keep all threads busy, since each one more lengthens the boundaries.
    return threads * (int) (1 + input.textBytes() / (threads * TEXT_BYTES_PER_BLOCK));
  }

  private Outcome.Finished await(JobFolder folder, int splits) throws IOException {
    for (int polls = 0; ; polls++) {
      // Look at the tasks first: a task says why it fails before it ends.
      boolean died = children.anyHasEnded();
      Outcome outcome = folder.outcome().orElse(null);
      if (outcome instanceof Outcome.Finished finished) {
        return finished;
      } else if (outcome instanceof Outcome.Refused refused) {
        throw new BadInputException(refused.message());
      } else if (outcome instanceof Outcome.Failed failed) {
        throw failure(failed);
      } else if (died) {
        throw children.explain("a worker ended unexpectedly");
      }
      if (polls % POLLS_PER_PROGRESS == 0) {
        reportProgress(folder, splits);
      }
      pause();
    }
  }

  /** A lost connection is more often the result of a task's death than a cause of its own. */
  private RunFailedException failure(Outcome.Failed failed) throws IOException {
    if (failed.outOfMemory()) {
      return children.outOfMemory();
    }
    pause();
    return children.explain("the job failed: " + failed.message());
  }

  private void reportProgress(JobFolder folder, int splits) throws IOException {
    Optional<Progress> progress = folder.progress();
    if (progress.isPresent()) {
      listener.accept(progress.get());
    } else {
      listener.accept(
          new Progress("read", splits > 1 ? 100 * folder.splitsRead() / splits + "%" : ""));
    }
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    }
  }

  /** Completes a summary with how the run went, and makes the result appear. */
  public Summary publish(Summary figures) throws IOException {
    children.release();
    Summary summary =
        new Summary().put("format_version", PendingResult.FORMAT_VERSION).putAll(figures);
    if (!summary.has("run.supersteps")) {
      summary.put("run.workers", 1).put("run.supersteps", 0).put("run.remote_bytes", 0);
    }
    summary.put("run.seed", options.seed());
    summary.put(
        "run.seconds", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos) / 1000.0);
    result.publish(summary);
    return summary;
  }

  private void abandon() {
    children.kill();
    try {
      result.close();
    } catch (IOException e) {
      System.err.println("could not remove " + result.workspace() + ": " + FileFaults.reason(e));
    }
  }

  @Override
  public void close() {
    abandon();
    try {
      Runtime.getRuntime().removeShutdownHook(cleanUpAtExit);
    } catch (IllegalStateException alreadyExiting) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
