package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.testing.Hops;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.graphmine.testing.WeightedArcs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link AnalyzeIT} leaves out of the vertex engine, which cannot run without Giraph. */
@Tag(Graphmine.SLOW)
class VertexEngineIT {
  private static final String ONE_WORKER = " --workers 1 --engine vertex";
  private static final String TWO_WORKERS = " --workers 2 --engine vertex";

  private final Path folder;
  private final Path edges;
  private final Graphmine graphmine;

  VertexEngineIT(@TempDir Path folder) {
    this.folder = folder;
    this.edges = folder.resolve("edges.txt");
    this.graphmine = Graphmine.in(folder);
  }

  @Test
  void pageRankAloneLoadsArcsOneWayAndConverges() throws IOException {
    TestGraph graph = TestGraph.menagerie();
    graph.writeTo(edges);
    TestResult result =
        graphmine.result("pagerank edges.txt --damping 0.5 --tolerance 1e-11" + TWO_WORKERS);

    result.assertColumn("pagerank", graph.pageRank(0.5, 100));
    assertThat(result.at("pagerank.converged").booleanValue()).isTrue();
    Oracle.assertArcsWereLoadedOneWay(result, graph);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pagerank", "analyze --undirected"})
  void weightsOfRepeatedArcsAddUp(String verb) throws IOException {
    Files.write(edges, WeightedArcs.lines());

    graphmine
        .result(verb + " edges.txt --weighted --iterations 10" + ONE_WORKER)
        .assertColumn("pagerank", WeightedArcs.pageRank(verb.contains("--undirected"), 10));
  }

  @Test
  void aWalkReturnsFromSinksToItsSeedsAndRefusesAnUnknownOne() throws IOException {
    TestGraph.directed().arcs("unreached a", "a sink", "b sink").writeTo(edges);
    String walk =
        "rwr edges.txt --damping 0.5 --tolerance 1e-12" + ONE_WORKER + " --from a --from ";

    graphmine
        .result(walk + "b")
        .assertColumn("rwr", Map.of("unreached", 0.0, "a", 1 / 3.0, "b", 1 / 3.0, "sink", 1 / 3.0));
    assertThat(graphmine.run(walk + "nobody").assertFailedWith(2))
        .contains("'nobody' is not a vertex");
  }

  @Test
  void anExactSearchInSeveralBatchesFollowsTheArcs() throws IOException {
    TestGraph.directed().path("p", 12).pairs(6000).writeTo(edges);

    TestResult result =
        graphmine.result("diameter edges.txt --exact --directed --memory 100m" + TWO_WORKERS);
    Oracle.assertDistancesOfPathAndPairs(result, 12, 6000);
    assertThat(result.count("run.phases.diameter.supersteps"))
        .as("more supersteps than one batch takes")
        .isGreaterThan(2 * 12);
  }

  /** Parameters and a program that no verb offers, so this goes through the library. */
  @Test
  void manyRoundsOfTrianglesAUsersProgramAndDirectedSketchesShareAJob() throws IOException {
    int road = 20;
    TestGraph graph = TestGraph.menagerie().path("road", road).arcs("0 road0");
    graph.writeTo(edges);
    Diameter sketches = new Diameter(Diameter.Method.FM, 256, true);
    org.graphmine.api.Graphmine.graph(edges.toString())
        .running(new RunOptions().engine(Engine.VERTEX).workers(2))
        .run(folder.resolve("out").toString(), new Triangles(2000), Hops.from("0"), sketches);

    TestResult result = TestResult.read(folder.resolve("out"));
    Oracle.assertTriangles(result, graph);
    assertThat(result.count("run.phases.triangles.supersteps")).isGreaterThan(10);
    result.assertColumn("hops", graph.distancesFrom("0"));
    assertThat(result.at("hops.converged").booleanValue()).isTrue();
    assertThat(result.count("hops.iterations")).isGreaterThanOrEqualTo(road);
    TestResult onBlocks = InProcessJob.of(graph, sketches).run(Parallelism.SEQUENTIAL);
    assertThat(result.at("diameter")).isEqualTo(onBlocks.at("diameter"));
    assertThat(result.column("radius")).isEqualTo(onBlocks.column("radius"));
  }
}
