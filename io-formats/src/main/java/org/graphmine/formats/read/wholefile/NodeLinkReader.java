package org.graphmine.formats.read.wholefile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Parses JSON with a list of {@code nodes} and one of {@code links} or {@code edges}, as NetworkX
 * and D3 write it, or with Cytoscape.js's {@code elements}. The ends of a link are the ids of nodes
 * or their positions in the list, which is decided once both lists are read.
 */
// On a cluster Hadoop's older Jackson comes first, and lacks what replaces the deprecated calls.
@SuppressWarnings("deprecation")
final class NodeLinkReader implements GraphReader {
  private static final Set<String> KEYS =
      Set.of("id", "name", "label", "index", "source", "target", "directed");

  private record Node(String id, String label, long line) {}

  /** The object of a node or a link. */
  private static final class Element {
    final Map<String, String> values = new HashMap<>();
    final EdgeAttributes attributes;
    boolean hasTextEnd;

    Element(ParseOptions options) {
      attributes = new EdgeAttributes(options);
    }

    /** The value of the first of these keys that has one, or empty. */
    String first(String... keys) {
      for (String key : keys) {
        String value = values.getOrDefault(key, "");
        if (!value.isEmpty()) {
          return value;
        }
      }
      return "";
    }
  }

  private final JsonParser json;
  private final ParsedGraph graph;
  private final List<Node> nodes = new ArrayList<>();
  private int depth;
  private boolean sawLinks;
  private boolean endsAreNumbers = true;

