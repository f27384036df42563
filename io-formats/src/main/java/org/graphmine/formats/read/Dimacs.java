package org.graphmine.formats.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphmine.formats.ReadOptions;

/**
 * The formats of the DIMACS challenges: comments after {@code c}, counts after {@code p}, and an
 * edge after each {@code e} or an arc after each {@code a}. PACE's leaves that letter out.
 */
record Dimacs(Direction direction, Numbering numbering, long bodyStart, Weights weights)
    implements Layout {
  private static final Pattern PROBLEM = Pattern.compile("p\\s+([a-zA-Z]+)\\s+(\\d+)\\s+(\\d+)");

  /** The letters of comments, of lines about a vertex, of parameters and of a known solution. */
  private static final String NO_EDGES = "cnvdxsl";

  private static Optional<Head.Line> problemLine(Head head) throws IOException {
    Lines lines = head.lines();
    while (lines.next()) {
      String text = lines.text().strip();
      if (!text.isEmpty() && "c#%".indexOf(text.charAt(0)) < 0) {
        return Optional.of(new Head.Line(text, lines.number(), lines.nextOffset()))
            .filter(line -> PROBLEM.matcher(line.text()).matches());
      }
    }
    return Optional.empty();
  }

  static boolean matches(Head head) throws IOException {
    String first = head.first().text();
    return (first.startsWith("c") || first.startsWith("p")) && problemLine(head).isPresent();
  }

  static Dimacs sniff(Head head, ReadOptions options) throws IOException {
    Head.Line problem =
        problemLine(head)
            .orElseThrow(
                () ->
                    new MalformedLine(
                        head.first().number(),
                        "a DIMACS file starts with a line like 'p edge 10 20', and this does not."
                            + " Name the right --format."));
    List<String> words = problem.words();
    long line = problem.number();
    long vertices = Numbering.vertices(words.get(2), head.file(), line);
    if (words.get(1).equals("cnf") || (options.weighted() && words.get(1).equals("min"))) {
      throw new MalformedLine(
          line,
          "a DIMACS problem of this kind cannot be read so. Save its graph as a list of edges.");
    }
    return new Dimacs(
        Set.of("sp", "max", "min", "asn").contains(words.get(1))
            ? Direction.DIRECTED
            : Direction.UNDIRECTED,
        new Numbering(vertices, vertices, false, Numbering.count(words.get(3), line), line),
        problem.next(),
        new Weights(options.weighted(), false));
  }

  @Override
  public String format() {
    return "DIMACS";
  }

  @Override
  public EdgeParser parser(TextFile file, Lines lines, Ids ids) {
    Words words = new Words(ids, Cells.BLANKS);
    byte letter = (byte) (direction == Direction.DIRECTED ? 'a' : 'e');
    return new EdgeParser() {
      @Override
      boolean next() throws IOException {
        do {
          if (!words.nextDataLine(lines)) {
            return false;
          }
        } while (NO_EDGES.indexOf(words.peek()) >= 0);
        entries++;
        if (words.peek() == letter) {
          words.skipWord();
        } else if (words.peek() > '9') {
          throw new MalformedLine(
              "under this header an edge's line starts with '%c'. Correct the line, or the header."
                  .formatted((char) letter));
        }
        words.nextId(source);
        words.nextId(target);
        weight = words.hasNext() || weights.used() ? words.nextWeight(weights) : 1;
        return true;
      }
    };
  }
}
