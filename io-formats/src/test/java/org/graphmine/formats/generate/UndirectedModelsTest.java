package org.graphmine.formats.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndirectedModelsTest {
  private record Edge(int low, int high) {}

  /** The edges, which must have no loop and no repeat. */
  private static Set<Edge> edges(GraphModel model, long seed) throws IOException {
    Set<Edge> edges = new HashSet<>();
    model.generate(
        new SplittableRandom(seed),
        (a, b) ->
            assertThat(a != b && edges.add(new Edge((int) Math.min(a, b), (int) Math.max(a, b))))
                .isTrue());
    return edges;
  }

  @Test
  void hiddenPartitionHasTheExpectedEdgeDensities() throws IOException {
    HiddenPartition model = new HiddenPartition(600, 4, 0.4, 0.1);
    int[] truth = model.truth(new SplittableRandom(1)).orElseThrow().values();
    Set<Edge> edges = edges(model, 1);
    double inside =
        (double) edges.stream().filter(edge -> truth[edge.low] == truth[edge.high]).count();
    assertThat(inside).isCloseTo(0.4 * 4 * 150 * 149 / 2, withinPercentage(2));
    assertThat(edges.size() - inside).isCloseTo(0.1 * 6 * 150 * 150, withinPercentage(3));
    assertThat(edges.equals(edges(model, 1))).isTrue();
    assertThat(edges.equals(edges(model, 2))).isFalse();
  }

  @Test
  void clustersWithProbabilityOneAreCliques() throws IOException {
    assertThat(edges(new HiddenPartition(10, 3, 1, 0), 1)).hasSize(3 + 3 + 6);
  }

  @Test
  void theTruthNamesOnlyVerticesOfTheEdgeList(@TempDir Path folder) throws IOException {
    GeneratedGraph.write(new HiddenPartition(200, 2, 0.01, 0), 1, LocalFile.of(folder));
    List<String> ends =
        Files.readAllLines(folder.resolve("edges.txt")).stream()
            .skip(1)
            .flatMap(line -> Arrays.stream(line.split("\t")))
            .distinct()
            .toList();
    assertThat(
            Files.readAllLines(folder.resolve("vertices.tsv")).stream()
                .skip(1)
                .map(line -> line.substring(0, line.indexOf('\t'))))
        .hasSizeLessThan(200)
        .containsExactlyInAnyOrderElementsOf(ends);
  }

  @Test
  void chungLuHasItsMeanDegreeAndItsTail() throws IOException {
    int[] degrees = new int[50_000];
    for (Edge edge : edges(new ChungLu(degrees.length, 10, 2.5), 1)) {
      degrees[edge.low]++;
      degrees[edge.high]++;
    }
    assertThat(Arrays.stream(degrees).average().orElseThrow()).isCloseTo(10, withinPercentage(1));
    double tailRatio =
        Arrays.stream(degrees).filter(d -> d >= 30).count()
            / (double) Arrays.stream(degrees).filter(d -> d >= 90).count();
    assertThat(1 + Math.log(tailRatio) / Math.log(3)).isBetween(2.4, 2.75);
  }

  @Test
  void impossibleParametersAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new HiddenPartition(5, 6, 0.8, 0.5));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new HiddenPartition(5, 2, Double.NaN, 0.5));
    assertThatIllegalArgumentException().isThrownBy(() -> new HiddenPartition(5, 5, 1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new ChungLu(10, 9.5, 2.5));
    assertThatIllegalArgumentException().isThrownBy(() -> new ChungLu(10, 3, 2));
  }
}
