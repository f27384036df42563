package org.graphmine.engine.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpikesTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 10, 60, 400})
  void theDegreesOfARandomGraphHaveNoSpike(double mean) {
    SplittableRandom random = new SplittableRandom(4);
    long[] degrees = LongStream.generate(() -> poisson(mean, random)).limit(30_000).toArray();

    assertThat(spikes(degrees, 0).toSummary()).isEmpty();
  }

  @Test
  void aSpikeThatIsSpreadOverTwoSharesIsFoundWithItsSmallestIds() {
    long[] share =
        LongStream.concat(LongStream.generate(() -> 17).limit(8), LongStream.range(1, 30))
            .toArray();

    assertThat(spikes(share, 100).toSummary()).isEmpty();
    assertThat(spikes(share, 100).merge(spikes(share, 200)).merge(spikes(share, 0)).toSummary())
        .singleElement()
        .satisfies(
            spike -> {
              assertThat(
                      List.of(
                          spike.getLong("lowest"),
                          spike.getLong("count"),
                          spike.getLong("expected")))
                  .containsExactly(17L, 27L, 3L);
              assertThat(spike.getList("examples", String.class)).containsExactly("0", "1", "2");
            });
  }

  private static long poisson(double mean, SplittableRandom random) {
    long arrivals = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      arrivals++;
    }
    return arrivals;
  }

  private static Spikes spikes(long[] values, int firstId) {
    IdList ids = new IdList();
    IntStream.range(0, values.length).forEach(row -> ids.add(VertexId.of(firstId + row)));
    return Spikes.of(values, new ResultTable(ids).vertexColumn(), IdOrder.BY_VALUE);
  }
}
