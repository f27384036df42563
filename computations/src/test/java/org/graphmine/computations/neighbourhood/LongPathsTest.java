package org.graphmine.computations.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.result.Interval;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.Summary;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongPathsTest {
  private static final int SEEDS = 100;
  private static final int FEW_SOURCES = 32;
  private static final Diameter DIRECTED = new Diameter(Diameter.Method.AUTO, 16, true);

  private static TestGraph withGrid(TestGraph graph, int rows, int columns) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        String cell = "g" + row + "_" + column;
        if (row > 0) {
          graph.arcs(cell + " g" + (row - 1) + "_" + column);
        }
        if (column > 0) {
          graph.arcs(cell + " g" + row + "_" + (column - 1));
        }
      }
    }
    return graph;
  }

  static List<Named<TestGraph>> shapes() {
    return List.of(
        named("a chain", TestGraph.undirected().path("p", 400)),
        named("a grid", withGrid(TestGraph.undirected(), 12, 40)),
        named(
            "several components",
            withGrid(TestGraph.undirected(), 10, 20).path("p", 150).path("q", 25).pairs(40)),
        named(
            "a thin tail on a core",
            withGrid(TestGraph.undirected(), 3, 3)
                .star("s", 500)
                .path("p", 12)
                .arcs("p0 s1", "p11 g0_0")),
        named("a directed chain", TestGraph.directed().path("p", 400)));
  }

  /** Samples with many seeds in one job, and counts the intervals that hold the truth. */
  private record Trials(
      String name, List<String> columns, boolean directed, double effective, double average)
      implements BlockAnalysis {
    @Override
    public Step onBlock(Block block, Step then) {
      return trial(block, 1, 0, 0, then);
    }

    private Step trial(Block block, int seed, int effectiveHits, int averageHits, Step then) {
      if (seed > SEEDS) {
        block.reporter().summary().put("effective", effectiveHits).put("average", averageHits);
        return then;
      }
      Block reseeded =
          new Block(
              block.index(),
              block.blocks(),
              block.graph(),
              block.links(),
              block.boundary(),
              new ResultTable(block.results().ids()),
              block.reporter().discarding(),
              seed);
      Summary summary = reseeded.reporter().summary();
      return DistanceSteps.fromSources(
          reseeded,
          FEW_SOURCES,
          directed,
          superstep ->
              trial(
                  block,
                  seed + 1,
                  effectiveHits + hit(summary, DiameterResult.EFFECTIVE_INTERVAL, effective),
                  averageHits + hit(summary, DiameterResult.AVERAGE_DISTANCE_INTERVAL, average),
                  then));
    }

    private static int hit(Summary summary, String key, double truth) {
      return Interval.find(summary, key).orElseThrow().contains(truth) ? 1 : 0;
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shapes")
  void theIntervalsCoverTheTruthInNinetyOfAHundredSeeds(TestGraph graph) throws IOException {
    boolean directed = !graph.isUndirected();
    long[] pairs =
        TestGraph.neighbourhoodFunction(directed ? graph.distinctArcs() : graph.simple());
    NeighbourhoodFunction truth =
        NeighbourhoodFunction.of(Arrays.stream(pairs).asDoubleStream().toArray());
    Trials trials =
        new Trials(
            "trials", List.of(), directed, truth.effectiveDiameter(), truth.averageDistance());
    TestResult hits = InProcessJob.of(graph, trials).run(Parallelism.SEQUENTIAL);

    assertThat(hits.count("effective")).isGreaterThanOrEqualTo(90);
    assertThat(hits.count("average")).isGreaterThanOrEqualTo(90);
  }

  @ParameterizedTest(name = "directed: {0}")
  @ValueSource(booleans = {false, true})
  void componentsNoLargerThanTheSampleAreExact(boolean directed) throws IOException {
    TestGraph graph = TestGraph.menagerie().lone("alone");
    Diameter diameter = (directed ? DIRECTED : new Diameter()).withSources(5000);
    TestResult result = InProcessJob.of(graph, diameter).run(new Parallelism(2, 2));

    Oracle.assertExactDistances(result, directed ? graph.distinctArcs() : graph.simple());
    assertThat(result.at("diameter.exact").booleanValue()).isTrue();
  }

  @Test
  void aLongChainIsSampledWithoutAnOption() throws IOException {
    int length = 5000;
    TestGraph graph = TestGraph.undirected().path("p", length).path("q", 20).lone("alone");
    TestResult result = InProcessJob.of(graph, new Diameter()).run(Parallelism.SEQUENTIAL);

    assertThat(result.text("diameter.sketch")).isEqualTo("none");
    assertThat(result.real("diameter.average_distance"))
        .isCloseTo(length / 3.0, withinPercentage(5));
    assertThat(result.cell("p0", "radius")).isCloseTo(0.9 * length, withinPercentage(7));
    assertThat(result.cell("q0", "radius")).isEqualTo(17);
    assertThat(result.cell("alone", "radius")).isZero();
  }

  /** The first sweep starts at "m", in the middle, so only the second finds the length. */
  @ParameterizedTest(name = "{0} hops")
  @ValueSource(ints = {Diameter.SMALL_WORLD_HOPS, Diameter.SMALL_WORLD_HOPS + 1})
  void theMethodChangesPastSixtyFourHops(int hops) throws IOException {
    TestGraph graph =
        TestGraph.undirected()
            .path("p", 25)
            .path("q", hops - 25)
            .arcs("m p0", "m q0")
            .star("s", Diameter.SMALL_GRAPH);
    TestResult result = InProcessJob.of(graph, new Diameter()).run(Parallelism.SEQUENTIAL);

    assertThat(result.text("diameter.sketch"))
        .isEqualTo(hops > Diameter.SMALL_WORLD_HOPS ? "none" : "hll");
  }

  @Test
  void aSmallGraphIsExactPastTheCapOnHops() throws IOException {
    TestGraph graph = TestGraph.undirected().path("p", Diameter.MAX_HOPS + 20);

    Oracle.assertExactDistances(
        InProcessJob.of(graph, new Diameter()).run(Parallelism.SEQUENTIAL), graph.simple());
  }

  @Test
  void sourcesTakeOverWhereOnlyTheDirectedPathsAreLong() throws IOException {
    TestGraph graph = TestGraph.directed().path("p", 400).pairs(Diameter.SMALL_GRAPH / 2);
    IntStream.range(0, 400).forEach(vertex -> graph.arcs("p" + vertex + " sink"));
    TestResult result = InProcessJob.of(graph, DIRECTED).run(Parallelism.SEQUENTIAL);

    assertThat(result.at("diameter.converged").booleanValue()).isTrue();
    assertThat(result.count("diameter.longest_at_least")).isBetween(380L, 399L);
  }

  /** Rings with a few chords, in which the bounds settle little, beside a random tree. */
  @Test
  void theLongestIsTheTrueDiameter() throws IOException {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      int size = 20 + random.nextInt(30);
      TestGraph graph = TestGraph.undirected().path("p", size).arcs("p0 p" + (size - 1));
      for (int chord = 0; chord < seed % 6; chord++) {
        graph.arcs("p" + random.nextInt(size) + " p" + random.nextInt(size));
      }
      IntStream.range(1, 40).forEach(at -> graph.arcs("t" + at + " t" + random.nextInt(at)));
      TestResult result =
          InProcessJob.of(graph, new Diameter().withSources(16).withLongest())
              .run(seed == 0 ? new Parallelism(3, 2) : Parallelism.SEQUENTIAL);

      assertThat(result.count("diameter.longest"))
          .as("seed %d", seed)
          .isEqualTo(TestGraph.neighbourhoodFunction(graph.simple()).length - 1);
    }
  }

  @Test
  void tooFewSourcesAndTheLongestAlongArcsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Diameter().withSources(15));
    assertThatIllegalArgumentException().isThrownBy(DIRECTED::withLongest);
  }
}
