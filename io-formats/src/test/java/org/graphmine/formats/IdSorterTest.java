package org.graphmine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdSorterTest {
  private static final List<String> PREFIXES =
      List.of("", "-", "a", "user", "é", "\uD83D\uDE00", "http://example.org/".repeat(20));

  @ParameterizedTest
  @ValueSource(longs = {1, 300, 4000, 1L << 40, Long.MAX_VALUE})
  void numbersAreSortedHoweverDenseOrRepeated(long bound) {
    for (boolean distinct : new boolean[] {true, false}) {
      assertSorts(IdOrder.BY_VALUE, distinct, random -> "" + random.nextLong(-bound, bound));
    }
  }

  @Test
  void namesAndNumbersAreSortedByCodePoint() {
    assertSorts(
        IdOrder.BY_CODE_POINT,
        false,
        random -> PREFIXES.get(random.nextInt(PREFIXES.size())) + random.nextInt(20_000));
  }

  private static void assertSorts(IdOrder order, boolean distinct, Function<Random, String> draw) {
    Random random = new Random(5);
    Stream<VertexId> drawn = Stream.generate(() -> VertexId.of(draw.apply(random))).limit(3000);
    List<VertexId> ids = (distinct ? drawn.distinct() : drawn).toList();
    IdList list = new IdList();
    ids.forEach(list::add);

    int[] sorted = list.sortedIndices(order, 1, ids.size());

    assertThat(Arrays.stream(sorted).distinct().count()).isEqualTo(ids.size() - 1);
    assertThat(Arrays.stream(sorted).mapToObj(ids::get).toList())
        .isEqualTo(ids.stream().skip(1).sorted(order).toList());
  }
}
