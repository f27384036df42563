package org.graphmine.formats.read;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.read.parse.RowNote;

/**
 * Counts of what was read from one or more splits.
 *
 * @param arcs every arc read, with loops and repeats
 * @param allIntegers whether every id was an integer
 * @param skipped the number of bad lines skipped
 * @param files the counts of each file, by its index; absent if they are all zero
 * @param spellings the ids that may be a second spelling of another
 */
public record ReadCounts(
    long arcs,
    long loops,
    boolean allIntegers,
    long skipped,
    Map<Integer, PerFile> files,
    IdSpellings spellings)
    implements Serializable {
  public static final ReadCounts NOTHING =
      new ReadCounts(0, 0, true, 0, Map.of(), IdSpellings.NONE);

  /**
   * The counts that must be summed over all splits of a file before the file can be validated.
   *
   * @param entries the number of entries, for comparison with the count in the header
   * @param notedRows the rows that the user is told about
   * @param utf8 whether some name was UTF-8, and not ASCII
   * @param windows1252 whether some name was Windows-1252
   * @param truncated whether reading stopped early at damage in a compressed file
   */
  public record PerFile(
      long entries,
      Map<RowNote, RowNote.Tally> notedRows,
      boolean utf8,
      boolean windows1252,
      boolean truncated)
      implements Serializable {
    static final PerFile NOTHING = new PerFile(0, Map.of(), false, false, false);

    PerFile plus(PerFile other) {
      Map<RowNote, RowNote.Tally> both = new HashMap<>(notedRows);
      other.notedRows.forEach((kind, tally) -> both.merge(kind, tally, RowNote.Tally::plus));
      return new PerFile(
          entries + other.entries,
          both,
          utf8 || other.utf8,
          windows1252 || other.windows1252,
          truncated || other.truncated);
    }

    boolean isEmpty() {
      return entries == 0 && notedRows.isEmpty() && !utf8 && !windows1252 && !truncated;
    }
  }

  public ReadCounts plus(ReadCounts other) {
    Map<Integer, PerFile> both = new HashMap<>(files);
    other.files.forEach((index, file) -> both.merge(index, file, PerFile::plus));
    return new ReadCounts(
        arcs + other.arcs,
        loops + other.loops,
        allIntegers && other.allIntegers,
        skipped + other.skipped,
        both,
        spellings.plus(other.spellings));
  }

  public IdOrder idOrder() {
    return allIntegers ? IdOrder.BY_VALUE : IdOrder.BY_CODE_POINT;
  }

  PerFile of(InputFile source) {
    return files.getOrDefault(source.index(), PerFile.NOTHING);
  }
}
