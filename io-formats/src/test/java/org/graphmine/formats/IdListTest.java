package org.graphmine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IdListTest {
  @Test
  void severalMegabytesOfNamesComeBackAmongNumbers() {
    Random random = new Random(3);
    IdList list = new IdList();
    Map<Integer, String> oracle = new HashMap<>();
    for (int i = 0; i < 3000; i++) {
      String text = RandomIds.any(random) + (i % 20 == 0 ? "x".repeat(random.nextInt(60_000)) : "");
      oracle.put(list.add(VertexId.of(text)), text);
    }
    assertThat(list.size()).isEqualTo(3000).isEqualTo(oracle.size());
    VertexId reused = new VertexId();
    oracle.forEach(
        (index, text) -> {
          assertThat(list.get(index, reused)).hasToString(text);
          assertThat(list.holds(index, VertexId.of(text))).isTrue();
          assertThat(list.holds(index, VertexId.of(text + "0"))).isFalse();
        });
  }

  @ParameterizedTest
  @EnumSource
  void sortsPlainNumbersOfAnySignAndSize(IdOrder order) {
    assertSorts(order, random -> Long.toString(random.nextLong() >> random.nextInt(64)));
  }

  @ParameterizedTest
  @EnumSource
  void sortsSmallNumbers(IdOrder order) {
    assertSorts(order, random -> Integer.toString(random.nextInt(4000)));
  }

  @ParameterizedTest
  @EnumSource
  void sortsIntegersOfAnySpelling(IdOrder order) {
    assertSorts(order, RandomIds::integer);
  }

  private static void assertSorts(IdOrder order, Function<Random, String> texts) {
    Random random = new Random(4);
    List<VertexId> ids =
        Stream.generate(() -> texts.apply(random))
            .limit(3000)
            .distinct()
            .map(VertexId::of)
            .toList();
    IdList list = new IdList();
    ids.forEach(list::add);
    assertThat(Arrays.stream(list.sortedIndices(order)).mapToObj(ids::get).toList())
        .isEqualTo(ids.stream().sorted(order).toList());
  }
}
