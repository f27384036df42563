package org.graphmine.formats.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RmatTest {
  private record Arc(long source, long target) {}

  @Test
  void theSeedAloneDecidesTheGraph() throws IOException {
    Rmat model = new Rmat(8, 4, 0.57, 0.19, 0.19);
    assertThat(arcs(model, 1)).isEqualTo(arcs(model, 1)).isNotEqualTo(arcs(model, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 10})
  void equalQuadrantsGiveTheRequestedArcsAndUseEveryId(int scale) throws IOException {
    List<Arc> arcs = arcs(new Rmat(scale, 20, 0.25, 0.25, 0.25), 3);
    assertThat(arcs).hasSize(20 << scale);
    assertThat(
            arcs.stream()
                .flatMapToLong(arc -> LongStream.of(arc.source, arc.target))
                .distinct()
                .sorted()
                .toArray())
        .isEqualTo(LongStream.range(0, 1 << scale).toArray());
  }

  /** The ids are shuffled, so the test checks statistics that do not depend on them. */
  @Test
  void hubsAndLoopsFollowTheQuadrantProbabilities() throws IOException {
    int scale = 5;
    double a = 0.55;
    double b = 0.25;
    double c = 0.05;
    List<Arc> arcs = arcs(new Rmat(scale, 4000, a, b, c), 4);
    assertShare(highestFrequency(arcs, arc -> arc), arcs, Math.pow(a, scale));
    assertShare(highestFrequency(arcs, Arc::source), arcs, Math.pow(a + b, scale));
    assertShare(highestFrequency(arcs, Arc::target), arcs, Math.pow(a + c, scale));
    assertShare(
        arcs.stream().filter(arc -> arc.source == arc.target).count(),
        arcs,
        Math.pow(1 - b - c, scale));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 16, 0.5, 0.2",
    "41, 16, 0.5, 0.2",
    "8, 0, 0.5, 0.2",
    "8, 16, -0.1, 0.2",
    "8, 16, 0.7, 0.2",
    "8, 16, NaN, 0.2"
  })
  void impossibleParametersAreRefused(int scale, int edgeFactor, double a, double side) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Rmat(scale, edgeFactor, a, side, side));
  }

  private static void assertShare(long count, List<Arc> arcs, double probability) {
    double deviation = Math.sqrt(arcs.size() * probability * (1 - probability));
    assertThat((double) count).isCloseTo(arcs.size() * probability, within(4 * deviation));
  }

  private static long highestFrequency(List<Arc> arcs, Function<Arc, Object> key) {
    return Collections.max(
        arcs.stream().collect(Collectors.groupingBy(key, Collectors.counting())).values());
  }

  private static List<Arc> arcs(Rmat model, long seed) throws IOException {
    List<Arc> arcs = new ArrayList<>();
    model.generate(
        new SplittableRandom(seed), (source, target) -> arcs.add(new Arc(source, target)));
    return arcs;
  }
}
