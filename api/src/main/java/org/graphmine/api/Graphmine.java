package org.graphmine.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.graph.Graph;
import com.google.common.graph.ValueGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.Task;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.KeptGraph;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.RunMode;
import org.graphmine.engine.run.Run;
import org.graphmine.engine.run.StandaloneTask;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.generate.GeneratedGraph;
import org.graphmine.formats.generate.GraphModel;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.MemoryFile;
import org.jspecify.annotations.Nullable;

/**
 * A graph, and how to compute on it.
 *
 * <pre>{@code
 * Graphmine graph = Graphmine.graph("edges.txt");
 * PageRankResult pageRank = graph.compute(new PageRank());
 * double rank = pageRank.ranks().get("alice");
 * }</pre>
 *
 * <p>By default the work is done in this JVM, on all cores. {@link RunOptions#usesGiraph Some
 * options} and any placement move it to Giraph. Interrupting the calling thread stops it. One
 * thread at a time may use an instance.
 *
 * <p>A fault in the input or in an option is a {@link BadInputException}, and any other failure of
 * a job a {@link RunFailedException}.
 */
public final class Graphmine {
  private final GraphSource source;
  private ReadOptions reading = new ReadOptions();
  private @Nullable String vertexFile;
  private RunOptions running = new RunOptions();
  private PlacementChoice placement = PlacementChoice.DEFAULT;
  private boolean overwrite;
  private Consumer<Progress> listener = progress -> {};

  // What the first call of compute has read, for the later ones.
  private final KeptGraph kept = new KeptGraph();
  private @Nullable InputPlan keptInput;

  private Graphmine(GraphSource source) {
    this.source = source;
  }

  /**
   * The graph that these files or folders hold together. A path without a scheme is on this
   * machine, and {@code -} is standard input.
   */
  public static Graphmine graph(String first, String... others) {
    return new Graphmine(GraphSource.files(Lists.asList(first, others.clone())));
  }

  /** The graph with these edges, which can no longer be changed. */
  public static Graphmine of(EdgeList edges) {
    return new Graphmine(edges.toSource());
  }

  /** A copy of a Guava graph. The id of a node is its {@code toString}. */
  public static Graphmine of(Graph<?> graph) {
    return of(EdgeList.of(graph));
  }

  /** A copy of a Guava graph whose values are the weights of its edges. */
  public static Graphmine of(ValueGraph<?, ? extends Number> graph) {
    return of(EdgeList.of(graph));
  }

  /**
   * A random graph, held in memory. It is the one that {@link #generate} saves for the same seed.
   */
  public static Graphmine of(GraphModel model, long seed) {
    return of(EdgeList.of(model, seed));
  }

  /** Saves a random graph as {@code edges.txt} in a result folder, without holding it in memory. */
  public static Result generate(
      GraphModel model, ResultFolder folder, RunOptions options, Consumer<Progress> listener)
      throws IOException {
    checkArgument(folder.export().isEmpty(), "a generated graph is saved as an edge list only");
    long seed = options.seed();
    LocalWork writing =
        (output, progress) -> {
          progress.accept(new Progress("generate", ""));
          return GeneratedGraph.write(model, seed, output);
        };
    return advising(
        folder.isForCommand(),
        () ->
            folder.fill(
                run -> run.compute(writing), options, RunMode.of(options, false), listener));
  }

  /** How to read the files, where that is not to be detected. */
  public Graphmine reading(ReadOptions options) {
    reading = options;
    return forgetGraph();
  }

  /** Adds the vertices that a file lists, one on each line, whether or not they have edges. */
  public Graphmine withVertices(String path) {
    vertexFile = path;
    return forgetGraph();
  }

  private Graphmine forgetGraph() {
    kept.clear();
    keptInput = null;
    return this;
  }

  /** Where and how to run: for instance on Giraph workers, or on a cluster. */
  public Graphmine running(RunOptions options) {
    running = options;
    return this;
  }

  /**
   * Runs on Giraph, and spreads the vertices over the workers by hashing, as is the default there.
   */
  public Graphmine placedByHashing() {
    placement = PlacementChoice.BY_HASHING;
    return this;
  }

  /** Runs on Giraph, and partitions the graph by Fennel first, so that the workers send less. */
  public Graphmine placedByFennel() {
    placement = PlacementChoice.BY_FENNEL;
    return this;
  }

  /** Runs on Giraph, and places the vertices by a stored partition. */
  public Graphmine placedBy(Path partitionFile) {
    return placedBy(partitionFile.toAbsolutePath().toString());
  }

