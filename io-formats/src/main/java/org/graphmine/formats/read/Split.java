package org.graphmine.formats.read;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** A stretch of one input file that can be read on its own. */
public final class Split implements Serializable {
  private static final long serialVersionUID = 1;

  private final int index;
  private final Source source;
  private final long from;
  private final long to;
  private final boolean undirected;

  Split(int index, Source source, long from, long to, boolean undirected) {
    this.index = index;
    this.source = source;
    this.from = from;
    this.to = to;
    this.undirected = undirected;
  }

  /** Splits count from 0, in the order of the input. */
  public int index() {
    return index;
  }

  /** Whether each arc also stands for its reverse, which the file does not list. */
  public boolean leavesOutReverseArcs() {
    return undirected && !source.layout().listsEdgesTwice();
  }

  public long bytes() {
    return to - from;
  }

  public List<String> hosts() throws IOException {
    return source.file().location().hosts(from);
  }

  /** Starts reading. Any fault in the file is a {@link org.graphmine.formats.BadInputException}. */
  public EdgeCursor open() {
    return new EdgeCursor(source, from, to, undirected);
  }
}
