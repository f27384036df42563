package org.graphmine.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graphmine.formats.result.StoredResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.TsvReader;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/**
 * A result folder. The figures are held in memory, and the rows are read when they are asked for.
 */
public final class Result {
  /** The figures of {@code PageRank}. */
  public record PageRankFigures(boolean converged, long iterations) {}

  /** The figures of {@code Components}; the largest is given in vertices. */
  public record ComponentFigures(long count, long largest) {}

  /** The figures of {@code Diameter}. */
  public record DiameterFigures(double effective, double averageDistance) {}

  /** The figures of {@code Triangles}. */
  public record TriangleFigures(long count, double transitivity) {}

  private final Location folder;
  private final Summary summary;

  Result(Location folder, Summary summary) {
    this.folder = folder;
    this.summary = summary;
  }

  /**
   * Opens a stored result.
   *
   * @throws BadInputException if the folder is none
   */
  public static Result open(Path folder) {
    LocalFile location = LocalFile.of(folder);
    return new Result(location, StoredResult.summary(location, folder.toString()));
  }

  /** Every figure. Like the typed views below, it throws for an analysis that did not run. */
  public Summary summary() {
    return summary;
  }

  public long vertices() {
    return summary.getLong("graph.vertices");
  }

  public PageRankFigures pageRank() {
    return new PageRankFigures(
        summary.getBoolean("pagerank.converged"), summary.getLong("pagerank.iterations"));
  }

  public ComponentFigures components() {
    return new ComponentFigures(
        summary.getLong("components.count"), summary.getLong("components.largest"));
  }

  public DiameterFigures diameter() {
    return new DiameterFigures(
        summary.getDouble("diameter.effective"), summary.getDouble("diameter.average_distance"));
  }

  public TriangleFigures triangles() {
    return new TriangleFigures(
        summary.getLong("triangles.count"), summary.getDouble("triangles.transitivity"));
  }

  /** A column of real numbers, by vertex. */
  public Map<String, Double> reals(String column) throws IOException {
    return column(column, Double::valueOf);
  }

  /** A column of whole numbers, by vertex. */
  public Map<String, Long> counts(String column) throws IOException {
    return column(column, Long::valueOf);
  }

  /** Any column as text, by vertex. */
  public Map<String, String> texts(String column) throws IOException {
    return column(column, cell -> cell);
  }

  /** Hands over each vertex with its cell of a column, without holding them all. */
  public void forEach(String column, BiConsumer<String, String> action) throws IOException {
    for (Location file : StoredResult.tableFiles(folder)) {
      try (TsvReader rows = new TsvReader(file.open(0))) {
        rows.next();
        int cell =
            IntStream.range(0, rows.cells())
                .filter(index -> rows.text(index).equals(column))
                .findFirst()
                .orElseThrow(
                    () -> new NoSuchElementException("the result has no column " + column));
        while (rows.next()) {
          action.accept(rows.text(0), rows.text(cell));
        }
      }
    }
  }

  private <T> Map<String, T> column(String name, Function<String, T> parser) throws IOException {
    Map<String, T> cells = new LinkedHashMap<>();
    forEach(name, (vertex, cell) -> cells.put(vertex, parser.apply(cell)));
    return cells;
  }
}
