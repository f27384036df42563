package org.graphmine.formats.read.wholefile;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Parses GML, the Graph Modelling Language: a list of keys, each followed by a value or by a nested
 * list in brackets. Keys are case-sensitive, so {@code Id} stands for {@code id} only where that is
 * missing.
 */
final class GmlReader implements GraphReader {
  private static final Set<String> NODE_KEYS = Set.of("id", "label", "name");
  private static final Set<String> EDGE_KEYS = Set.of("source", "target", "directed");

  /** Brackets have token types of their own, since a quoted string may also be a bracket. */
  private enum Token {
    OPEN,
    CLOSE,
    TEXT,
    END
  }

  private final ByteScanner in;
  private final ParsedGraph graph;
  private DeclaredDirection direction = DeclaredDirection.UNDECLARED;

  GmlReader(ByteScanner in, ParsedGraph graph) {
    this.in = in;
    this.graph = graph;
  }

  @Override
  public long line() {
    return in.line();
  }

  @Override
  public void read() throws IOException {
    int graphs = 0;
    for (Token token = next(); token != Token.END; token = next()) {
      require(token == Token.TEXT);
      boolean isGraph = in.text().equalsIgnoreCase("graph");
      Token value = next();
      if (isGraph && value == Token.OPEN) {
        readGraph();
        graphs++;
      } else {
        skip(value, 0);
      }
    }
    if (graphs != 1) {
      throw new MalformedLineException(
          1,
          "the file contains %d GML graphs. Give a file with exactly one, or name the right --format."
              .formatted(graphs));
    }
    graph.setDefaultDirection(
        direction == DeclaredDirection.UNDECLARED ? DeclaredDirection.UNDIRECTED : direction);
  }

  private void readGraph() throws IOException {
    for (Token token = next(); token != Token.CLOSE; token = next()) {
      require(token == Token.TEXT);
      String key = in.text();
      long line = in.line();
      Token value = next();
      boolean isNode = key.equalsIgnoreCase("node");
      if (value == Token.OPEN && (isNode || key.equalsIgnoreCase("edge"))) {
        readElement(isNode, line);
      } else if (value == Token.TEXT && key.equalsIgnoreCase("directed")) {
        if (key.equals("directed") || direction == DeclaredDirection.UNDECLARED) {
          direction = directionOf(in.text());
        }
      } else {
        skip(value, 1);
      }
    }
  }

  private static DeclaredDirection directionOf(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "0", "0.0", "false", "no" -> DeclaredDirection.UNDIRECTED;
      default -> DeclaredDirection.DIRECTED;
    };
  }

  private void readElement(boolean isNode, long line) throws IOException {
    EdgeAttributes attributes = new EdgeAttributes(graph.options());
    Map<String, String> values = readValues(isNode ? NODE_KEYS : EDGE_KEYS, attributes);
    try {
      if (isNode) {
        graph.addVertex(
            values.getOrDefault("id", ""),
            values.getOrDefault("label", values.getOrDefault("name", "")));
      } else {
        graph.addEdge(
            values.getOrDefault("source", ""),
            values.getOrDefault("target", ""),
            edgeDirection(values.getOrDefault("directed", "")),
            attributes,
            line);
      }
    } catch (MalformedLineException e) {
      graph.skip(e, line);
    }
  }

  /** Gephi gives each edge of a mixed graph a direction, and the graph none. */
  private DeclaredDirection edgeDirection(String stated) {
    if (!stated.equals("0") && !stated.equals("1")) {
      return DeclaredDirection.UNDECLARED;
    }
    if (direction == DeclaredDirection.UNDECLARED) {
      graph.note("edges have the direction that their own key 'directed' states");
      return directionOf(stated);
    }
    if (directionOf(stated) != direction) {
      graph.note("the key 'directed' of some edges contradicts the graph's, and was ignored");
    }
    return DeclaredDirection.UNDECLARED;
  }

  /** Returns a list's values for the given keys, and puts its others into the attributes. */
  private Map<String, String> readValues(Set<String> keys, EdgeAttributes attributes)
      throws IOException {
    Map<String, String> values = new HashMap<>();
    for (Token token = next(); token != Token.CLOSE; token = next()) {
      require(token == Token.TEXT);
      String key = in.text();
      String lowerCase = key.toLowerCase(Locale.ROOT);
      Token value = next();
      if (value != Token.TEXT) {
        skip(value, 2);
      } else if (keys.contains(key)
          || (keys.contains(lowerCase) && !values.containsKey(lowerCase))) {
        boolean isLabel = lowerCase.equals("label") || lowerCase.equals("name");
        values.put(lowerCase, unescaped(isLabel ? in.label() : in.id()));
      } else {
        attributes.put(key, in.text());
      }
    }
    return values;
  }

  private static String unescaped(String value) {
    try {
      return value.indexOf('&') < 0
          ? value
          : StringEscapeUtils.unescapeHtml4(value.replace("&apos;", "'"));
    } catch (IllegalArgumentException e) {
      throw MalformedLineException.fatal(
          "%s refers to a character that does not exist. Correct it."
              .formatted(MalformedLineException.quote(value)));
    }
  }

  /** Skips the value of a key that is within {@code outerDepth} lists. */
  private void skip(Token value, int outerDepth) throws IOException {
    require(value == Token.TEXT || value == Token.OPEN);
    for (int depth = value == Token.OPEN ? 1 : 0; depth > 0; ) {
      WholeFileLimits.checkDepth(outerDepth + depth);
      Token token = next();
      require(token != Token.END);
      depth += token == Token.OPEN ? 1 : 0;
      depth -= token == Token.CLOSE ? 1 : 0;
    }
  }

  private Token next() throws IOException {
    in.skipBlanks();
    in.startToken();
    int first = in.next();
    return switch (first) {
      case ByteScanner.END -> Token.END;
      case '[' -> Token.OPEN;
      case ']' -> Token.CLOSE;
      case '"' -> readString();
      default -> readWord(first);
    };
  }

  private Token readWord(int first) throws IOException {
    in.append(first);
    while (in.peek() != ByteScanner.END && " \t\r\n[]".indexOf(in.peek()) < 0) {
      in.append(in.next());
    }
    return Token.TEXT;
  }

  private Token readString() throws IOException {
    long line = in.line();
    for (int next = in.next(); next != '"'; next = in.next()) {
      if (next == ByteScanner.END) {
        throw new MalformedLineException(
            line, "a quote opens here and is not closed. Is the file truncated?");
      }
      if (next == '\r') {
        in.accept('\n');
      }
      in.append(next == '\r' ? '\n' : next);
    }
    return Token.TEXT;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw MalformedLineException.fatal(
          "the keys, values, quotes or brackets of GML do not match up here. Is the file"
              + " truncated?");
    }
  }
}
