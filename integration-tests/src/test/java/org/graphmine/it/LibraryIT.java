package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.gimv.ScalarProgram;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.launch.Run;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.NamedLocation;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.it.Graphmine.Result;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Analyses as a programmer runs them, with parameters and programs that no verb offers. */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class LibraryIT {
  @TempDir Path folder;

  /** Shortest paths from one vertex: (+, min, min). */
  record Hops(String source) implements ScalarProgram {
    @Override
    public double initial(VertexId id, GraphFacts graph) {
      return id.toString().equals(source) ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double combine2(double weight, double offered) {
      return weight + offered;
    }

    @Override
    public double identity() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double combineAll(double left, double right) {
      return Math.min(left, right);
    }

    @Override
    public double assign(double old, double fold) {
      return Math.min(old, fold);
    }

    @Override
    public boolean isIdempotent() {
      return true;
    }
  }

  @ParameterizedTest
  @EnumSource
  void trianglesSentInManyRoundsAreEachCountedOnce(Engine engine) throws IOException {
    TestGraph graph = TestGraph.menagerie();
    Result result = run(graph, engine, new Triangles(engine == Engine.BLOCK ? 200 : 2000));

    result.assertColumn("triangles", graph.triangles());
    assertThat(result.count("run.phases.triangles.supersteps")).isGreaterThan(10);
  }

  @ParameterizedTest
  @EnumSource
  void anIdempotentProgramFindsHopCountsAndOnlyBlocksTakeSeveralHopsAtOnce(Engine engine)
      throws IOException {
    // There is a block for each core, and some steps of the path must stay inside one.
    int length = 20 + 10 * Runtime.getRuntime().availableProcessors();
    TestGraph graph = TestGraph.menagerie().path("road", length).arcs("0 road0");
    Result result =
        run(graph, engine, new ScalarGimv("hops", new Hops("0"), Convergence.fixedPoint()));

    Map<String, Integer> hops = TestGraph.hops(graph.distinctArcs(), "0");
    assertThat(graph.perVertex(vertex -> result.cell(vertex, "hops")))
        .isEqualTo(
            graph.perVertex(
                vertex -> hops.containsKey(vertex) ? hops.get(vertex) : Double.POSITIVE_INFINITY));
    assertThat(result.at("hops.converged").booleanValue()).isTrue();
    assertThat(result.count("hops.iterations") < length).isEqualTo(engine == Engine.BLOCK);
  }

  private Result run(TestGraph graph, Engine engine, Analysis analysis) throws IOException {
    Path file = graph.writeTo(folder.resolve("edges.txt"));
    InputPlan input =
        InputPlan.of(List.of(NamedLocation.local(file.toString())), new ReadOptions());
    Path output = folder.resolve("out");
    RunOptions options = new RunOptions().engine(engine).workers(2);
    try (Run run = new Run(PendingResult.at(output, false), options, progress -> {})) {
      run.publish(run.analyse(input, List.of(analysis)));
    }
    return Result.read(output);
  }
}
