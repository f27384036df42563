package org.graphmine.formats.read;

import com.google.common.base.Strings;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * METIS's format: a header, then one line for each vertex from 1, with its neighbours. A blank line
 * is a vertex without any. Every edge is listed at both its ends.
 *
 * @param leadingValues the size and the weights of a vertex, which come before its neighbours
 */
record Metis(long vertices, long edges, int leadingValues, boolean edgeWeights) implements Layout {
  private static final Pattern HEADER =
      Pattern.compile("(\\d{1,18})\\s+(\\d{1,18})(?:\\s+([01]{1,3})(?:\\s+(\\d{1,4}))?)?");

  static Metis sniff(Lines lines) throws IOException {
    Matcher header = HEADER.matcher(new Words().nextDataLine(lines) ? lines.text().strip() : "");
    if (!header.matches()) {
      throw new MalformedLine(
          "a METIS file starts with its numbers of vertices and edges, and this does not."
              + " Name the right format with --format.");
    }
    String code = Strings.padStart(Strings.nullToEmpty(header.group(3)), 3, '0');
    int weights = header.group(4) == null ? 1 : Integer.parseInt(header.group(4));
    return new Metis(
        Long.parseLong(header.group(1)),
        Long.parseLong(header.group(2)),
        (code.charAt(0) == '1' ? 1 : 0) + (code.charAt(1) == '1' ? weights : 0),
        code.charAt(2) == '1');
  }

  @Override
  public String format() {
    return "METIS";
  }

  @Override
  public Direction direction() {
    return Direction.UNDIRECTED;
  }

  @Override
  public List<String> notes() {
    return leadingValues > 0 ? List.of("the weights of vertices are not used") : List.of();
  }

  /** A vertex's id is the number of its line, which a split in the middle cannot know. */
  @Override
  public boolean isSplittable() {
    return false;
  }

  @Override
  public boolean isVertexByVertex() {
    return true;
  }

  @Override
  public boolean listsEdgesTwice() {
    return true;
  }

  @Override
  public EdgeParser parser(Lines lines) {
    return new Parser(lines);
  }

  private final class Parser extends EdgeParser {
    private final Lines lines;
    private final Words words = new Words();
    private long headerLine;
    private long vertex;
    private long entries;

    /** Each entry adds a hash of its edge at one end and takes it away at the other. */
    private long asymmetry;

    Parser(Lines lines) {
      this.lines = lines;
    }

    @Override
    boolean next() throws IOException {
      if (headerLine == 0) {
        words.nextDataLine(lines);
        words.skipRest();
        headerLine = lines.number();
      }
      if (!words.hasNext() && !nextVertex()) {
        checkCounts();
        return false;
      }
      vertexOnly = !words.hasNext();
      if (!vertexOnly) {
        readNeighbour();
      }
      return true;
    }

    private boolean nextVertex() throws IOException {
      while (lines.next()) {
        words.reset(lines);
        if (words.hasNext() && words.isBlankOrComment()) {
          words.skipRest();
        } else if (vertex < vertices) {
          source.set(++vertex);
          for (int i = 0; i < leadingValues; i++) {
            words.nextNumber("the vertex's weight");
          }
          return true;
        } else if (words.hasNext()) {
          throw new MalformedLine(
              "the header declares %d vertices, and this line is one more. Correct the header, or name the right --format."
                  .formatted(vertices));
        }
      }
      return false;
    }

    private void readNeighbour() {
      words.nextIndex(target, vertices);
      if (edgeWeights) {
        words.nextNumber("the edge's weight");
      }
      long other = target.number();
      long edge =
          HashCommon.murmurHash3(
              HashCommon.murmurHash3(Math.min(vertex, other)) + Math.max(vertex, other));
      asymmetry += Long.signum(other - vertex) * edge;
      entries++;
    }

    private void checkCounts() {
      if (vertex != vertices || entries != 2 * edges) {
        throw new MalformedLine(
            headerLine,
            "the header declares %d vertices and %d edges, but the file has %d vertices and %d of the %d entries. Is it cut off, or in another --format?"
                .formatted(vertices, edges, vertex, entries, 2 * edges));
      }
      if (asymmetry != 0) {
        throw new MalformedLine(
            headerLine,
            "some edge is listed at only one of its ends, and METIS needs both. Add the other.");
      }
    }
  }
}
