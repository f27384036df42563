package org.graphmine.engine.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopVerticesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 100})
  void anyNumberOfSharesGivesTheHighestTwentyWithTiesToTheSmallerId(int shares) {
    Random random = new Random(shares);
    long[] values = random.longs(600, 0, 40).toArray();
    List<Integer> vertices = new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
    Collections.shuffle(vertices, random);

    TopVertices top = TopVertices.of(new IdList(), new long[0], IdOrder.BY_VALUE);
    int size = values.length / shares;
    for (int from = 0; from < values.length; from += size) {
      List<Integer> share = vertices.subList(from, from + size);
      IdList ids = new IdList();
      share.forEach(vertex -> ids.add(VertexId.of(vertex)));
      top =
          top.merge(
              TopVertices.of(
                  ids,
                  share.stream().mapToLong(vertex -> values[vertex]).toArray(),
                  IdOrder.BY_VALUE));
    }

    assertThat(top.toSummary())
        .map(entry -> entry.getString("vertex") + "=" + entry.getLong("value"))
        .isEqualTo(
            vertices.stream()
                .sorted(
                    Comparator.<Integer>comparingLong(vertex -> -values[vertex])
                        .thenComparing(vertex -> vertex))
                .limit(20)
                .map(vertex -> vertex + "=" + values[vertex])
                .toList());
  }

  @Test
  void tiesAmongNamesGoByCodePoint() {
    IdList ids = new IdList();
    Stream.of("9", "a", "10", "z").map(VertexId::of).forEach(ids::add);
    assertThat(
            TopVertices.of(ids, new double[] {0.2, 0.2, 0.2, 0.4}, IdOrder.BY_CODE_POINT)
                .toSummary())
        .map(entry -> entry.getString("vertex"))
        .containsExactly("z", "10", "9", "a");
  }
}
