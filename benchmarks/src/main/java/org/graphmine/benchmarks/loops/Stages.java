package org.graphmine.benchmarks.loops;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.LoneBlock;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.ReadCounts;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.NamedLocation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Each stage of a run, on one thread and one block, once the JVM is warm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "-Xms2g",
      "-XX:+UseParallelGC",
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+UseTransparentHugePages"
    })
@SuppressWarnings("NullAway.Init") // JMH calls load first.
public class Stages {
  private static final int ITERATIONS = 20;

  /** The edge list, which the runner names. */
  @Param("")
  public String edges;

  private InputPlan input;
  private LoneBlock block;
  private ResultTable ranks;
  private Path table;

  @Setup
  public void load() {
    input = InputPlan.of(List.of(NamedLocation.local(edges)), new ReadOptions());
    block = new LoneBlock(input);
    ranks = pagerank();
    table = Path.of(edges + ".ranks");
  }

  @Benchmark
  public ReadCounts parse(Blackhole sink) {
    return input.forEachRecord(arc -> sink.consume(arc.source().number() ^ arc.target().number()));
  }

  @Benchmark
  public Block sortIntoRows() {
    return block.build();
  }

  @Benchmark
  public ResultTable pagerank() {
    return block.run(
        PageRank.analysis(PageRank.DEFAULT_DAMPING, new Convergence(0, ITERATIONS, ITERATIONS)));
  }

  @Benchmark
  public ResultTable components() {
    return block.run(new Components());
  }

  @Benchmark
  public ResultTable triangles() {
    return block.run(new Triangles());
  }

  @Benchmark
  public ResultTable diameter() {
    return block.run(new Diameter());
  }

  @Benchmark
  public void writeRanks() throws IOException {
    ranks.write(LocalFile.of(table), List.of("pagerank"), IdOrder.BY_VALUE);
    Files.delete(table);
  }
}
