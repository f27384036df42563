package org.graphmine.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.PathResolver;
import org.graphmine.engine.launch.Run;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.RunMode;
import org.graphmine.engine.launch.Work;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;

/**
 * Runs analyses on a graph, as the command does.
 *
 * <pre>{@code
 * Result result = Graphmine.graph("edges.txt").run("out", new Triangles(), PageRank.analysis());
 * long triangles = result.triangles().count();
 * double rank = result.reals("pagerank").get("alice");
 * }</pre>
 *
 * <p>By default the analyses run in this JVM, on all cores. {@link RunOptions#usesGiraph Some
 * options} and any placement move them to Giraph. Workers are then child JVMs with this JVM's
 * {@code java.class.path}, which must therefore hold graphmine and any analysis of your own. On a
 * cluster their code is uploaded with the job.
 */
public final class Graphmine {
  private final List<String> inputs;
  private ReadOptions reading = new ReadOptions();
  private RunOptions running = new RunOptions();
  private String partitioner = PlacementChoice.HASH;
  private boolean overwrite;
  private Consumer<Progress> listener = progress -> {};

  private Graphmine(List<String> inputs) {
    this.inputs = inputs;
  }

  /** The graph that these files or folders hold together. A path without a scheme is local. */
  public static Graphmine graph(String first, String... others) {
    return new Graphmine(Lists.asList(first, others.clone()));
  }

  public Graphmine reading(ReadOptions options) {
    reading = options;
    return this;
  }

  public Graphmine running(RunOptions options) {
    running = options;
    return this;
  }

  /** Partitions the graph by Fennel first, so that the workers send less. */
  public Graphmine placedByFennel() {
    partitioner = PlacementChoice.FENNEL;
    return this;
  }

  /** Places the vertices by a stored partition. */
  public Graphmine placedBy(Path partitionFile) {
    partitioner = partitionFile.toAbsolutePath().toString();
    return this;
  }

  /** Allows an earlier result to be replaced, once the run has succeeded. */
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
   * Runs the analyses as one job, and writes a result folder. If one of them has no form for the
   * vertex engine, the job runs on blocks. Interrupting the thread stops the job.
   *
   * @throws BadInputException if an input or the output folder is at fault
   * @throws RunFailedException if the job fails for another reason
   */
  public Result run(String output, BlockAnalysis first, BlockAnalysis... others)
      throws IOException {
    List<BlockAnalysis> analyses = Lists.asList(first, others);
    checkArgument(
        analyses.stream().map(BlockAnalysis::name).distinct().count() == analyses.size(),
        "two analyses have the same name");
    InputPlan input =
        InputPlan.of(
            inputs.stream().map(path -> PathResolver.find(path, running)).toList(), reading);
    Work work = PlacementChoice.analyse(partitioner, input, analyses, running);
    RunMode mode = RunMode.of(running, !partitioner.equals(PlacementChoice.HASH));
    try (Run run =
        new Run(PathResolver.result(output, overwrite, running), running, mode, listener)) {
      return new Result(PathResolver.find(output, running).location(), run.publish(work.doIn(run)));
    }
  }
}