  /** The same, for a path that may have a scheme such as {@code hdfs://}. */
  public Graphmine placedBy(String partitionFile) {
    placement = PlacementChoice.byFile(partitionFile);
    return this;
  }

  /** Allows {@link #run} to replace an earlier result, once the run has succeeded. */
  public Graphmine overwriting() {
    overwrite = true;
    return this;
  }

  /** Has the calling thread report how the run is getting on. */
  public Graphmine onProgress(Consumer<Progress> consumer) {
    listener = consumer;
    return this;
  }

  /**
   * Computes one task, and returns its record. No folder is left behind.
   *
   * <p>A run in this JVM keeps the loaded graph for as long as this object lives, and later
   * analyses start from it. They do not see changes to the files.
   */
  public <R> R compute(Task<R> task) {
    return computeAll(task).get(task);
  }

  /**
   * Computes several analyses as one job, which loads the graph once wherever it runs. If one of
   * them has no form for the vertex engine, the job runs on blocks.
   */
  public Result computeAll(Task<?>... tasks) {
    try {
      return advising(false, () -> computeInMemory(List.of(tasks)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Result computeInMemory(List<Task<?>> tasks) throws IOException {
    boolean sharesGraph =
        mode() == RunMode.DIRECT
            && running.heapBytes().isEmpty()
            && tasks.stream().allMatch(BlockAnalysis.class::isInstance);
    InputChangeCheck check = new InputChangeCheck();
    Work work =
        WorkPlanner.plan(
            tasks,
            withTimes ->
                sharesGraph && !withTimes ? keptInput(check) : check.watch(plan(withTimes, tasks)),
            placement,
            running);
    try (Run run = new Run(PendingResult.temporary(), running, mode(), listener)) {
      run.keepInMemory(new MemoryFile(PendingResult.VERTICES), sharesGraph ? kept : null);
      Summary summary = run.complete(run.perform(check.after(work)));
      return new Result(ResultView.of(summary, run.tablesInMemory()), null);
    }
  }

  private InputPlan keptInput(InputChangeCheck check) {
    if (keptInput == null || !kept.isLoaded()) {
      keptInput = check.watch(plan(false, List.of()));
    }
    return keptInput;
  }

  /**
   * Computes tasks as {@link #computeAll} does, and writes the result folder that the command
   * would. It reads the input anew, and keeps nothing in memory.
   */
  public Result save(ResultFolder folder, Task<?>... tasks) throws IOException {
    return saveAll(folder, List.of(tasks));
  }

  /** As {@link #save}, to the folder at a path. */
  public Result run(String output, BlockAnalysis first, BlockAnalysis... others)
      throws IOException {
    return saveAll(ResultFolder.at(output).overwrite(overwrite), Lists.asList(first, others));
  }

  private Result saveAll(ResultFolder folder, List<?> tasks) throws IOException {
    return advising(
        folder.isForCommand(),
        () -> {
          InputChangeCheck check = new InputChangeCheck();
          Supplier<InputPlan> input = Suppliers.memoize(() -> check.watch(plan(false, tasks)));
          Work work =
              WorkPlanner.plan(
                  tasks,
                  withTimes -> withTimes ? check.watch(plan(true, tasks)) : input.get(),
                  placement,
                  running);
          if (folder.export().isEmpty()) {
            return folder.fill(check.after(work), running, mode(), listener);
          }
          ExportStep export = new ExportStep(input, folder.export().get(), tasks, listener);
          Result result = folder.fill(export.after(check.after(work)), running, mode(), listener);
          export.checkSucceeded(folder.path());
          return result;
        });
  }

  private InputPlan plan(boolean withTimes, List<?> tasks) {
    boolean vertexWeights =
        tasks.stream()
            .anyMatch(task -> task instanceof StandaloneTask<?> alone && alone.usesVertexWeights());
    ReadOptions options = reading.copy().timed(withTimes).vertexWeights(vertexWeights);
    return source.plan(
        withTimes ? options.undirected(true).weighted(false) : options, vertexFile, running);
  }

  private RunMode mode() {
    return RunMode.of(running, placement.isGiven());
  }

  private interface Attempt {
    Result call() throws IOException;
  }

  private static Result advising(boolean forCommand, Attempt attempt) throws IOException {
    try {
      return attempt.call();
    } catch (BadInputException | RunFailedException fault) {
      throw forCommand ? fault : JavaAdvice.reword(fault);
    }
  }
}
