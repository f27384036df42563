package org.graphmine.formats.read;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** One arc a line: two ids, between spaces or tabs. */
record EdgeList(Direction direction, List<String> notes) implements Layout {
  private static final Pattern UNDIRECTED =
      Pattern.compile("(#\\s*Undirected graph|%\\s*(sym|undirected))\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern DIRECTED =
      Pattern.compile("(#\\s*Directed graph|%\\s*(asym|directed))\\b", Pattern.CASE_INSENSITIVE);

  /** Reads the comments at the top, where SNAP and KONECT state the direction. */
  static EdgeList sniff(Lines lines) throws IOException {
    Direction direction = Direction.UNSTATED;
    Words words = new Words();
    while (lines.next()) {
      words.reset(lines);
      if (!words.isBlankOrComment()) {
        words.nextText();
        words.nextText();
        return new EdgeList(
            direction,
            words.hasNext() ? List.of("columns after the second are not used") : List.of());
      }
      if (UNDIRECTED.matcher(lines.text()).lookingAt()) {
        direction = Direction.UNDIRECTED;
      } else if (DIRECTED.matcher(lines.text()).lookingAt()) {
        direction = Direction.DIRECTED;
      }
    }
    return new EdgeList(direction, List.of());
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
        return true;
      }
    };
  }
}
