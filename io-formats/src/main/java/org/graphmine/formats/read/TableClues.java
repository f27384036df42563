package org.graphmine.formats.read;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.table.ColumnNames;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * What the name and the header of a file or sheet say about whether it lists edges or vertices.
 *
 * @param hasEndpoints whether one of its first rows names a source and a target
 * @param hasId whether its first row names a column of ids
 */
record TableClues(
    TextFile file, boolean namedEdges, boolean namedNodes, boolean hasEndpoints, boolean hasId) {
  private static final String SEPARATORS = "\t;|, ";
  private static final int MAX_ROWS = 20;
  private static final int MAX_ROW_BYTES = 16 << 10;

  private static final Pattern EDGES =
      word("edges?|edgelist|links?|arcs?|rel(ation(ship)?)?s|connections|ties");

  /** The singular also starts names such as node_labels, whose rows need not start with an id. */
  private static final Pattern NODES =
      word("nodes|vertices|(node|vertex)[-_ ]?(list|table)|(node|vertex)(?=$|[./\\]])");

  /** The second form is Neo4j's. */
  private static final Pattern ID =
      Pattern.compile("(?i)_?((node|vertex)[-_ ]?)?id|[^:]*:id(\\(.*\\))?");

  /**
   * Reads the first rows.
   *
   * @param path the file's path within the input, or the name of the sheet
   */
  static TableClues of(TextFile file, String path, ReadOptions given) {
    ReadOptions options = file.adapt(given);
    boolean endpoints = false;
    boolean id = false;
    try {
      FileHead head = FileHead.of(file);
      for (char separator :
          options.separator().map(String::valueOf).orElse(SEPARATORS).toCharArray()) {
        RowSplitter splitter = new RowSplitter(separator, true);
        LineReader lines = head.lines();
        while (lines.next() && lines.number() < head.first().number() + MAX_ROWS) {
          List<String> cells = cells(lines, splitter);
          // Split at spaces, a label such as "from here to there" would pass.
          boolean isFirst = lines.number() == head.first().number();
          endpoints |=
              (isFirst || separator != RowSplitter.WHITESPACE)
                  && ColumnNames.namesEndpoints(cells, options);
          id |= isFirst && hasId(cells, separator);
        }
      }
    } catch (IOException e) {
      throw file.unreadable(e, 1);
    } catch (MalformedLineException e) {
      throw e.toBadInput(file, 1);
    }
    String name = path.toLowerCase(Locale.ROOT);
    return new TableClues(
        file, EDGES.matcher(name).find(), NODES.matcher(name).find(), endpoints, id);
  }

  /** Whether this is the table of the vertices, given one that lists edges. */
  boolean listsVerticesOf(TableClues edges) {
    if (hasEndpoints || namedEdges) {
      return false;
    }
    return namedNodes ? edges.hasEndpoints || edges.namedEdges : hasId && edges.hasEndpoints;
  }

  private static List<String> cells(LineReader lines, RowSplitter splitter) {
    boolean usable =
        lines.end() - lines.start() <= MAX_ROW_BYTES
            && !splitter.isComment(lines)
            && splitter.split(lines.bytes(), lines.start(), lines.end());
    return usable ? splitter.texts() : List.of();
  }

  /** Split at spaces, a name such as "Order ID" would pass. */
  private static boolean hasId(List<String> cells, char separator) {
    return cells.stream()
        .limit(separator == RowSplitter.WHITESPACE ? 1 : cells.size())
        .anyMatch(ID.asMatchPredicate());
  }

  private static Pattern word(String words) {
    return Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])");
  }
}
