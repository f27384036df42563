package org.graphmine.engine.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.KeptGraph;
import org.graphmine.engine.job.AnalysisOutput;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.Placement;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.JobLauncher;
import org.graphmine.engine.launch.JobRequest;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.RunMode;
import org.graphmine.engine.launch.cluster.ClusterLauncher;
import org.graphmine.engine.launch.local.DirectLauncher;
import org.graphmine.engine.launch.local.EmbeddedLauncher;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.engine.vertex.VertexAnalysis;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.PartMerge;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultKeptException;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.Location;
import org.graphmine.formats.storage.MemoryFile;
import org.jspecify.annotations.Nullable;

/**
 * One run of graphmine, from an empty workspace to a published result. Whether it is closed or the
 * JVM is told to stop, no process, cluster job or temporary file of it remains.
 */
public final class Run implements Closeable {
  /**
   * A block's arrays hold two billion entries, two for each edge. That allows for as little as
   * three bytes of text an edge.
   */
  private static final long TEXT_BYTES_PER_BLOCK = 3L << 30;

  private static final int VERTEX_PARTITIONS_PER_THREAD = 4;

  private final PendingResult result;
  private final RunOptions options;
  private final Consumer<Progress> listener;
  private final JobLauncher launcher;
  private final Thread cleanUpAtExit = new Thread(this::abandon, "graphmine-clean-up");
  private final long startNanos = System.nanoTime();
  private @Nullable MemoryFile rows;
  private @Nullable KeptGraph kept;

  public Run(PendingResult result, RunOptions options, RunMode mode, Consumer<Progress> listener) {
    this.result = result;
    this.options = options;
    this.listener = listener;
    this.launcher =
        switch (mode) {
          case DIRECT -> new DirectLauncher(result, options, listener);
          case EMBEDDED -> new EmbeddedLauncher(result, options, listener);
          case CLUSTER -> new ClusterLauncher(result, options, listener);
        };
    Runtime.getRuntime().addShutdownHook(cleanUpAtExit);
  }

  /**
   * Makes analyses write their rows to a file in memory instead of the result folder, and share a
   * loaded graph with other runs where they can.
   */
  public void keepInMemory(MemoryFile table, @Nullable KeptGraph graph) {
    rows = table;
    kept = graph;
  }

  /** The folder that will become the result. */
  public Location folder() {
    return result.folder();
  }

  /**
   * Does some work in this run, and returns its statistics. If a verbose run fails, the exception
   * has the log.
   */
  public Summary perform(Work work) throws IOException {
    try {
      return work.doIn(this);
    } catch (RunFailedException e) {
      throw options.verbose() ? e.withLog(launcher.log()) : e;
    }
  }

  /**
   * Runs analyses as one job, and writes their rows into the pending result.
   *
   * @throws BadInputException if the input turns out to be invalid
   * @throws RunFailedException if anything else goes wrong in the job
   */
  public Summary analyse(InputPlan input, List<? extends AnalysisOutput> analyses)
      throws IOException {
    return analyse(input, analyses, HashPlacement.INSTANCE);
  }

  /** The same, with the vertices placed in a given way. */
  public Summary analyse(
      InputPlan input, List<? extends AnalysisOutput> analyses, Placement placement)
      throws IOException {
    // The folder is not asked for until the rows exist, so that a killed direct run leaves none.
    JobOutcome.Finished finished = runJob(input, analyses, placement, rows != null);
    return collect(finished, rows != null ? rows : folder().resolve(PendingResult.VERTICES));
  }

  /**
   * The same, with the rows going to a given table: one file here, and a folder of parts on HDFS.
   */
  public Summary analyse(
      InputPlan input, List<? extends AnalysisOutput> analyses, Placement placement, Location table)
      throws IOException {
    return collect(runJob(input, analyses, placement, false), table);
  }

