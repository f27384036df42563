package org.graphmine.formats.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseRowsTest {
  private static int[] row(SparseRows rows, int row) {
    return Arrays.copyOfRange(rows.entries(), rows.starts()[row], rows.starts()[row + 1]);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 300})
  void groupingKeepsTheOrderWithinEachKey(int count) {
    int[] items = new Random(count).ints(count, 0, 1000).toArray();
    SparseRows groups = SparseRows.groupBy(items, 20, item -> item % 17);

    assertThat(groups.starts()).hasSize(21);
    IntStream.range(0, 20)
        .forEach(
            key ->
                assertThat(row(groups, key))
                    .isEqualTo(Arrays.stream(items).filter(item -> item % 17 == key).toArray()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void transposingListsTheRowsOfEachColumnAndSkipsGapsBetweenRows(int seed) {
    Random random = new Random(seed);
    int[] entries = random.ints(200, 0, 30).toArray();
    int[] from = IntStream.range(0, 20).map(row -> 10 * row).toArray();
    int[] to = Arrays.stream(from).map(start -> start + random.nextInt(11)).toArray();
    SparseRows transposed = SparseRows.transpose(from, to, entries, 30);

    IntStream.range(0, 30)
        .forEach(
            column ->
                assertThat(row(transposed, column))
                    .isEqualTo(
                        IntStream.range(0, 200)
                            .filter(at -> at < to[at / 10] && entries[at] == column)
                            .map(at -> at / 10)
                            .toArray()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void sortsThatShareRowsFillThemInListOrderWhicheverRunsFirst(int count) {
    int[] rowOf = new Random(count).ints(40L * count, 0, 9).toArray();
    List<CountingSort> sorts = Stream.generate(() -> new CountingSort(9)).limit(count).toList();
    for (int item = 0; item < rowOf.length; item++) {
      sorts.get(item / 40).count(rowOf[item]);
    }
    SparseRows rows = CountingSort.allocateShared(sorts);
    for (int sort = count - 1; sort >= 0; sort--) {
      for (int item = 40 * sort; item < 40 * (sort + 1); item++) {
        sorts.get(sort).place(rowOf[item], item);
      }
    }

    IntStream.range(0, 9)
        .forEach(
            row ->
                assertThat(row(rows, row))
                    .isEqualTo(
                        IntStream.range(0, rowOf.length)
                            .filter(item -> rowOf[item] == row)
                            .toArray()));
  }
}
