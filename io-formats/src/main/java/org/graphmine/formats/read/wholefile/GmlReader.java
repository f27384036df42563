package org.graphmine.formats.read.wholefile;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Parses GML, the Graph Modelling Language: a list of keys, each followed by a value or by a nested
 * list in brackets.
 */
public final class GmlReader {
  private static final Pattern START =
      Pattern.compile(
          "(?:(?:creator|version)\\s+(?:\"[^\"]*\"|\\S+)\\s+){0,4}graph\\s*\\[",
          Pattern.CASE_INSENSITIVE);

  /** Brackets have token types of their own, since a quoted string may also be a bracket. */
  private enum Token {
    OPEN,
    CLOSE,
    TEXT,
    END
  }

  private final LineReader lines;
  private final WholeFileLayout.ParseOptions parseOptions;
  private final ParsedGraph graph;
  private final IdDecoder idDecoder;
  private final ByteArrayList text = new ByteArrayList();
  private final VertexId scratch = new VertexId();
  private int at;
  private boolean directed;
  private boolean sawEdge;

  GmlReader(
      LineReader lines,
      WholeFileLayout.ParseOptions parseOptions,
      ParsedGraph graph,
      IdDecoder idDecoder) {
    this.lines = lines;
    this.parseOptions = parseOptions;
    this.graph = graph;
    this.idDecoder = idDecoder;
  }

  public static boolean matches(FileHead head) {
    return START
        .matcher(
            head.data().stream()
                .limit(6)
                .map(FileHead.Line::text)
                .collect(Collectors.joining("\n")))
        .lookingAt();
  }

  void read() throws IOException {
    int graphs = 0;
    for (Token token = next(); token != Token.END; token = next()) {
      require(token == Token.TEXT);
      boolean isGraph = key().equals("graph");
      Token value = next();
      if (isGraph && value == Token.OPEN) {
        readGraph();
        graphs++;
      } else {
        skip(value);
      }
    }
    if (graphs != 1) {
      throw MalformedLineException.fatal(
          "the file contains %d GML graphs. Give a file with exactly one, or name the right --format."
              .formatted(graphs));
    }
  }

  private void readGraph() throws IOException {
    for (Token token = next(); token != Token.CLOSE; token = next()) {
      require(token == Token.TEXT);
      String key = key();
      long line = lines.number();
      Token value = next();
      if (value == Token.OPEN && (key.equals("node") || key.equals("edge"))) {
        add(key.equals("node"), readValues(), line);
      } else if (value == Token.TEXT && key.equals("directed")) {
        readDirection();
      } else {
        skip(value);
      }
    }
  }

  private void readDirection() {
    boolean stated = !Set.of("0", "false").contains(key());
    if (sawEdge && stated != directed) {
      throw MalformedLineException.fatal(
          "the direction is stated after the first edges. Move this line above them.");
    }
    directed = stated;
  }

  private void add(boolean node, Map<String, String> values, long line) {
    try {
      if (node) {
        graph.addVertex(
            values.getOrDefault("id", ""),
            values.getOrDefault("label", values.getOrDefault("name", "")));
      } else {
        sawEdge = true;
        graph.addEdge(
            values.getOrDefault("source", ""),
            values.getOrDefault("target", ""),
            directed,
            parseOptions.weightIn(values),
            parseOptions.timeIn(values),
            line);
      }
    } catch (MalformedLineException e) {
      graph.skip(e, line);
    }
  }

  /** The keys and values of a list, without its nested lists. */
  private Map<String, String> readValues() throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (Token token = next(); token != Token.CLOSE; token = next()) {
      require(token == Token.TEXT);
      String key = key();
      Token value = next();
      if (value == Token.TEXT) {
        idDecoder.set(scratch, text.elements(), 0, text.size());
        values.put(key, unescaped(scratch.toString()));
      } else {
        skip(value);
      }
    }
    return values;
  }

  private static String unescaped(String value) {
    try {
      return StringEscapeUtils.unescapeHtml4(value);
    } catch (IllegalArgumentException e) {
      throw MalformedLineException.fatal(
          "%s refers to a character that does not exist. Correct it."
              .formatted(MalformedLineException.quote(value)));
    }
  }

  private void skip(Token value) throws IOException {
    require(value == Token.TEXT || value == Token.OPEN);
    for (long depth = value == Token.OPEN ? 1 : 0; depth > 0; ) {
      Token token = next();
      require(token != Token.END);
      depth += token == Token.OPEN ? 1 : 0;
      depth -= token == Token.CLOSE ? 1 : 0;
    }
  }

  private String key() {
    return IdDecoder.text(text.elements(), 0, text.size()).toLowerCase(Locale.ROOT);
  }

  private Token next() throws IOException {
    while (at >= lines.end()
        || RowSplitter.isSpaceOrTab(lines.bytes()[at])
        || lines.bytes()[at] == '#') {
      if (at < lines.end() && lines.bytes()[at] != '#') {
        at++;
      } else if (lines.next()) {
        at = lines.start();
      } else {
        at = Integer.MAX_VALUE;
        return Token.END;
      }
    }
    byte first = lines.bytes()[at];
    if (first == '[' || first == ']') {
      at++;
      return first == '[' ? Token.OPEN : Token.CLOSE;
    }
    text.clear();
    if (first == '"') {
      readString();
    } else {
      while (" \t\r\n[]".indexOf(lines.bytes()[at]) < 0) {
        text.add(lines.bytes()[at++]);
      }
    }
    return Token.TEXT;
  }

  private void readString() throws IOException {
    for (at++; lines.bytes()[at] != '"'; ) {
      if (at < lines.end()) {
        text.add(lines.bytes()[at++]);
      } else {
        require(text.size() < LineReader.MAX_LINE_BYTES && lines.next());
        text.add((byte) '\n');
        at = lines.start();
      }
    }
    at++;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw MalformedLineException.fatal(
          "the keys, values, quotes or brackets of GML do not match up here. Is the file"
              + " truncated?");
    }
  }
}
