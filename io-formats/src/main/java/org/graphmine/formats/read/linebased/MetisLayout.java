package org.graphmine.formats.read.linebased;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.LineTokenizer;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextEncoding;
import org.graphmine.formats.read.text.TextFile;

/**
 * METIS's format: a header, then one line for each vertex from 1, with its neighbours. A blank line
 * is a vertex without any. Every edge is listed at both endpoints.
 *
 * @param vertexSizes whether a line starts with the size of its vertex, which is never used
 * @param vertexWeights how many weights of the vertex come next, before its neighbours
 * @param forPartition whether vertex weights are read, and both ends of an edge must agree on its
 *     weight
 */
public record MetisLayout(
    long vertices,
    long edges,
    boolean vertexSizes,
    int vertexWeights,
    boolean edgeWeights,
    WeightParser weights,
    boolean forPartition)
    implements FileLayout {
  private static final Pattern HEADER =
      Pattern.compile("(\\d+)\\s+(\\d+)(?:\\s+0*([01]{1,3})(?:\\s+(\\d{1,4}))?)?");

  /**
   * Whether a file is in METIS format, and not an edge list.
   *
   * @param hasMetisExtension whether the file ends in .graph or .metis, which decides where the
   *     content does not
   */
  public static boolean matches(FileHead head, boolean hasMetisExtension) {
    Matcher header = HEADER.matcher(head.first().text());
    Long vertices = header.matches() ? Longs.tryParse(header.group(1)) : null;
    if (vertices == null) {
      return hasMetisExtension && header.matches();
    }
    int rows = head.data().size() - 1;
    if (!hasMetisExtension && (rows > vertices || rows == 0)) {
      return false;
    }
    int width = head.first().words().size();
    long rowsOfOtherWidth =
        head.data().stream().filter(line -> line.words().size() != width).count();
    if (hasMetisExtension) {
      return rowsOfOtherWidth > 0 || rows <= vertices + 1;
    }
    if (!head.isWholeFile()) {
      return 5 * rowsOfOtherWidth > rows
          && !isEdgeListBelowCounts(head.data())
          && head.data().stream()
              .allMatch(line -> line.words().stream().allMatch(WeightParser::isNumber));
    }
    boolean valid = parsesWithoutError(head);
    if (valid && rowsOfOtherWidth == 0) {
      throw new MalformedLineException(
          head.first().number(),
          "this may be a METIS file or an edge list. Add --format metis or --format edges.");
    }
    return valid;
  }

  /**
   * Whether the lines below two counts all have three numbers, and cannot be lists of neighbours,
   * since one is not answered by its neighbour's. The Gset graphs are written so.
   */
  private static boolean isEdgeListBelowCounts(List<FileHead.Line> lines) {
    int rows = lines.size() - 1;
    List<List<String>> words = lines.stream().map(FileHead.Line::words).toList();
    if (words.get(0).size() != 2
        || lines.get(rows).number() - lines.get(0).number() != rows
        || words.stream().skip(1).anyMatch(row -> row.size() != 3)) {
      return false;
    }
    for (int vertex = 1; vertex <= rows; vertex++) {
      for (String word : words.get(vertex)) {
        Integer other = Ints.tryParse(word);
        if (other == null
            || other < 1
            || (other <= rows && !words.get(other).contains(Integer.toString(vertex)))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean parsesWithoutError(FileHead head) {
    try {
      EdgeParser parser =
          detect(head, new ReadOptions())
              .parser(head.file(), head.lines(), new IdDecoder(TextEncoding.UNKNOWN));
      while (parser.next()) {
        // Parse only to see whether it fails.
      }
      return true;
    } catch (MalformedLineException | IOException e) {
      return false;
    }
  }

  public static MetisLayout detect(FileHead head, ReadOptions options) {
    long line = head.first().number();
    Matcher header = HEADER.matcher(head.first().text());
    if (!header.matches()) {
      throw new MalformedLineException(
          line,
          "a METIS file starts with its numbers of vertices and edges, and this does not. Name the"
              + " right format with --format.");
    }
    String code = Strings.padStart(Strings.nullToEmpty(header.group(3)), 3, '0');
    int weights = header.group(4) == null ? 1 : Integer.parseInt(header.group(4));
    MetisLayout layout =
        new MetisLayout(
            DeclaredCounts.parseVertexCount(header.group(1), head.file(), line),
            DeclaredCounts.parseCount(header.group(2), line),
            code.charAt(0) == '1',
            code.charAt(1) == '1' ? weights : 0,
            code.charAt(2) == '1',
            new WeightParser(options.weighted(), false),
            options.weighted() && options.vertexWeights());
    if (layout.forPartition) {
      layout.checkWeightsForPartition(options, line);
    } else if (options.weighted() && !layout.edgeWeights) {
      throw WeightParser.missing(line);
    }
    return layout;
  }

  private void checkWeightsForPartition(ReadOptions options, long line) {
    if (!hasWeights()) {
      throw new MalformedLineException(
          line, "the header declares no weights of edges or vertices. Leave out --weighted.");
    }
    if (vertexWeights > 1) {
      throw new MalformedLineException(
          line,
          "each vertex has %d weights (ncon), and multi-constraint partitioning is not supported. Keep one weight for each vertex, or leave out --weighted."
              .formatted(vertexWeights));
    }
    if (options.skipBadLines()) {
      throw new MalformedLineException(
          line,
          "a weighted partition needs every line of a METIS file. Leave out --skip-bad-lines or"
              + " --weighted.");
    }
  }

  @Override
  public boolean hasWeights() {
    return edgeWeights || vertexWeights > 0;
  }

  @Override
  public String format() {
    return "METIS";
  }

  @Override
  public DeclaredDirection direction() {
    return DeclaredDirection.UNDIRECTED;
  }

  @Override
  public List<String> notes() {
    if (vertexWeights > 0 && !forPartition) {
      return List.of("the weights of vertices are not used");
    }
    return vertexSizes ? List.of("the sizes of vertices are not used") : List.of();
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
  public EdgeParser parser(TextFile file, LineReader lines, IdDecoder idDecoder) {
    return new Parser(lines, new LineTokenizer(idDecoder, RowSplitter.WHITESPACE));
  }

  private final class Parser extends EdgeParser {
    private final LineReader lines;
    private final LineTokenizer tokens;
    private long headerLine;
    private long vertex;
    private boolean checked;

    /**
     * The sum of edge hashes, added at one endpoint and subtracted at the other: 0 if the lists are
     * symmetric.
     */
    private long asymmetry;

    /**
     * The same sum with the weights, for each vertex over its edges to earlier ones. It is 0 at the
     * end of the vertex's line, so a fault is found with its line.
     */
    private int[] weightAsymmetry = IntArrays.EMPTY_ARRAY;

    Parser(LineReader lines, LineTokenizer tokens) {
      this.lines = lines;
      this.tokens = tokens;
    }

    @Override
    public boolean next() throws IOException {
      if (headerLine == 0) {
        tokens.nextDataLine(lines);
        tokens.skipRest();
        headerLine = lines.number();
      }
      if (!tokens.hasNext() && !nextVertex()) {
        // After a skipped line the counts cannot match.
        if (!checked && skipped == 0) {
          checked = true;
          checkCounts();
        }
        return false;
      }
      vertexOnly = !tokens.hasNext();
      if (!vertexOnly) {
        readNeighbour();
      }
      return true;
    }

    @Override
    protected void discardLine() {
      tokens.skipRest();
    }

    private boolean nextVertex() throws IOException {
      if (vertex < weightAsymmetry.length && weightAsymmetry[(int) vertex] != 0) {
        throw new MalformedLineException(
            "vertex %d and an earlier one disagree about their edge or its weight. List every edge at both ends, with the same weight."
                .formatted(vertex));
      }
      while (lines.next()) {
        tokens.reset(lines);
        if (tokens.hasNext() && tokens.isBlankOrComment()) {
          tokens.skipRest();
        } else if (vertex < vertices) {
          source.set(++vertex);
          readLeadingValues();
          return true;
        } else if (tokens.hasNext()) {
          throw new MalformedLineException(
              "the header declares %d vertices, but the file has more lines. Correct the header, or name the right --format."
                  .formatted(vertices));
        }
      }
      return false;
    }

    private void readLeadingValues() {
      if (vertexSizes) {
        tokens.nextWeight(WeightParser.UNUSED);
      }
      for (int i = 0; i < vertexWeights; i++) {
        if (forPartition) {
          sourceWeight = tokens.nextWeight(weights);
        } else {
          tokens.nextWeight(WeightParser.UNUSED);
        }
      }
    }

    private void readNeighbour() {
      tokens.nextId(target);
      DeclaredCounts.checkIndex(target, vertices);
      if (edgeWeights) {
        weight = tokens.nextWeight(weights);
      }
      long other = target.number();
      long edge =
          HashCommon.murmurHash3(
              HashCommon.murmurHash3(Math.min(vertex, other)) + Math.max(vertex, other));
      asymmetry += Long.signum(other - vertex) * edge;
      if (forPartition && edgeWeights) {
        int later = Math.toIntExact(Math.max(vertex, other));
        long hash = HashCommon.murmurHash3(edge + Double.doubleToLongBits(weight));
        weightAsymmetry = IntArrays.grow(weightAsymmetry, later + 1);
        weightAsymmetry[later] += Long.signum(other - vertex) * (int) hash;
      }
      entries++;
    }

    private void checkCounts() {
      if (vertex != vertices || entries != 2 * edges) {
        throw MalformedLineException.skippableAt(
            headerLine,
            "the header declares %d vertices and %d edges, but the file has %d vertices and %d of the %d entries. Is it truncated, or in another --format?"
                .formatted(vertices, edges, vertex, entries, 2 * edges));
      }
      if (asymmetry != 0) {
        throw MalformedLineException.skippableAt(
            headerLine,
            "some edge is listed at only one of its endpoints, and METIS needs both. Add the"
                + " other.");
      }
    }
  }
}
