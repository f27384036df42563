package org.graphmine.formats.read;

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

/** Reads the Graph Modelling Language: keys, each with a value or a list of more in brackets. */
final class Gml {
  private static final Pattern START =
      Pattern.compile(
          "(?:(?:creator|version)\\s+(?:\"[^\"]*\"|\\S+)\\s+){0,4}graph\\s*\\[",
          Pattern.CASE_INSENSITIVE);

  /** Brackets are known by the kind of token, since a string may hold one. */
  private enum Token {
    OPEN,
    CLOSE,
    TEXT,
    END
  }

  private final Lines lines;
  private final Document.Wanted wanted;
  private final ListedGraph graph;
  private final Ids ids;
  private final ByteArrayList text = new ByteArrayList();
  private final VertexId scratch = new VertexId();
  private int at;
  private boolean directed;
  private boolean sawEdge;

  Gml(Lines lines, Document.Wanted wanted, ListedGraph graph, Ids ids) {
    this.lines = lines;
    this.wanted = wanted;
    this.graph = graph;
    this.ids = ids;
  }

  static boolean matches(Head head) {
    return START
        .matcher(
            head.data().stream().limit(6).map(Head.Line::text).collect(Collectors.joining("\n")))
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
      throw MalformedLine.fatal(
          "the file holds %d graphs in GML. Give one, or name the right --format."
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
      throw MalformedLine.fatal(
          "the direction is stated after the first edges. Move this line above them.");
    }
    directed = stated;
  }

  private void add(boolean node, Map<String, String> values, long line) {
    try {
      if (node) {
        graph.vertex(
            values.getOrDefault("id", ""),
            values.getOrDefault("label", values.getOrDefault("name", "")));
      } else {
        sawEdge = true;
        graph.edge(
            values.getOrDefault("source", ""),
            values.getOrDefault("target", ""),
            directed,
            wanted.weightIn(values),
            wanted.timeIn(values),
            line);
      }
    } catch (MalformedLine e) {
      graph.skip(e, line);
    }
  }

  /** The values of a list that are no lists themselves. */
  private Map<String, String> readValues() throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (Token token = next(); token != Token.CLOSE; token = next()) {
      require(token == Token.TEXT);
      String key = key();
      Token value = next();
      if (value == Token.TEXT) {
        ids.set(scratch, text.elements(), 0, text.size());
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
      throw MalformedLine.fatal(
          "%s refers to a character that does not exist. Correct it."
              .formatted(MalformedLine.quote(value)));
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
    return Ids.text(text.elements(), 0, text.size()).toLowerCase(Locale.ROOT);
  }

  private Token next() throws IOException {
    while (at >= lines.end() || Cells.isBlank(lines.bytes()[at]) || lines.bytes()[at] == '#') {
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
        require(text.size() < Lines.MAX_LINE_BYTES && lines.next());
        text.add((byte) '\n');
        at = lines.start();
      }
    }
    at++;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw MalformedLine.fatal(
          "the keys, values, quotes or brackets of GML do not match up here. Is the file cut off?");
    }
  }
}