  private JobOutcome.Finished runJob(
      InputPlan input,
      List<? extends AnalysisOutput> analyses,
      Placement placement,
      boolean rowsInMemory)
      throws IOException {
    // A job with an analysis that has no vertex form, such as partitioning, uses the block engine.
    Engine engine =
        analyses.stream().allMatch(VertexAnalysis.class::isInstance)
            ? options.engine()
            : Engine.BLOCK;
    beginJob();
    JobOutcome.Finished finished =
        launcher.runJob(
            new JobRequest(
                input,
                List.copyOf(analyses),
                engine,
                partitions(input, engine),
                placement,
                options.seed(),
                rowsInMemory,
                input.timed() ? null : kept));
    finished
        .summary()
        .put(RunStatistics.ENGINE, engine.name().toLowerCase(Locale.ROOT))
        .put(RunStatistics.WORKERS, options.workers());
    return finished;
  }

  /** Joins a job's part files into a table, and returns its statistics. */
  private static Summary collect(JobOutcome.Finished finished, Location table) throws IOException {
    if (!(table instanceof HadoopFile)) {
      PartMerge.merge(finished.parts(), finished.idOrder(), table);
    } else {
      table.createFolder();
      for (int part = 0; part < finished.parts().size(); part++) {
        finished
            .parts()
            .get(part)
            .moveTo(table.resolve(String.format(Locale.ROOT, "part-%05d", part)));
      }
    }
    return finished.summary();
  }

  /** The tables of the pending result by name, in memory, so that they outlive the run. */
  public Map<String, Location> tablesInMemory() throws IOException {
    Map<String, Location> tables = new HashMap<>();
    if (rows != null && rows.size() > 0) {
      tables.put(PendingResult.VERTICES, rows);
      return tables;
    }
    for (Location file : folder().list()) {
      if (file.name().endsWith(".tsv")) {
        tables.put(file.name(), MemoryFile.copyOf(file));
      }
    }
    return tables;
  }

  /** Does some work in one JVM, which writes into the pending result. */
  public Summary compute(LocalWork work) throws IOException {
    beginJob();
    return launcher.runAlone(work).summary();
  }

  private void beginJob() throws IOException {
    launcher.release();
    listener.accept(new Progress("start", ""));
  }

  /** A location that the tasks can reach, for a temporary file. */
  public Location scratch(String name) throws IOException {
    return launcher.workspace().resolve(name);
  }

  public long seed() {
    return options.seed();
  }

  /** The heap size in bytes that {@link #compute} has. */
  public long singleJvmHeapBytes() {
    return launcher.heapOfOneTask();
  }

  /** How many parts a placement should have: one for each block, or else for each worker. */
  public int placementParts(InputPlan input) {
    return options.engine() == Engine.BLOCK ? partitions(input, Engine.BLOCK) : options.workers();
  }

  private int partitions(InputPlan input, Engine engine) {
    int workers = options.workers();
    if (engine == Engine.VERTEX) {
      return workers * launcher.threadsPerWorker() * VERTEX_PARTITIONS_PER_THREAD;
    }
    // A worker has one block, unless that would overflow its arrays.
    return workers * (int) (1 + input.textBytes() / (workers * TEXT_BYTES_PER_BLOCK));
  }

  /** Ends the tasks, and adds the run's own statistics to a summary. */
  public Summary complete(Summary statistics) throws IOException {
    launcher.release();
    Summary summary =
        new Summary().put("format_version", PendingResult.FORMAT_VERSION).putAll(statistics);
    if (!summary.has(RunStatistics.SUPERSTEPS)) {
      summary
          .put(RunStatistics.WORKERS, 1)
          .put(RunStatistics.SUPERSTEPS, 0)
          .put(RunStatistics.REMOTE_BYTES, 0);
    }
    launcher.describe(summary);
    summary.put(RunStatistics.SEED, options.seed());
    summary.put(
        RunStatistics.SECONDS,
        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos) / 1000.0);
    return summary;
  }

  /** Writes the summary, and moves the result folder to its final path. */
  public void publish(Summary summary) throws IOException {
    try {
      result.publish(summary);
    } catch (ResultKeptException e) {
      throw new RunFailedException(String.valueOf(e.getMessage()), e);
    }
  }

  private void abandon() {
    try (result) {
      launcher.abandon();
    } catch (IOException e) {
      System.err.println("could not clean up after the run: " + IoErrors.reason(e));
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