  NodeLinkReader(InputStream in, ParsedGraph graph) throws IOException {
    // Python writes NaN and Infinity.
    this.json =
        new JsonFactory()
            .enable(JsonParser.Feature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .createParser(in);
    this.graph = graph;
  }

  @Override
  public long line() {
    return json.getTokenLocation().getLineNr();
  }

  @Override
  public void read() throws IOException {
    try {
      if (next() == JsonToken.START_OBJECT) {
        readLists();
      }
      if (!sawLinks) {
        throw new MalformedLineException(
            1,
            "this JSON has no list of \"links\" or \"edges\", and cannot be read. Export the graph"
                + " as node-link JSON or CSV, or name its --format.");
      }
      if (json.nextToken() != null) {
        throw MalformedLineException.fatal(
            "the JSON graph has ended, and more follows. Save each graph to a file of its own.");
      }
    } catch (JsonProcessingException e) {
      throw malformed(String.valueOf(e.getOriginalMessage()));
    }
    declareNodes();
    if (graph.edgeCount() > 0 && graph.direction() == DeclaredDirection.UNDECLARED) {
      graph.note("the file does not say whether it is directed; if it is not, add --undirected");
    }
  }

  private static MalformedLineException malformed(String message) {
    String reason = Ascii.truncate(message.split("\\R| \\(|: was", 2)[0], 100, "...");
    if (reason.contains("UTF-8")) {
      return MalformedLineException.fatal(
          "the text is not UTF-8. Name the file's --encoding, or save it as UTF-8.");
    }
    return MalformedLineException.fatal(
        message.contains("exceeds the maximum")
            ? "the JSON is beyond a limit (%s). Export shorter attributes.".formatted(reason)
            : "this is not valid JSON (%s). Is the file truncated?".formatted(reason));
  }

  private void readLists() throws IOException {
    while (next() == JsonToken.FIELD_NAME) {
      String key = json.getText();
      JsonToken value = next();
      if (key.equals("directed")) {
        graph.setDefaultDirection(direction(readText()));
      } else if (key.equals("elements") && value == JsonToken.START_OBJECT) {
        sawLinks = true;
        readLists();
      } else if (value == JsonToken.START_ARRAY
          && Set.of("nodes", "links", "edges", "elements").contains(key)) {
        readList(key);
      } else if (key.equals("nodes")) {
        throw MalformedLineException.fatal(
            "\"nodes\" is not a list. Export the graph as node-link JSON or CSV.");
      } else {
        skip();
      }
    }
  }

  private void readList(String key) throws IOException {
    sawLinks |= !key.equals("nodes");
    int earlierEdges = graph.edgeCount();
    while (next() != JsonToken.END_ARRAY) {
      long line = line();
      Element element = readElement();
      if (key.equals("nodes") || (key.equals("elements") && element.first("source").isEmpty())) {
        nodes.add(new Node(element.first("id", "name"), element.first("label", "name"), line));
      } else if (earlierEdges > 0) {
        throw MalformedLineException.fatal(
            "this is a second list of links or edges. Keep one of them.");
      } else {
        addLink(element, line);
      }
    }
  }

  private void addLink(Element link, long line) {
    endsAreNumbers &= !link.hasTextEnd;
    try {
      graph.addEdge(
          link.first("source"),
          link.first("target"),
          direction(link.first("directed")),
          link.attributes,
          line);
    } catch (MalformedLineException e) {
      graph.skip(e, line);
    }
  }

  private static DeclaredDirection direction(String directed) {
    return switch (directed.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> DeclaredDirection.DIRECTED;
      case "false", "0" -> DeclaredDirection.UNDIRECTED;
      default -> DeclaredDirection.UNDECLARED;
    };
  }

  /** Reads an object, or a bare id. */
  private Element readElement() throws IOException {
    Element element = new Element(graph.options());
    if (json.getCurrentToken() == JsonToken.START_OBJECT) {
      readFields(element);
    } else {
      element.values.put("id", readText());
    }
    return element;
  }

  private void readFields(Element into) throws IOException {
    while (next() == JsonToken.FIELD_NAME) {
      String key = json.getText();
      JsonToken value = next();
      boolean isEnd = key.equals("source") || key.equals("target");
      if (value == JsonToken.START_OBJECT && key.equals("data")) {
        readData(into);
      } else if (value == JsonToken.START_OBJECT && isEnd) {
        // D3's simulation replaces each end by its node.
        Element node = readElement();
        into.values.put(key, node.first("id", "name", "index"));
        into.hasTextEnd |= !node.first("id", "name").isEmpty();
      } else if (KEYS.contains(key)) {
        into.hasTextEnd |= isEnd && value != JsonToken.VALUE_NUMBER_INT;
        into.values.put(key, readText());
        into.attributes.put(key, into.first(key));
      } else if (value.isScalarValue()) {
        into.attributes.put(key, readText());
      } else {
        skip();
      }
    }
  }

  /** Cytoscape.js has all fields within {@code data}. Elsewhere, those outside it come first. */
  private void readData(Element into) throws IOException {
    Element data = readElement();
    data.values.forEach(into.values::putIfAbsent);
    into.attributes.putAll(data.attributes);
    into.hasTextEnd |= data.values.containsKey("source");
  }

  /** The current value as text. A list, which is how NetworkX writes a tuple, becomes (1, 2). */
  private String readText() throws IOException {
    JsonToken value = json.getCurrentToken();
    if (value == JsonToken.START_ARRAY) {
      StringJoiner items = new StringJoiner(", ", "(", ")");
      while (next() != JsonToken.END_ARRAY) {
        String item = readText();
        if (items.length() <= IdDecoder.MAX_BYTES) {
          items.add(item);
        }
      }
      return items.toString();
    }
    skip();
    return value == JsonToken.START_OBJECT || value == JsonToken.VALUE_NULL ? "" : json.getText();
  }

  private void skip() throws IOException {
    if (json.getCurrentToken().isStructStart()) {
      for (int outer = depth - 1; depth > outer; ) {
        next();
      }
    }
  }

  private JsonToken next() throws IOException {
    JsonToken token = json.nextToken();
    if (token == null) {
      throw malformed("it ends too early");
    }
    depth += token.isStructStart() ? 1 : 0;
    depth -= token.isStructEnd() ? 1 : 0;
    WholeFileLimits.checkDepth(depth);
    return token;
  }

  private void declareNodes() {
    if (nodes.isEmpty()) {
      graph.note("the file has no list of nodes, so the vertices are the ends of its links");
      graph.declareEndpoints();
      return;
    }
    boolean byPosition = endsArePositions();
    boolean labelsAreUnique = byPosition && areUnique(Node::label);
    for (int position = 0; position < nodes.size(); position++) {
      Node node = nodes.get(position);
      try {
        if (byPosition) {
          graph.addVertex(Integer.toString(position), labelsAreUnique ? node.label() : node.id());
        } else {
          graph.addVertex(node.id(), node.label());
        }
      } catch (MalformedLineException e) {
        graph.skip(e, node.line());
      }
    }
  }

  private boolean areUnique(Function<Node, String> key) {
    return nodes.stream().map(key).filter(text -> !text.isEmpty()).distinct().count()
        == nodes.size();
  }

  /** Ends are ids if they can be. Where they could be either, and it matters, a note says so. */
  private boolean endsArePositions() {
    if (nodes.stream().allMatch(node -> node.id().isEmpty())) {
      return endsAreNumbers;
    }
    if (!endsAreNumbers || !graph.undeclaredEndpoints().allMatch(this::isPosition)) {
      return false;
    }
    Set<String> ids = nodes.stream().map(Node::id).collect(Collectors.toSet());
    if (!graph.undeclaredEndpoints().allMatch(ids::contains)) {
      graph.note("the ends of links were read as positions in the list of nodes, from 0");
      return true;
    }
    if (graph
        .undeclaredEndpoints()
        .anyMatch(end -> !nodes.get(Integer.parseInt(end)).id().equals(end))) {
      graph.note("the ends of links were read as ids, and not as positions in the list of nodes");
    }
    return false;
  }

  private boolean isPosition(String end) {
    Integer position = Ints.tryParse(end);
    return position != null && position >= 0 && position < nodes.size();
  }
}
