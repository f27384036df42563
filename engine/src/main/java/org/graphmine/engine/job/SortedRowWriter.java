package org.graphmine.engine.job;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;

/**
 * Writes a table with its rows in the order of their ids. All threads sort, and format the rows.
 */
final class SortedRowWriter {
  /** The text of this many rows is held in memory at a time. */
  private static final int ROWS_PER_WRITE = 1 << 17;

  private SortedRowWriter() {}

  static void write(
      ResultTable table, List<String> columns, IdOrder order, Location file, ThreadPool threads)
      throws IOException {
    int[] rows = sort(table.ids(), order, threads);
    try (OutputStream out = file.create()) {
      TsvWriter header = new TsvWriter(out);
      ResultTable.writeHeader(columns, header);
      header.flush();
      for (int first = 0; first < rows.length; first += ROWS_PER_WRITE) {
        int[] batch =
            Arrays.copyOfRange(rows, first, Math.min(rows.length, first + ROWS_PER_WRITE));
        for (ByteArrayOutputStream text :
            threads
                .split(batch.length, 2)
                .map((from, to) -> format(table, columns, batch, from, to))) {
          text.writeTo(out);
        }
      }
    }
  }

  /**
   * Each thread sorts a range, and the sorted runs are merged in pairs. Numbers are sorted at once,
   * which takes less time than a merge.
   */
  private static int[] sort(IdList ids, IdOrder order, ThreadPool threads) {
    if (ids.holdsOnlyNumbers()) {
      return ids.sortedIndices(order);
    }
    List<int[]> sorted =
        threads
            .stripes(ids.size(), ids.size(), 0)
            .map((from, to) -> ids.sortedIndices(order, from, to));
    while (sorted.size() > 1) {
      List<int[]> runs = sorted;
      sorted =
          threads
              .evenly(runs.size(), (runs.size() + 1) / 2)
              .map(
                  (from, to) ->
                      to - from == 1
                          ? runs.get(from)
                          : merge(runs.get(from), runs.get(from + 1), ids, order));
    }
    return sorted.get(0);
  }

  private static int[] merge(int[] left, int[] right, IdList ids, IdOrder order) {
    int[] merged = new int[left.length + right.length];
    VertexId leftId = new VertexId();
    VertexId rightId = new VertexId();
    for (int i = 0, j = 0; i + j < merged.length; ) {
      if (j == right.length
          || (i < left.length
              && order.compare(ids.get(left[i], leftId), ids.get(right[j], rightId)) < 0)) {
        merged[i + j] = left[i];
        i++;
      } else {
        merged[i + j] = right[j];
        j++;
      }
    }
    return merged;
  }

  private static ByteArrayOutputStream format(
      ResultTable table, List<String> columns, int[] rows, int from, int to) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (TsvWriter out = new TsvWriter(text)) {
      table.writeRows(columns, Arrays.copyOfRange(rows, from, to), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text;
  }
}
