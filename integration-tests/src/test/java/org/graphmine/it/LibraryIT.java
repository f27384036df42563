package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Analyses as a programmer runs them, with parameters and programs that no verb offers. */
class LibraryIT {
  /** There is a block for each core, and some steps of the road must stay inside one. */
  private static final int ROAD = 20 + 10 * Runtime.getRuntime().availableProcessors();

  private static final TestGraph GRAPH = TestGraph.menagerie().path("road", ROAD).arcs("0 road0");
  private static final Map<Engine, Result> RESULTS = new EnumMap<>(Engine.class);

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

  @BeforeAll
  @Timeout(value = 5, unit = TimeUnit.MINUTES)
  static void runOnBothEngines(@TempDir Path folder) throws IOException {
    Path file = GRAPH.writeTo(folder.resolve("edges.txt"));
    InputPlan input =
        InputPlan.of(List.of(NamedLocation.local(file.toString())), new ReadOptions());
    for (Engine engine : Engine.values()) {
      List<Analysis> analyses =
          List.of(
              new Triangles(engine == Engine.BLOCK ? 200 : 2000),
              new ScalarGimv("hops", new Hops("0"), Convergence.fixedPoint()));
      Path output = folder.resolve(engine.name());
      RunOptions options = new RunOptions().engine(engine).workers(2);
      try (Run run = new Run(PendingResult.at(output, false), options, progress -> {})) {
        run.publish(run.analyse(input, analyses));
      }
      RESULTS.put(engine, Result.read(output));
    }
  }

  @ParameterizedTest
  @EnumSource
  void trianglesSentInManyRoundsAreEachCountedOnce(Engine engine) {
    Result result = RESULTS.get(engine);
    result.assertColumn("triangles", GRAPH.triangles());
    assertThat(result.count("run.phases.triangles.supersteps")).isGreaterThan(10);
  }

  @ParameterizedTest
  @EnumSource
  void anIdempotentProgramFindsHopCounts(Engine engine) {
    Result result = RESULTS.get(engine);
    Map<String, Integer> hops = TestGraph.hops(GRAPH.distinctArcs(), "0");
    assertThat(GRAPH.perVertex(vertex -> result.cell(vertex, "hops")))
        .isEqualTo(
            GRAPH.perVertex(
                vertex -> hops.containsKey(vertex) ? hops.get(vertex) : Double.POSITIVE_INFINITY));
    assertThat(result.at("hops.converged").booleanValue()).isTrue();
  }

  @Test
  void diagonalIterationTakesSeveralHopsInOneSuperstep() {
    assertThat(RESULTS.get(Engine.BLOCK).count("hops.iterations")).isLessThan(ROAD);
    assertThat(RESULTS.get(Engine.VERTEX).count("hops.iterations")).isGreaterThanOrEqualTo(ROAD);
  }
}
