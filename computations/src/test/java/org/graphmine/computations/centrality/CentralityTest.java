package org.graphmine.computations.centrality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphmine.formats.ReadOptions;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CentralityTest {
  private static Map<String, Map<String, Double>> truthOf(TestGraph graph) {
    return Map.of(
        "harmonic", new HarmonicCentrality<>(graph.simple(), false, false).getScores(),
        "betweenness", new BetweennessCentrality<>(graph.simple()).getScores());
  }

  @Test
  void smallGraphGetsTheValuesOfJGraphT() throws IOException {
    TestGraph graph =
        TestGraph.directed().skewed("s", 120, 500).wheel("w", 7).path("p", 9).pairs(3).lone("x");
    TestResult result = InProcessJob.of(graph, new Centrality()).runWithEveryParallelism();
    truthOf(graph).forEach(result::assertColumn);
    assertThat(result.at("centrality.exact").asBoolean()).isTrue();
    assertThat(result.real("betweenness.top_errors.0")).isZero();
  }

  @Test
  void sampleIsTheSameOnAnyBlocksAndSmallComponentsAreExact() throws IOException {
    TestGraph graph = TestGraph.directed().skewed("s", 120, 500).arcs("a b", "b c", "c d");
    TestResult result = InProcessJob.of(graph, new Centrality(16)).runWithEveryParallelism();
    assertThat(result.at("centrality.exact").asBoolean()).isFalse();
    assertThat(result.cell("b", "betweenness")).isEqualTo(2);
    assertThat(result.cell("b", "harmonic")).isEqualTo(2.5);
  }

  /** Each of k diamonds in a row doubles the paths between the ends, here to 2^1100. */
  @Test
  void pathCountsBeyondTheRangeOfADoubleDoNotOverflow() throws IOException {
    int diamonds = 1100;
    List<String> edges = new ArrayList<>();
    for (int joint = 0; joint < 3 * diamonds; joint += 3) {
      for (int side = joint + 1; side <= joint + 2; side++) {
        edges.addAll(List.of(joint + " " + side, side + " " + (joint + 3)));
      }
    }
    TestResult result =
        InProcessJob.of(edges, new ReadOptions(), Centrality.exact()).run(Parallelism.SEQUENTIAL);
    for (int joint = 3; joint < 3 * diamonds; joint += 3) {
      // A joint parts all before it from all after it, and has half the paths across two diamonds.
      assertThat(result.cell(Integer.toString(joint), "betweenness"))
          .isCloseTo(joint * (3.0 * diamonds - joint) + 1, withinPercentage(1e-8));
    }
  }

  static Stream<TestGraph> sampledGraphs() {
    TestGraph grid = TestGraph.undirected();
    for (int vertex = 0; vertex < 15 * 15; vertex++) {
      grid.arcs(vertex + " " + (vertex + 15));
      if (vertex % 15 > 0) {
        grid.arcs(vertex + " " + (vertex - 1));
      }
    }
    return Stream.of(grid, TestGraph.directed().skewed("s", 300, 700));
  }

  @ParameterizedTest
  @MethodSource("sampledGraphs")
  void intervalOfTheTopVertexCoversTheTruthForNineSeedsInTen(TestGraph graph) throws IOException {
    List<TestResult> results = new ArrayList<>();
    for (int seed = 0; seed < 100; seed++) {
      results.add(
          InProcessJob.of(graph, new Centrality(64)).seed(seed).run(Parallelism.SEQUENTIAL));
    }
    truthOf(graph)
        .forEach(
            (name, truth) -> {
              int covered = 0;
              double relativeErrors = 0;
              for (TestResult result : results) {
                double value = result.real(name + ".top.0.value");
                double error = result.real(name + ".top_errors.0");
                double expected = truth.get(result.text(name + ".top.0.vertex"));
                covered += Math.abs(value - expected) <= error ? 1 : 0;
                relativeErrors += error / value;
              }
              assertThat(covered).as(name).isGreaterThanOrEqualTo(90);
              assertThat(relativeErrors / results.size()).as(name).isLessThan(0.6);
            });
  }
}
