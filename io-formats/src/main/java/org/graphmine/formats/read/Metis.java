package org.graphmine.formats.read;

import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphmine.formats.ReadOptions;

/**
 * METIS's format: a header, then one line for each vertex from 1, with its neighbours. A blank line
 * is a vertex without any. Every edge is listed at both its ends.
 *
 * @param leadingValues the size and the weights of a vertex, which come before its neighbours
 */
record Metis(long vertices, long edges, int leadingValues, boolean edgeWeights, Weights weights)
    implements Layout {
  private static final Pattern HEADER =
      Pattern.compile("(\\d+)\\s+(\\d+)(?:\\s+0*([01]{1,3})(?:\\s+(\\d{1,4}))?)?");

  /** Whether a file is METIS's, and not an edge list. Its name counts where the content cannot. */
  static boolean matches(Head head, boolean named) {
    Matcher header = HEADER.matcher(head.first().text());
    Long vertices = header.matches() ? Longs.tryParse(header.group(1)) : null;
    if (vertices == null) {
      return named && header.matches();
    }
    int rows = head.data().size() - 1;
    if (!named && (rows > vertices || rows == 0)) {
      return false;
    }
    int width = head.first().words().size();
    long odd = head.data().stream().filter(line -> line.words().size() != width).count();
    if (named) {
      return odd > 0 || rows <= vertices + 1;
    }
    if (!head.isWhole()) {
      return 5 * odd > rows
          && head.data().stream()
              .allMatch(line -> line.words().stream().allMatch(Weights::isNumber));
    }
    boolean sound = readsSoundly(head);
    if (sound && odd == 0) {
      throw new MalformedLine(
          head.first().number(),
          "this may be a METIS file or a list of edges. Add --format metis or --format edges.");
    }
    return sound;
  }

  private static boolean readsSoundly(Head head) {
    try {
      EdgeParser parser =
          sniff(head, new ReadOptions())
              .parser(head.file(), head.lines(), new Ids(Encoding.UNMARKED));
      while (parser.next()) {
        // Only a fault is of interest.
      }
      return true;
    } catch (MalformedLine | IOException e) {
      return false;
    }
  }

  static Metis sniff(Head head, ReadOptions options) {
    long line = head.first().number();
    Matcher header = HEADER.matcher(head.first().text());
    if (!header.matches()) {
      throw new MalformedLine(
          line,
          "a METIS file starts with its numbers of vertices and edges, and this does not. Name the"
              + " right format with --format.");
    }
    String code = Strings.padStart(Strings.nullToEmpty(header.group(3)), 3, '0');
    if (options.weighted() && code.charAt(2) != '1') {
      throw Weights.missing(line);
    }
    int weights = header.group(4) == null ? 1 : Integer.parseInt(header.group(4));
    return new Metis(
        Numbering.vertices(header.group(1), head.file(), line),
        Numbering.count(header.group(2), line),
        (code.charAt(0) == '1' ? 1 : 0) + (code.charAt(1) == '1' ? weights : 0),
        code.charAt(2) == '1',
        new Weights(options.weighted(), false));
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
  public EdgeParser parser(TextFile file, Lines lines, Ids ids) {
    return new Parser(lines, new Words(ids, Cells.BLANKS));
  }

  private final class Parser extends EdgeParser {
    private final Lines lines;
    private final Words words;
    private long headerLine;
    private long vertex;
    private boolean checked;

    /** Each entry adds a hash of its edge at one end and takes it away at the other. */
    private long asymmetry;

    Parser(Lines lines, Words words) {
      this.lines = lines;
      this.words = words;
    }

    @Override
    boolean next() throws IOException {
      if (headerLine == 0) {
        words.nextDataLine(lines);
        words.skipRest();
        headerLine = lines.number();
      }
      if (!words.hasNext() && !nextVertex()) {
        // After a skipped line the counts are bound to be off.
        if (!checked && skipped == 0) {
          checked = true;
          checkCounts();
        }
        return false;
      }
      vertexOnly = !words.hasNext();
      if (!vertexOnly) {
        readNeighbour();
      }
      return true;
    }

    @Override
    void abandonLine() {
      words.skipRest();
    }

    private boolean nextVertex() throws IOException {
      while (lines.next()) {
        words.reset(lines);
        if (words.hasNext() && words.isBlankOrComment()) {
          words.skipRest();
        } else if (vertex < vertices) {
          source.set(++vertex);
          for (int i = 0; i < leadingValues; i++) {
            words.nextWeight(Weights.UNUSED);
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
      words.nextId(target);
      Numbering.checkIndex(target, vertices);
      if (edgeWeights) {
        weight = words.nextWeight(weights);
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
        throw MalformedLine.skippableAt(
            headerLine,
            "the header declares %d vertices and %d edges, but the file has %d vertices and %d of the %d entries. Is it cut off, or in another --format?"
                .formatted(vertices, edges, vertex, entries, 2 * edges));
      }
      if (asymmetry != 0) {
        throw MalformedLine.skippableAt(
            headerLine,
            "some edge is listed at only one of its ends, and METIS needs both. Add the other.");
      }
    }
  }
}
