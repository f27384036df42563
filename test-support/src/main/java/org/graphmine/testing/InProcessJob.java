package org.graphmine.testing;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.DirectRun;
import org.graphmine.engine.job.AnalysisOutput;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.PartMerge;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.NamedLocation;

/**
 * Runs analyses on blocks in this JVM. Between any two supersteps the whole state is serialised and
 * read back, as a checkpoint would do it. Only the {@linkplain Parallelism#SEQUENTIAL sequential}
 * run goes without, so that it is the plain twin of the others.
 */
public final class InProcessJob {
  /** So little that the threads share even a small graph. */
  private static final int CHUNK_WORK = 8;

  /** Each file is a split, so several threads load even a small graph. */
  private static final int FILES = 3;

  private final List<String> edges;
  private final List<String> loneVertices;
  private final ReadOptions options;
  private final List<AnalysisOutput> analyses;
  private long seed = RunOptions.DEFAULT_SEED;

  private InProcessJob(
      List<String> edges,
      List<String> loneVertices,
      ReadOptions options,
      AnalysisOutput... analyses) {
    this.edges = edges;
    this.loneVertices = loneVertices;
    this.options = options.header(false);
    this.analyses = List.of(analyses);
  }

  public static InProcessJob of(TestGraph graph, AnalysisOutput... analyses) {
    ReadOptions options = new ReadOptions().undirected(graph.isUndirected());
    return new InProcessJob(graph.shuffledLines(), graph.loneVertices(), options, analyses);
  }

  /** A job on the lines of an edge list. */
  public static InProcessJob of(
      List<String> edges, ReadOptions options, AnalysisOutput... analyses) {
    return new InProcessJob(edges, List.of(), options, analyses);
  }

  public InProcessJob seed(long value) {
    seed = value;
    return this;
  }

  /** Runs with each {@link Parallelism}, checks that all give one answer, and returns it. */
  public TestResult runWithEveryParallelism() throws IOException {
    TestResult sequential = run(Parallelism.SEQUENTIAL);
    for (Parallelism other : Parallelism.all()) {
      if (!other.equals(Parallelism.SEQUENTIAL)) {
        run(other).assertSameAnswerAs(sequential, other.toString());
      }
    }
    return sequential;
  }

  public TestResult run(Parallelism parallelism) throws IOException {
    Path folder = Files.createTempDirectory("in-process-job");
    try (ThreadPool threads = new ThreadPool(parallelism.threads(), CHUNK_WORK)) {
      JobFolder channel = JobFolder.create(LocalFile.of(folder.resolve("job")));
      JobPlan plan =
          new JobPlan(
              writeInput(folder),
              analyses,
              parallelism.blocks(),
              HashPlacement.INSTANCE,
              seed,
              channel);
      DirectRun run = DirectRun.read(plan, threads);
      while (!run.isOver()) {
        if (!parallelism.equals(Parallelism.SEQUENTIAL)) {
          run = Serialization.fromBytes(Serialization.toBytes(run), DirectRun.class);
        }
        run.step(threads);
      }
      JobOutcome.Finished finished = (JobOutcome.Finished) channel.outcome().orElseThrow();
      PartMerge.merge(
          finished.parts(), finished.idOrder(), LocalFile.of(folder.resolve("vertices.tsv")));
      Files.writeString(folder.resolve("summary.json"), finished.summary().toJson());
      return TestResult.read(folder);
    } finally {
      LocalFile.of(folder).delete();
    }
  }

  private InputPlan writeInput(Path folder) throws IOException {
    List<NamedLocation> files = new ArrayList<>();
    for (List<String> share : Lists.partition(edges, (edges.size() + FILES - 1) / FILES)) {
      files.add(write(folder, "edges-" + files.size() + ".txt", share));
    }
    List<NamedLocation> vertices =
        loneVertices.isEmpty() ? List.of() : List.of(write(folder, "lone.txt", loneVertices));
    return InputPlan.of(files, vertices, options);
  }

  private static NamedLocation write(Path folder, String name, List<String> lines)
      throws IOException {
    return new NamedLocation(LocalFile.of(Files.write(folder.resolve(name), lines)), name);
  }
}
