package org.graphmine.formats.read;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.graphmine.formats.ReadOptions;

/**
 * On each line a vertex, then the targets of its arcs. A vertex may stand alone.
 *
 * @param colons whether a colon follows each line's own vertex
 */
record AdjacencyList(Direction direction, char separator, boolean colons, long bodyStart)
    implements Layout {
  private static final Pattern QUOTED = Pattern.compile("(^|[ \t,;])\"[^\"]*\"($|[ \t,;])");

  static AdjacencyList sniff(Head head, ReadOptions options) {
    List<Head.Line> lines = head.data();
    for (Head.Line line : lines) {
      if (QUOTED.matcher(Ascii.truncate(line.text(), 1000, "")).find()) {
        throw new MalformedLine(
            line.number(),
            "an adjacency list cannot have names in quotes. Put tabs between the names, and no"
                + " quotes around them.");
      }
    }
    boolean colons =
        !lines.isEmpty() && lines.stream().allMatch(line -> line.words().get(0).matches("[^:]+:"));
    return new AdjacencyList(
        Tables.statedDirection(head),
        options.separator().orElseGet(() -> separator(lines, colons)),
        colons,
        options.header().orElse(false) ? head.first().next() : 0);
  }

  private static char separator(List<Head.Line> lines, boolean colons) {
    for (char separator : Separators.CANDIDATES) {
      long holding = lines.stream().filter(line -> line.text().indexOf(separator) >= 0).count();
      long spaced =
          lines.stream()
              .filter(line -> line.text().indexOf(separator) < 0 && line.text().contains(" "))
              .count();
      if (holding > spaced && !(separator == '\t' && (colons || isVertexThenList(lines)))) {
        return separator;
      }
    }
    return Cells.BLANKS;
  }

  /** Hadoop's jobs write a tab after the vertex, and spaces between its neighbours. */
  private static boolean isVertexThenList(List<Head.Line> lines) {
    return lines.stream().allMatch(line -> line.words().stream().allMatch(Weights::isNumber));
  }

  @Override
  public String format() {
    return "adjacency list";
  }

  @Override
  public boolean isVertexByVertex() {
    return true;
  }

  @Override
  public EdgeParser parser(TextFile file, Lines lines, Ids ids) {
    Words words = new Words(ids, separator);
    return new EdgeParser() {
      @Override
      boolean next() throws IOException {
        if (!words.hasNext()) {
          if (!words.nextDataLine(lines)) {
            return false;
          }
          if (colons) {
            words.nextIdBeforeColon(source);
          } else {
            words.nextId(source);
          }
        }
        vertexOnly = !words.hasNext();
        if (!vertexOnly) {
          words.nextId(target);
        }
        return true;
      }

      @Override
      void abandonLine() {
        words.skipRest();
      }
    };
  }
}
