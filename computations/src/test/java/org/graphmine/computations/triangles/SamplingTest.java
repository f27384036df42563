package org.graphmine.computations.triangles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingTest {
  private static long[] hashes(int vertices, long seed) {
    return LongStream.range(0, vertices).map(id -> VertexId.of(id).hash(seed)).toArray();
  }

  private static Adjacency clique(int size) {
    int[] from = IntStream.range(0, size).map(v -> v * (size - 1)).toArray();
    int[] to = Arrays.stream(from).map(start -> start + size - 1).toArray();
    int[] slots =
        IntStream.range(0, size)
            .flatMap(v -> IntStream.range(0, size).filter(w -> w != v))
            .toArray();
    return new Adjacency(from, to, slots);
  }

  @ParameterizedTest
  @CsvSource({"SPARSIFY, 0.015625", "COLORFUL, 0.0625"})
  void aTriangleSurvivesAsOftenAsTheTheorySays(Estimator estimator, double expected) {
    SamplePlan sample = new SamplePlan(estimator, 0.25, SamplePlan.ALL);
    int seeds = 200_000;
    double survived = 0;
    for (int seed = 0; seed < seeds; seed++) {
      long[] h = hashes(3, seed);
      survived +=
          sample.keeps(h[0], h[1]) && sample.keeps(h[1], h[2]) && sample.keeps(h[2], h[0]) ? 1 : 0;
    }
    assertThat(survived / seeds).isCloseTo(expected, withinPercentage(6));
    assertThat(sample.survival()).isEqualTo(expected);
  }

  @Test
  void theSketchFindsThePairsThatShareAnEdgeOfAClique() {
    int n = 60;
    long[] h = hashes(n, 1);
    SampledTriangles[] halves = {new SampledTriangles(), new SampledTriangles()};
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          halves[a % 2].add(h[a], h[b], h[c]);
        }
      }
    }
    double pairs = n * (n - 1) / 2.0 * (n - 2) * (n - 3);
    assertThat(halves[0].merge(halves[1]).pairsSharingAnEdge())
        .isCloseTo(pairs, withinPercentage(15));
  }

  @Test
  void everyWedgeIsDrawnEquallyOften() {
    int n = 12;
    ThreadPool threads = new ThreadPool(1, 16);
    long[] degrees = LongStream.range(0, n).toArray();
    Map<List<Integer>, Integer> draws = new LinkedHashMap<>();
    for (int seed = 0; seed < 20_000; seed++) {
      new WedgeSampler(clique(n), degrees, hashes(n, seed), threads)
          .draw(0.15, 1, (a, b, c) -> draws.merge(List.of(a, b, c), 1, Integer::sum), threads);
    }
    assertThat(draws).hasSize(n * (n - 1) * (n - 2) / 6);
    draws.forEach(
        (wedge, count) -> {
          assertThat(wedge).isSorted();
          assertThat(count).isCloseTo(3000, withinPercentage(8));
        });
  }

  @Test
  void seeingNoTriangleLeavesRoomForThoseOfADroppedEdge() {
    Estimate estimate =
        Estimate.ofCount(
            new SamplePlan(Estimator.SPARSIFY, 0.5, SamplePlan.ALL), new SampledTriangles(), 1000);
    assertThat(estimate.low()).isZero();
    assertThat(estimate.high()).isGreaterThan(1000);
    assertThat(estimate.relativeError()).isInfinite();
  }

  @Test
  void theSecondHighestDegreeMayLieInEitherBlock() {
    DegreeStatistics hub = DegreeStatistics.of(new long[] {2, 9, 4});
    assertThat(hub.merge(DegreeStatistics.of(new long[] {7, 1})).maxTrianglesPerEdge(1))
        .isEqualTo(7);
    assertThat(hub.merge(DegreeStatistics.of(new long[] {3})).maxTrianglesPerEdge(1)).isEqualTo(4);
  }
}
