package org.graphmine.formats.read.linebased;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.graphmine.formats.read.text.TextFile;

/**
 * The formats of the DIMACS challenges: comments after {@code c}, counts after {@code p}, and an
 * edge after each {@code e} or an arc after each {@code a}. The PACE variant omits that letter.
 */
public record DimacsLayout(
    DeclaredDirection direction,
    DeclaredCounts declaredCounts,
    long bodyStart,
    boolean hasWeights,
    WeightParser weights)
    implements FileLayout {
  private static final Pattern PROBLEM = Pattern.compile("p\\s+([a-zA-Z]+)\\s+(\\d+)\\s+(\\d+)");
  private static final Pattern WEIGHTED_EDGE = Pattern.compile("[ae](\\s+\\S+){3}");

  /**
   * The first letters of lines that are not edges: comments, vertex data, parameters and known
   * solutions.
   */
  private static final String NON_EDGE_LETTERS = "cnvdxsl";

  private static Optional<FileHead.Line> problemLine(FileHead head) throws IOException {
    LineReader lines = head.lines();
    while (lines.next()) {
      String text = lines.text().strip();
      if (!text.isEmpty() && "c#%".indexOf(text.charAt(0)) < 0) {
        return Optional.of(new FileHead.Line(text, lines.number(), lines.nextOffset()))
            .filter(line -> PROBLEM.matcher(line.text()).matches());
      }
    }
    return Optional.empty();
  }

  public static boolean matches(FileHead head) throws IOException {
    String first = head.first().text();
    return (first.startsWith("c") || first.startsWith("p")) && problemLine(head).isPresent();
  }

  public static DimacsLayout detect(FileHead head, ReadOptions options) throws IOException {
    FileHead.Line problem =
        problemLine(head)
            .orElseThrow(
                () ->
                    new MalformedLineException(
                        head.first().number(),
                        "a DIMACS file starts with a line like 'p edge 10 20', and this does not."
                            + " Name the right --format."));
    List<String> words = problem.words();
    long line = problem.number();
    long vertices = DeclaredCounts.parseVertexCount(words.get(2), head.file(), line);
    if (words.get(1).equals("cnf") || (options.weighted() && words.get(1).equals("min"))) {
      throw new MalformedLineException(
          line,
          "a DIMACS 'cnf' problem cannot be read, nor a 'min' problem with weights. Save its graph"
              + " as an edge list.");
    }
    return new DimacsLayout(
        Set.of("sp", "max", "min", "asn").contains(words.get(1))
            ? DeclaredDirection.DIRECTED
            : DeclaredDirection.UNDIRECTED,
        new DeclaredCounts(
            vertices, vertices, false, DeclaredCounts.parseCount(words.get(3), line), line),
        problem.nextOffset(),
        head.data().stream().anyMatch(row -> WEIGHTED_EDGE.matcher(row.text()).matches()),
        new WeightParser(options.weighted(), false));
  }

  @Override
  public String format() {
    return "DIMACS";
  }

  @Override
  public EdgeParser parser(TextFile file, LineReader lines, IdDecoder idDecoder) {
    LineTokenizer tokens = new LineTokenizer(idDecoder, RowSplitter.WHITESPACE);
    byte letter = (byte) (direction == DeclaredDirection.DIRECTED ? 'a' : 'e');
    return new EdgeParser() {
      @Override
      public boolean next() throws IOException {
        do {
          if (!tokens.nextDataLine(lines)) {
            return false;
          }
        } while (NON_EDGE_LETTERS.indexOf(tokens.peek()) >= 0);
        entries++;
        if (tokens.peek() == letter) {
          tokens.skipToken();
        } else if (tokens.peek() > '9') {
          throw new MalformedLineException(
              "with this header, each edge line must start with '%c'. Correct the line, or the header."
                  .formatted((char) letter));
        }
        tokens.nextId(source);
        tokens.nextId(target);
        weight = tokens.hasNext() || weights.used() ? tokens.nextWeight(weights) : 1;
        return true;
      }
    };
  }
}
