package org.graphmine.formats.read;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;

/** Works out the {@link Table} of an edge list or a CSV file. */
final class Tables {
  private static final Pattern UNDIRECTED =
      Pattern.compile("(#\\s*Undirected graph|%\\s*(sym|undirected))\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern DIRECTED =
      Pattern.compile("(#\\s*Directed graph|%\\s*(asym|directed))\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern KONECT =
      Pattern.compile(
          "%\\s*(a?sym|(un)?directed|(bip|bipartite))(\\s+\\w+)*", Pattern.CASE_INSENSITIVE);
  private static final Pattern KONECT_COUNTS =
      Pattern.compile("%\\s*(\\d+)(?:\\s+(\\d+)\\s+(\\d+))?");

  private final Head head;
  private final ReadOptions options;
  private final Sample sample;
  private final boolean konect;

  Tables(Head head, ReadOptions options) throws IOException {
    this.head = head;
    this.options = options;
    this.sample = Separators.sample(head, 0, options);
    this.konect =
        !head.comments().isEmpty()
            && head.comments().get(0).text().length() < 200
            && KONECT.matcher(head.comments().get(0).text()).matches();
  }

  /** Takes the names of the part before it, if there is one: a cut file has one header. */
  Table table(List<String> earlierNames) {
    Heading heading = heading(earlierNames);
    boolean guessed =
        heading.names().isEmpty()
            && !konect
            && options.format().isEmpty()
            && options.source().isEmpty();
    if (guessed) {
      Lookalikes.refuseOtherReadings(head, heading.body());
    }
    Columns columns =
        heading.body().isEmpty() && head.isWhole()
            ? new Columns(2, 0, 1, Columns.NONE, Columns.NONE, Columns.NONE)
            : Columns.of(heading, options);
    Numbering numbering = konect ? konectNumbering() : Numbering.NONE;
    Weights weights =
        Weights.of(
            options.weighted(),
            Sample.column(heading.body(), columns.weight()),
            sample.separator());
    Times times = Times.of(Sample.column(heading.body(), columns.time()));
    List<String> notes = new ArrayList<>(heading.notes());
    notes.addAll(columnNotes(heading, columns, weights));
    notes.addAll(times.notes());
    notes.addAll(numbering.notes());
    boolean ragged = konect || options.format().orElse(null) == Format.EDGE_LIST;
    return new Table(
        format(heading),
        numbering.twoSided() ? Direction.UNDIRECTED : direction(heading, columns),
        notes,
        Table.Rows.of(sample, heading, ragged),
        columns,
        weights,
        times,
        numbering,
        guessed && options.header().isEmpty() ? Lookalikes.suspectedCount(heading.body()) : -1);
  }

  private Heading heading(List<String> earlierNames) {
    Heading heading =
        konect ? Heading.none(sample.rows(), 0, List.of()) : Heading.of(head, sample, options);
    boolean continues =
        heading.names().isEmpty() && earlierNames.size() == Sample.usualWidth(heading.body());
    return continues ? heading.withNames(earlierNames) : heading;
  }

  private String format(Heading heading) {
    String header = heading.isRow() ? " with a header" : "";
    if (konect) {
      return "KONECT";
    }
    return switch (sample.separator()) {
      case Cells.BLANKS -> "edge list" + header;
      case '\t' -> heading.isRow() ? "TSV" + header : "edge list";
      case ',' -> "CSV" + header;
      default -> "CSV" + header + ", separated by '" + sample.separator() + "'";
    };
  }

  private List<String> columnNotes(Heading heading, Columns columns, Weights weights) {
    List<String> names = heading.names();
    IntFunction<String> name =
        column ->
            column < names.size() && !names.get(column).isEmpty()
                ? MalformedLine.quote(names.get(column))
                : Integer.toString(column + 1);
    List<String> notes = new ArrayList<>();
    if (heading.isRow() || columns.source() != 0 || columns.target() != 1) {
      notes.add(
          "edges go from column %s to column %s"
              .formatted(name.apply(columns.source()), name.apply(columns.target())));
    }
    List<Integer> used =
        new ArrayList<>(
            List.of(columns.source(), columns.target(), columns.time(), columns.type()));
    if (weights.used() && columns.weight() != Columns.NONE) {
      used.add(columns.weight());
      notes.add(
          "weights are from column "
              + name.apply(columns.weight())
              + (weights.decimalComma() ? ", with decimal commas" : ""));
    }
    if (columns.time() != Columns.NONE) {
      notes.add("times are from column " + name.apply(columns.time()));
    }
    List<String> unused =
        IntStream.range(0, columns.width())
            .filter(column -> !used.contains(column))
            .mapToObj(name)
            .toList();
    if (!unused.isEmpty()) {
      notes.add("columns not used: " + Ascii.truncate(String.join(", ", unused), 200, "..."));
    }
    return notes;
  }

  /** SNAP and KONECT state the direction in a comment at the top. */
  static Direction statedDirection(Head head) {
    Direction direction = Direction.UNSTATED;
    for (Head.Line comment : head.comments()) {
      if (UNDIRECTED.matcher(comment.text()).lookingAt()) {
        direction = Direction.UNDIRECTED;
      } else if (DIRECTED.matcher(comment.text()).lookingAt()) {
        direction = Direction.DIRECTED;
      }
    }
    return direction;
  }

  private Direction direction(Heading heading, Columns columns) {
    if (columns.type() == Columns.NONE) {
      return statedDirection(head);
    }
    boolean arcs =
        Sample.column(heading.body(), columns.type()).stream()
            .anyMatch("directed"::equalsIgnoreCase);
    return arcs ? Direction.DIRECTED : Direction.UNDIRECTED;
  }

  /** KONECT's second line may count the edges, and the vertices of each side. */
  private Numbering konectNumbering() {
    List<Head.Line> comments = head.comments();
    Matcher kind = KONECT.matcher(comments.get(0).text());
    boolean twoSided = kind.matches() && kind.group(3) != null;
    Matcher counts = KONECT_COUNTS.matcher(comments.size() > 1 ? comments.get(1).text() : "");
    if (!counts.matches()) {
      return new Numbering(-1, -1, twoSided, -1, 0);
    }
    long line = comments.get(1).number();
    long left =
        counts.group(2) == null ? -1 : Numbering.vertices(counts.group(2), head.file(), line);
    long right =
        counts.group(3) == null ? -1 : Numbering.vertices(counts.group(3), head.file(), line);
    long all = Math.max(left, right);
    return new Numbering(
        twoSided ? left : all,
        twoSided ? right : all,
        twoSided,
        Numbering.count(counts.group(1), line),
        line);
  }
}
