package org.graphmine.formats.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graphmine.formats.storage.Location;

/** The summary and the tables of a finished run, from which a result record is read. Internal. */
public final class ResultView {
  /** Finds a table by its file name: one file, or a folder of parts. */
  private final Function<String, Location> tables;

  private final Summary summary;

  private ResultView(Summary summary, Function<String, Location> tables) {
    this.summary = summary;
    this.tables = tables;
  }

  /** A result whose tables are in a folder. */
  public static ResultView inFolder(Summary summary, Location folder) {
    return new ResultView(summary, folder::resolve);
  }

  /** A result whose tables are these files, by name. */
  public static ResultView of(Summary summary, Map<String, Location> tables) {
    return new ResultView(
        summary,
        name ->
            Optional.ofNullable(tables.get(name))
                .orElseThrow(() -> new NoSuchElementException("the result has no table " + name)));
  }

  public Summary summary() {
    return summary;
  }

  /** A section of the summary, if it is there and has a given key. */
  public Optional<Summary> section(String name, String key) {
    return summary.has(name + "." + key) ? Optional.of(summary.getSection(name)) : Optional.empty();
  }

  public VertexValues<Double> reals(String column) {
    return new VertexValues<>(this, column, Double::valueOf);
  }

  public VertexValues<Long> counts(String column) {
    return new VertexValues<>(this, column, Long::valueOf);
  }

  public VertexValues<String> texts(String column) {
    return new VertexValues<>(this, column, Function.identity());
  }

  /**
   * Hands over some columns of each row of a table, without holding them all.
   *
   * @throws NoSuchElementException if the table lacks one of the columns
   * @throws UncheckedIOException if it cannot be read
   */
  public void forEachRow(String table, List<String> columns, Consumer<List<String>> action) {
    try {
      for (Location file : StoredResult.tableFiles(tables.apply(table))) {
        try (TsvReader rows = new TsvReader(file.open(0))) {
          rows.next();
          int[] places = columns.stream().mapToInt(column -> placeOf(column, rows)).toArray();
          while (rows.next()) {
            String[] cells = new String[places.length];
            Arrays.setAll(cells, at -> rows.text(places[at]));
            action.accept(Arrays.asList(cells));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int placeOf(String column, TsvReader header) {
    return IntStream.range(0, header.cells())
        .filter(index -> header.text(index).equals(column))
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException("the result has no column " + column));
  }
}
