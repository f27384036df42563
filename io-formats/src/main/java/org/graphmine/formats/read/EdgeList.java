package org.graphmine.formats.read;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.graphmine.formats.ReadOptions;

/** One arc a line: two ids, between spaces or tabs. */
record EdgeList(Direction direction, List<String> notes, boolean weighted, int timeColumn)
    implements Layout {
  private static final Pattern UNDIRECTED =
      Pattern.compile("(#\\s*Undirected graph|%\\s*(sym|undirected))\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern DIRECTED =
      Pattern.compile("(#\\s*Directed graph|%\\s*(asym|directed))\\b", Pattern.CASE_INSENSITIVE);

  /** Reads the comments at the top, where SNAP and KONECT state the direction. */
  static EdgeList sniff(Lines lines, ReadOptions options) throws IOException {
    Direction direction = Direction.UNSTATED;
    Words words = new Words();
    while (lines.next()) {
      words.reset(lines);
      if (!words.isBlankOrComment()) {
        int columns = 0;
        for (; words.hasNext(); columns++) {
          words.nextText();
        }
        return new EdgeList(
            direction,
            columns > 2 ? List.of("columns after the second are not used") : List.of(),
            options.weighted(),
            options.timed() ? Math.max(3, columns) : 0);
      }
      if (UNDIRECTED.matcher(lines.text()).lookingAt()) {
        direction = Direction.UNDIRECTED;
      } else if (DIRECTED.matcher(lines.text()).lookingAt()) {
        direction = Direction.DIRECTED;
      }
    }
    return new EdgeList(direction, List.of(), false, 0);
  }

  @Override
  public String format() {
    return "edge list";
  }

  @Override
  public EdgeParser parser(Lines lines) {
    Words words = new Words();
    return new EdgeParser() {
      @Override
      boolean next() throws IOException {
        if (!words.nextDataLine(lines)) {
          return false;
        }
        words.nextId(source);
        if (!words.hasNext()) {
          throw new MalformedLine(
              "an edge needs two ids with a space or a tab between them, and this line has one."
                  + " Complete the line, or start it with # to leave it out.");
        }
        words.nextId(target);
        for (int column = 3; column <= Math.max(weighted ? 3 : 0, timeColumn); column++) {
          double value = words.nextNumber("column " + column);
          if (weighted && column == 3) {
            if (!Double.isFinite(value) || value < 0) {
              throw new MalformedLine("the weight " + value + " is negative or not finite.");
            }
            weight = value;
          }
          if (column == timeColumn) {
            time = (long) value;
          }
        }
        return true;
      }
    };
  }
}
