package org.graphmine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdDictionaryTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 1 << 20})
  void numbersIdsInOrderOfFirstOccurrenceLikeAHashMap(int smallLimit) {
    Random random = new Random(smallLimit);
    IdDictionary dictionary = new IdDictionary(smallLimit);
    Map<String, Integer> oracle = new HashMap<>();
    for (int step = 0; step < 30_000; step++) {
      String text = RandomIds.any(random);
      assertThat(dictionary.find(VertexId.of(text)))
          .isEqualTo(oracle.getOrDefault(text, IdDictionary.ABSENT));
      oracle.putIfAbsent(text, oracle.size());
      assertThat(dictionary.intern(VertexId.of(text))).isEqualTo(oracle.get(text));
    }
    assertThat(dictionary.size()).isEqualTo(oracle.size());
    oracle.forEach(
        (text, index) -> assertThat(dictionary.ids().get(index, new VertexId())).hasToString(text));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 1 << 20})
  void aBatchGetsTheSameIndicesAsSingleCalls(int smallLimit) {
    Random random = new Random(smallLimit);
    IdDictionary dictionary = new IdDictionary(smallLimit);
    Map<String, Integer> oracle = new HashMap<>();
    VertexId[] batch = new VertexId[64];
    int[] indices = new int[batch.length];
    for (int round = 0; round < 1000; round++) {
      Arrays.setAll(batch, i -> VertexId.of(RandomIds.any(random)));
      int count = random.nextInt(batch.length + 1);
      dictionary.internAll(batch, count, indices);
      for (int i = 0; i < count; i++) {
        oracle.putIfAbsent(batch[i].toString(), oracle.size());
        assertThat(indices[i]).isEqualTo(oracle.get(batch[i].toString()));
      }
    }
    assertThat(dictionary.size()).isEqualTo(oracle.size());
  }

  @Test
  void idsWhoseHashesCollideStayDistinct() {
    // By the birthday bound, about 30 pairs of these share the 32 bits that the table keeps.
    int count = 500_000;
    IdDictionary dictionary = new IdDictionary(0);
    for (int i = 0; i < count; i++) {
      dictionary.intern(VertexId.of("v" + i));
    }
    assertThat(dictionary.size()).isEqualTo(count);
  }
}
