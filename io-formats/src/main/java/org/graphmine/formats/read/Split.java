package org.graphmine.formats.read;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** A byte range of one input file that can be read independently. */
public final class Split implements Serializable {
  private static final long serialVersionUID = 1;

  private final int index;
  private final InputFile input;
  private final long from;
  private final long to;
  private final boolean undirected;

  Split(int index, InputFile input, long from, long to, boolean undirected) {
    this.index = index;
    this.input = input;
    this.from = from;
    this.to = to;
    this.undirected = undirected;
  }

  /** All of a file, for a look at its records outside any plan. */
  static Split whole(InputFile input) {
    return new Split(0, input, 0, input.file().size(), true);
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

  /** Whether each arc implies its reverse, which the file does not list. */
  public boolean leavesOutReverseArcs() {
    return undirected && !input.layout().listsEdgesTwice();
  }

  public long bytes() {
    return to - from;
  }

  public List<String> hosts() throws IOException {
    return input.file().location().hosts(from);
  }

  /** Starts reading. Any error in the file is a {@link org.graphmine.formats.BadInputException}. */
  public EdgeCursor open() {
    return new EdgeCursor(input, from, to, undirected);
  }
}
