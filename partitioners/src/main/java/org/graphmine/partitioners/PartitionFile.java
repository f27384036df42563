package org.graphmine.partitioners;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.StoredResult;
import org.graphmine.formats.result.TsvReader;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.Location;

/**
 * A stored partition, in either of two formats: a table with the columns {@code vertex} and {@code
 * part}, as a result's {@code vertices.tsv}; or the METIS format, with one part number on each
 * line. The location may also be a result folder, or a folder of part files, that contains the
 * table.
 */
public record PartitionFile(Location location, String label) implements Serializable {
  /** The name of the column. */
  public static final String PART = "part";

  /** The name of the METIS-format file in a result folder. */
  public static final String METIS_FORM = "partition.txt";

  private static final int MISSING = -1;

  /** Receives the rows of a file. */
  public interface RowVisitor {
    /**
     * Receives one row.
     *
     * @param id valid during this call only; in the METIS format, which has no ids, the line number
     */
    void accept(VertexId id, int part, long line);
  }

  /** Whether the file has vertex ids. A file in the METIS format has none. */
  public boolean hasIds() {
    try (TsvReader in = new TsvReader(files().get(0).open(0))) {
      return in.next() && in.cells() > 1;
    } catch (IOException e) {
      throw IoErrors.unreadable(label, e);
    }
  }

  /**
   * Reads every row.
   *
   * @throws BadInputException if the file is in neither format
   */
  public void read(RowVisitor rows) {
    boolean hasIds = hasIds();
    try {
      for (Location file : files()) {
        try (TsvReader in = new TsvReader(file.open(0))) {
          readRows(in, hasIds, rows);
        }
      }
    } catch (IOException e) {
      throw IoErrors.unreadable(label, e);
    }
  }

  /**
   * The part of each vertex of a graph. In the METIS format, the lines follow the order of the ids.
   *
   * @throws BadInputException at the first vertex that is unknown, repeated or missing
   */
  public int[] partsOf(IdList ids, IdOrder order) {
    int[] sorted = ids.sortedIndices(order);
    int[] partOf = new int[ids.size()];
    Arrays.fill(partOf, MISSING);
    read(hasIds() ? byId(ids, partOf) : byPosition(sorted, partOf));
    for (int vertex : sorted) {
      if (partOf[vertex] == MISSING) {
        throw new BadInputException(
            "%s: has no part for vertex %s. Is it truncated, or a partition of another graph?"
                .formatted(label, ids.get(vertex, new VertexId())));
      }
    }
    return partOf;
  }

  private RowVisitor byId(IdList ids, int[] partOf) {
    IdDictionary dictionary = new IdDictionary(ids.size());
    VertexId scratch = new VertexId();
    for (int vertex = 0; vertex < ids.size(); vertex++) {
      dictionary.intern(ids.get(vertex, scratch));
    }
    return (id, part, line) -> {
      int vertex = dictionary.find(id);
      if (vertex == IdDictionary.ABSENT) {
        throw BadInputException.at(
            label,
            line,
            "the graph has no vertex %s. Is this a partition of another graph?".formatted(id));
      }
      if (partOf[vertex] != MISSING) {
        throw BadInputException.at(
            label, line, "vertex %s is listed twice. Keep one row for it.".formatted(id));
      }
      partOf[vertex] = part;
    };
  }

  private RowVisitor byPosition(int[] sorted, int[] partOf) {
    return (position, part, line) -> {
      if (position.number() > sorted.length) {
        throw BadInputException.at(
            label,
            line,
            "a part for vertex number %s, but the graph has only %d. Is this a partition of another graph?"
                .formatted(position, sorted.length));
      }
      partOf[sorted[(int) position.number() - 1]] = part;
    };
  }

  private List<Location> files() throws IOException {
    List<Location> parts = StoredResult.tableFiles(location);
    if (parts.isEmpty()) {
      throw new BadInputException(
          label + ": holds no partition. Name a result of 'graphmine partition'.");
    }
    return parts;
  }

  private void readRows(TsvReader in, boolean hasIds, RowVisitor rows) throws IOException {
    int column = hasIds && in.next() ? partColumn(in) : 0;
    VertexId id = new VertexId();
    VertexId part = new VertexId();
    long vertex = 0;
    for (long line = hasIds ? 2 : 1; in.next(); line++) {
      if (in.cells() == 1 && in.text(0).isBlank()) {
        continue;
      }
      if (in.cells() <= column || !isPart(in.cell(column, part))) {
        throw BadInputException.at(
            label,
            line,
            "expected a part from 0 to %d. A partition file has the tab-separated columns vertex and part, or one part on each line."
                .formatted(Goal.MAX_PARTS - 1));
      }
      rows.accept(hasIds ? in.cell(0, id) : id.set(++vertex), (int) part.number(), line);
    }
  }

  /** Whether a cell is a valid part number, ignoring whitespace and a byte-order mark. */
  private static boolean isPart(VertexId cell) {
    if (!cell.isNumber()) {
      cell.set(VertexId.of(cell.toString().replace("\uFEFF", "").strip()));
    }
    return cell.isNumber() && cell.number() >= 0 && cell.number() < Goal.MAX_PARTS;
  }

  private int partColumn(TsvReader header) {
    for (int cell = 1; cell < header.cells(); cell++) {
      if (header.text(cell).strip().equalsIgnoreCase(PART)) {
        return cell;
      }
    }
    throw BadInputException.at(
        label, 1, "no column is named part. Start the file with the header vertex<TAB>part.");
  }
}
