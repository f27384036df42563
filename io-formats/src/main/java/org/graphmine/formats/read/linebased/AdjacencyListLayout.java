package org.graphmine.formats.read.linebased;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.LineTokenizer;
import org.graphmine.formats.read.parse.RowNote;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * An adjacency list: each line has a vertex, then the targets of its arcs, if it has any.
 *
 * @param colons whether a colon follows the first vertex of each line
 * @param comments whether a line that starts with # or % is a comment
 * @param firstRowEnd the end offset of the first line; comments after it are counted for a note
 */
public record AdjacencyListLayout(
    DeclaredDirection direction,
    DeclaredCounts declaredCounts,
    char separator,
    boolean colons,
    boolean comments,
    long bodyStart,
    long firstRowEnd)
    implements FileLayout {
  private static final Pattern QUOTED = Pattern.compile("(^|[ \t,;])\"[^\"]*\"($|[ \t,;])");

  public static AdjacencyListLayout detect(FileHead fileHead, ReadOptions options)
      throws IOException {
    FileHead head = fileHead.withComments(options.comments());
    List<FileHead.Line> lines = head.data();
    for (FileHead.Line line : lines) {
      if (QUOTED.matcher(Ascii.truncate(line.text(), 1000, "")).find()) {
        throw new MalformedLineException(
            line.number(),
            "an adjacency list cannot have names in quotes. Put tabs between the names, and no"
                + " quotes around them.");
      }
    }
    boolean colons =
        !lines.isEmpty() && lines.stream().allMatch(line -> line.words().get(0).matches("[^:]+:"));
    return new AdjacencyListLayout(
        options.bipartite() ? DeclaredDirection.UNDIRECTED : DeclaredDirection.declaredIn(head),
        options.bipartite() ? DeclaredCounts.TWO_SIDES : DeclaredCounts.NONE,
        options.separator().orElseGet(() -> separator(lines, colons)),
        colons,
        options.comments(),
        options.header().orElse(false) ? head.first().nextOffset() : 0,
        head.first().nextOffset());
  }

  private static char separator(List<FileHead.Line> lines, boolean colons) {
    for (char separator : RowSplitter.COMMON_SEPARATORS) {
      long withSeparator =
          lines.stream().filter(line -> line.text().indexOf(separator) >= 0).count();
      long withOnlySpaces =
          lines.stream()
              .filter(line -> line.text().indexOf(separator) < 0 && line.text().contains(" "))
              .count();
      if (withSeparator > withOnlySpaces
          && !(separator == '\t' && (colons || isVertexThenList(lines)))) {
        return separator;
      }
    }
    return RowSplitter.WHITESPACE;
  }

  /** Detects the output of a Hadoop job: a tab after the vertex, spaces between its neighbours. */
  private static boolean isVertexThenList(List<FileHead.Line> lines) {
    return lines.stream().allMatch(line -> line.words().stream().allMatch(WeightParser::isNumber));
  }

  @Override
  public String format() {
    return "adjacency list";
  }

  @Override
  public List<String> notes() {
    return declaredCounts.notes();
  }

  /** In a bipartite graph, only the vertices of one side have lines. */
  @Override
  public boolean isVertexByVertex() {
    return !declaredCounts.bipartite();
  }

  @Override
  public EdgeParser parser(TextFile file, LineReader lines, IdDecoder idDecoder) {
    LineTokenizer tokens = new LineTokenizer(idDecoder, separator);
    return new EdgeParser() {
      @Override
      public boolean next() throws IOException {
        if (!tokens.hasNext()) {
          if (!nextVertexLine()) {
            return false;
          }
          if (colons) {
            tokens.nextIdBeforeColon(source);
          } else {
            tokens.nextId(source);
          }
        }
        vertexOnly = !tokens.hasNext();
        if (!vertexOnly) {
          tokens.nextId(target);
        }
        return true;
      }

      private boolean nextVertexLine() throws IOException {
        while (lines.next()) {
          tokens.reset(lines);
          if (comments ? !tokens.isBlankOrComment() : tokens.hasNext()) {
            return true;
          }
          if (tokens.hasNext() && lines.nextOffset() > firstRowEnd) {
            note(RowNote.COMMENT, "");
          }
          tokens.skipRest();
        }
        return false;
      }

      @Override
      protected void discardLine() {
        tokens.skipRest();
      }
    };
  }
}
