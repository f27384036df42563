package org.graphmine.formats.read;

import java.io.Closeable;
import java.io.IOException;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;

/** Steps through the records of a split: arcs, and vertices that are named on their own. */
public final class EdgeCursor implements Closeable {
  private final TextFile file;
  private final Layout layout;
  private final boolean atTop;
  private final Lines lines;
  private final EdgeParser parser;
  private long arcs;
  private long loops;
  private boolean allIntegers = true;

  EdgeCursor(TextFile file, Layout layout, long from, long to) {
    this.file = file;
    this.layout = layout;
    this.atTop = from == 0;
    try {
      this.lines = file.lines(from, to);
    } catch (IOException e) {
      throw file.unreadable(e, 1);
    } catch (MalformedLine e) {
      throw firstFault(file, layout, e);
    }
    this.parser = layout.parser(lines);
  }

  /** Moves to the next record, if there is one. */
  public boolean next() {
    try {
      if (!parser.next()) {
        return false;
      }
    } catch (MalformedLine | IOException e) {
      throw refusal(e);
    }
    allIntegers = allIntegers && parser.source.isInteger();
    if (!parser.vertexOnly) {
      allIntegers = allIntegers && parser.target.isInteger();
      arcs++;
      loops += parser.source.equals(parser.target) ? 1 : 0;
    }
    return true;
  }

  /** Whether the record is an arc. Otherwise it only says that its source is a vertex. */
  public boolean isArc() {
    return !parser.vertexOnly;
  }

  /** Valid until the next record. */
  public VertexId source() {
    return parser.source;
  }

  /** Valid until the next record. */
  public VertexId target() {
    return parser.target;
  }

  /** The arc's weight: finite and not negative. It is 1 unless the plan is weighted. */
  public double weight() {
    return parser.weight;
  }

  /** The arc's time, in seconds since 1970. It is 0 unless the plan is timed. */
  public long time() {
    return parser.time;
  }

  /** What has been read so far. */
  public ReadCounts counts() {
    return new ReadCounts(arcs, loops, allIntegers);
  }

  private BadInputException refusal(Exception fault) {
    if (!atTop) {
      return firstFault(file, layout, fault);
    }
    return fault instanceof IOException unreadable
        ? file.unreadable(unreadable, lines.number())
        : ((MalformedLine) fault).in(file, lines);
  }

  /**
   * A later split does not know its line numbers, so the file is read again from the top. That also
   * makes every split report the same fault: the first.
   */
  private static BadInputException firstFault(TextFile file, Layout layout, Exception found) {
    try (EdgeCursor again = new EdgeCursor(file, layout, 0, file.size())) {
      while (again.next()) {
        // Only the refusal is wanted.
      }
    } catch (BadInputException first) {
      return first;
    }
    return new BadInputException(
        file.label() + ": changed or failed while it was being read. Run again.", found);
  }

  @Override
  public void close() {
    try {
      lines.close();
    } catch (IOException e) {
      throw file.unreadable(e, lines.number());
    }
  }
}
