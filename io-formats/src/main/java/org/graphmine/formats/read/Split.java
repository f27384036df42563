package org.graphmine.formats.read;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A byte range of one input file, or several small files, that can be read independently. */
public final class Split implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * Opening a file counts as reading this much, so that many tiny files still find many readers.
   */
  private static final long OPEN_COST_BYTES = 8 << 10;

  private final int index;
  private final List<FileRange> ranges;
  private final boolean undirected;

  private Split(int index, List<FileRange> ranges, boolean undirected) {
    this.index = index;
    this.ranges = List.copyOf(ranges);
    this.undirected = undirected;
  }

  /** All of a file, for a look at its records outside any plan. */
  static Split whole(InputFile input) {
    return new Split(0, List.of(FileRange.whole(input)), true);
  }

  /**
   * Joins consecutive ranges into splits of at most this many bytes of text. Each split costs a
   * request to Giraph's master, a marker file, and a packet to every block.
   */
  static List<Split> join(List<FileRange> ranges, long bytes, boolean undirected) {
    List<Split> splits = new ArrayList<>();
    for (int first = 0, end; first < ranges.size(); first = end) {
      FileRange head = ranges.get(first);
      long joined = head.textBytes();
      for (end = first + 1; end < ranges.size(); end++) {
        joined += OPEN_COST_BYTES + ranges.get(end).textBytes();
        if (joined > bytes || listsEdgesTwice(ranges.get(end)) != listsEdgesTwice(head)) {
          break;
        }
      }
      splits.add(new Split(splits.size(), ranges.subList(first, end), undirected));
    }
    return splits;
  }

  private static boolean listsEdgesTwice(FileRange range) {
    return range.input().layout().listsEdgesTwice();
  }

  boolean isEmpty() {
    try (EdgeCursor cursor = open()) {
      return !cursor.next();
    }
  }

  /** Splits are numbered from 0, in the order of the input. */
  public int index() {
    return index;
  }

  /** Whether each arc implies its reverse, which the files do not list. */
  public boolean leavesOutReverseArcs() {
    return undirected && !listsEdgesTwice(ranges.get(0));
  }

  public long bytes() {
    return ranges.stream().mapToLong(range -> range.to() - range.from()).sum();
  }

  /** The hosts that store the first byte. */
  public List<String> hosts() throws IOException {
    FileRange first = ranges.get(0);
    return first.input().file().location().hosts(first.from());
  }

  /** Starts reading. Any error in a file is a {@link org.graphmine.formats.BadInputException}. */
  public EdgeCursor open() {
    return new EdgeCursor(ranges, undirected);
  }
}
