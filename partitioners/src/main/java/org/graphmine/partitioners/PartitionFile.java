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
import org.graphmine.formats.storage.FileFaults;
import org.graphmine.formats.storage.Location;

/**
 * A stored partition, in either of two forms: a table with the columns {@code vertex} and {@code
 * part}, as a result's {@code vertices.tsv}; or METIS's, with one part number on each line. A
 * result folder, or a folder of part files, stands for its table.
 */
public record PartitionFile(Location location, String label) implements Serializable {
  /** The name of the column. */
  public static final String PART = "part";

  /** The file of a result that holds METIS's form. */
  public static final String METIS_FORM = "partition.txt";

  private static final int MISSING = -1;

  /** Takes the rows of a file. */
  public interface Rows {
    /**
     * Takes a row.
     *
     * @param id reused; in METIS's form, which has no ids, the number of the line
     */
    void accept(VertexId id, int part, long line);
  }

  /** Whether the file names its vertices, or is in METIS's form. */
  public boolean hasIds() {
    try (TsvReader in = new TsvReader(files().get(0).open(0))) {
      return in.next() && in.cells() > 1;
    } catch (IOException e) {
      throw FileFaults.unreadable(label, e);
    }
  }

  /**
   * Reads every row.
   *
   * @throws BadInputException if the file is in neither form
   */
  public void read(Rows rows) {
    boolean hasIds = hasIds();
    try {
      for (Location file : files()) {
        try (TsvReader in = new TsvReader(file.open(0))) {
          readRows(in, hasIds, rows);
        }
      }
    } catch (IOException e) {
      throw FileFaults.unreadable(label, e);
    }
  }

  /**
   * The part of each vertex of a graph. In METIS's form, the lines follow the order of the ids.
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
            "%s: has no part for vertex %s. Is it cut off, or a partition of another graph?"
                .formatted(label, ids.get(vertex, new VertexId())));
      }
    }
    return partOf;
  }

  private Rows byId(IdList ids, int[] partOf) {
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

  private Rows byPosition(int[] sorted, int[] partOf) {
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

  private void readRows(TsvReader in, boolean hasIds, Rows rows) throws IOException {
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
            "expected a part from 0 to %d. A partition file has the tab-separated columns vertex and part, or one part a line."
                .formatted(Goal.MAX_PARTS - 1));
      }
      rows.accept(hasIds ? in.cell(0, id) : id.set(++vertex), (int) part.number(), line);
    }
  }

  /** Forgives a cell its padding, and an editor's byte-order mark. */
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
