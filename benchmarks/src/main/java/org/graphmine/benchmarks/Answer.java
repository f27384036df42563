package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.doubles.Double2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.graphmine.formats.result.TsvReader;

/** What a contender found: a number for each vertex. Ids must be integers. */
final class Answer {
  private final Long2DoubleOpenHashMap values = new Long2DoubleOpenHashMap();

  private Answer() {}

  /** Reads the first two columns of graphmine's table, or of a peer's part files. */
  static Answer in(Path folder) throws IOException {
    return in(folder, "");
  }

  /**
   * The same, but the values of graphmine's table are in the named column, unless that is empty.
   */
  static Answer in(Path folder, String column) throws IOException {
    Answer answer = new Answer();
    try (DirectoryStream<Path> tables = Files.newDirectoryStream(folder, "{vertices.tsv,part-*}")) {
      for (Path table : tables) {
        answer.read(table, column);
      }
    }
    checkState(!answer.values.isEmpty(), "%s holds no rows", folder);
    return answer;
  }

  private void read(Path table, String column) throws IOException {
    try (TsvReader row = new TsvReader(Files.newInputStream(table))) {
      int cell = 1;
      while (row.next()) {
        if (!row.text(0).equals("vertex")) {
          values.put(Long.parseLong(row.text(0)), Double.parseDouble(row.text(cell)));
        } else if (!column.isEmpty()) {
          while (!row.text(cell).equals(column)) {
            cell++;
          }
        }
      }
    }
  }

  /** Takes the values for labels of groups, and names each group by its smallest vertex. */
  Answer relabelled() {
    Double2LongOpenHashMap smallest = new Double2LongOpenHashMap();
    values.keySet().forEach(vertex -> smallest.mergeLong(values.get(vertex), vertex, Math::min));
    Answer renamed = new Answer();
    // Filled in another's order, a table that has to grow takes quadratic time.
    renamed.values.ensureCapacity(values.size());
    values
        .keySet()
        .forEach(vertex -> renamed.values.put(vertex, (double) smallest.get(values.get(vertex))));
    return renamed;
  }

  int size() {
    return values.size();
  }

  /** The value at a vertex, or 0 if there is no such vertex. */
  double at(long vertex) {
    return values.get(vertex);
  }

  DoubleStream values() {
    return values.values().doubleStream();
  }

  /** Takes the values for labels of groups, and gives the groups' sizes in ascending order. */
  long[] groupSizes() {
    Double2LongOpenHashMap sizes = new Double2LongOpenHashMap();
    values().forEach(label -> sizes.addTo(label, 1));
    return sizes.values().longStream().sorted().toArray();
  }

  /** The sum of the differences at all vertices (L1); infinite if the vertices are not the same. */
  double distanceTo(Answer other) {
    if (!values.keySet().equals(other.values.keySet())) {
      return Double.POSITIVE_INFINITY;
    }
    return values
        .keySet()
        .longStream()
        .mapToDouble(v -> Math.abs(values.get(v) - other.values.get(v)))
        .sum();
  }
}
