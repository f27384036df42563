package org.graphmine.engine.block.csr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.parallel.ThreadPool;
import org.junit.jupiter.api.Test;

class UnsortedEdgesTest {
  private static final int VERTICES = 200;

  @Test
  void sortingInPartsGivesTheSameRows() {
    assertThat(rows(3)).usingRecursiveComparison().isEqualTo(rows(1));
  }

  @Test
  void occurrencesAreCountedBeyondAByte() {
    int[] ends = new int[256 + 1000];
    Arrays.fill(ends, 256, ends.length, EdgeEnd.of(2, EdgeEnd.IN));
    try (ThreadPool threads = new ThreadPool(2, 16)) {
      Occurrences counts = new Occurrences(new EdgeBatch[] {batch(ends), batch(ends)}, 3, threads);

      assertThat(IntStream.range(0, 3).mapToLong(counts::of)).containsExactly(512L, 0L, 2000L);
    }
  }

  private static PackedRows rows(int parts) {
    Random random = new Random(1);
    EdgeBatch[] batches = new EdgeBatch[10];
    Arrays.setAll(batches, at -> batch(random.ints(1000, 0, 4 * VERTICES).toArray()));
    int[] slotOf = IntStream.range(0, VERTICES).map(index -> VERTICES - 1 - index).toArray();
    try (ThreadPool threads = new ThreadPool(2, 64)) {
      return new UnsortedEdges(EdgeValue.NONE, batches, parts)
          .toRows(slotOf, VERTICES, VERTICES, threads);
    }
  }

  private static EdgeBatch batch(int[] ends) {
    EdgeBatch batch =
        new EdgeBatch(new byte[Integer.BYTES * ends.length], ends.length, new double[0]);
    batch.copyFrom(ends);
    return batch;
  }
}
