package org.graphmine.engine.gimv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowMergerTest {
  private static final int SLOTS = 700;
  private static final int ROWS = 100;

  /** Sets of up to 64 members, in one word. */
  private static final class Bits implements SketchProgram {
    private static final long serialVersionUID = 1;
    private int merged;

    @Override
    public int words() {
      return 1;
    }

    @Override
    public void combineAll(long[] fold, long[] sketches, int[] slots, int count) {
      merged += count;
      Arrays.stream(slots, 0, count).forEach(slot -> fold[0] |= sketches[slot]);
    }

    @Override
    public void initial(VertexId id, long[] sketches, int at) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Meter newMeter() {
      throw new UnsupportedOperationException();
    }
  }

  private static RowMerger merger(Bits program, Adjacency rows, Frontier changed, long[] sketches) {
    long[] upperBound = RowMerger.upperBound(program, changed, sketches, new ThreadPool(1, 16));
    return new RowMerger(program, rows, changed, sketches, upperBound);
  }

  @ParameterizedTest(name = "{0} members")
  @ValueSource(ints = {1, 8, 64})
  void aFoldIsTheUnionWithAllChangedNeighboursThoughRowsAreCutShort(int members) {
    Random random = new Random(members);
    long[] sketches = random.ints(SLOTS, 0, members).mapToLong(bit -> 1L << bit).toArray();
    int[] slots = random.ints(0, SLOTS).distinct().limit(SLOTS).toArray();
    int[] from = random.ints(ROWS, 0, SLOTS).toArray();
    int[] to = Arrays.stream(from).map(start -> random.nextInt(start, SLOTS + 1)).toArray();
    Adjacency rows = new Adjacency(from, to, slots);
    Frontier changed = new Frontier(rows, SLOTS);
    boolean[] isChanged = new boolean[SLOTS];
    random
        .ints(0, SLOTS)
        .distinct()
        .limit(SLOTS / 2)
        .forEach(
            slot -> {
              changed.add(slot);
              isChanged[slot] = true;
            });

    RowMerger merger = merger(new Bits(), rows, changed, sketches);
    for (int row = 0; row < ROWS; row++) {
      long union =
          Arrays.stream(slots, from[row], to[row])
              .filter(slot -> isChanged[slot])
              .mapToLong(slot -> sketches[slot])
              .reduce(sketches[row], (a, b) -> a | b);
      long[] fold = {sketches[row]};
      assertThat(merger.grows(row, fold)).isEqualTo(union != sketches[row]);
      assertThat(fold).containsExactly(union);
    }
  }

  @Test
  void aHubThatHoldsAllThatChangedReadsNoneOfItsRow() {
    Adjacency hub =
        new Adjacency(new int[] {0}, new int[] {SLOTS}, IntStream.range(0, SLOTS).toArray());
    long[] sketches = new Random(1).longs(SLOTS).toArray();
    sketches[0] = -1;
    Frontier changed = new Frontier(hub, SLOTS);
    IntStream.range(1, SLOTS).forEach(changed::add);
    Bits program = new Bits();
    RowMerger merger = merger(program, hub, changed, sketches);
    program.merged = 0;

    assertThat(merger.grows(0, new long[1])).isFalse();
    assertThat(program.merged).as("only the ceiling").isOne();
  }
}
