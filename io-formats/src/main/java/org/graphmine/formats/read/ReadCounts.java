package org.graphmine.formats.read;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.graphmine.formats.IdOrder;

/**
 * What some splits held.
 *
 * @param arcs every arc read, with loops and repeats
 * @param allIntegers whether every id was an integer
 * @param skipped the bad lines that were left out
 * @param files by the position of each file of which there is more to say
 */
public record ReadCounts(
    long arcs, long loops, boolean allIntegers, long skipped, Map<Integer, OfFile> files)
    implements Serializable {
  public static final ReadCounts NOTHING = new ReadCounts(0, 0, true, 0, Map.of());

  /**
   * What has to be added up over the splits of one file before it can be judged.
   *
   * @param entries the things that its header counts
   * @param passedOver comments and repeated headers among the edges
   * @param utf8 whether some name was UTF-8, and not ASCII
   * @param legacy whether some name was Windows-1252
   */
  public record OfFile(long entries, long passedOver, boolean utf8, boolean legacy, boolean cutOff)
      implements Serializable {
    static final OfFile NOTHING = new OfFile(0, 0, false, false, false);

    OfFile plus(OfFile other) {
      return new OfFile(
          entries + other.entries,
          passedOver + other.passedOver,
          utf8 || other.utf8,
          legacy || other.legacy,
          cutOff || other.cutOff);
    }

    boolean isNothing() {
      return entries == 0 && passedOver == 0 && !utf8 && !legacy && !cutOff;
    }
  }

  public ReadCounts plus(ReadCounts other) {
    Map<Integer, OfFile> both = new HashMap<>(files);
    other.files.forEach((index, file) -> both.merge(index, file, OfFile::plus));
    return new ReadCounts(
        arcs + other.arcs,
        loops + other.loops,
        allIntegers && other.allIntegers,
        skipped + other.skipped,
        both);
  }

  public IdOrder idOrder() {
    return allIntegers ? IdOrder.BY_VALUE : IdOrder.BY_CODE_POINT;
  }

  OfFile of(Source source) {
    return files.getOrDefault(source.index(), OfFile.NOTHING);
  }
}
