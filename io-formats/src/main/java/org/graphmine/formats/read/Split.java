package org.graphmine.formats.read;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** A stretch of one input file that can be read on its own. */
public final class Split implements Serializable {
  private static final long serialVersionUID = 1;

  private final int index;
  private final TextFile file;
  private final Layout layout;
  private final long from;
  private final long to;
  private final boolean undirected;

  Split(int index, TextFile file, Layout layout, long from, long to, boolean undirected) {
    this.undirected = undirected;
    this.index = index;
    this.file = file;
    this.layout = layout;
    this.from = from;
    this.to = to;
  }

  /** Splits count from 0, in the order of the input. */
  public int index() {
    return index;
  }

  /** Whether each arc also stands for its reverse, which the file does not list. */
  public boolean leavesOutReverseArcs() {
    return undirected && !layout.listsEdgesTwice();
  }

  public long bytes() {
    return to - from;
  }

  public List<String> hosts() throws IOException {
    return file.location().hosts(from);
  }

  /** Starts reading. Any fault in the file is a {@link BadInputException}. */
  public EdgeCursor open() {
    return new EdgeCursor(file, layout, from, to);
  }
}
