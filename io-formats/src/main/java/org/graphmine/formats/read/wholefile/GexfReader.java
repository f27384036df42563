package org.graphmine.formats.read.wholefile;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Parses GEXF 1.1 to 1.3. A hierarchy of nodes is flattened, and a dynamic graph has every edge
 * that exists at some time.
 */
final class GexfReader implements GraphReader {
  /** The attributes of an edge or a spell that say when it begins. */
  private static final List<String> STARTS =
      List.of("start", "startopen", "timestamp", "timestamps", "intervals");

  /** The first entry of a list such as {@code <[2019, 2021]; [2023, 2024]>}, or a single time. */
  private static final Pattern FIRST_TIME = Pattern.compile("[^<\\[(\\s,;\\])>][^,;\\])>]*");

  private final XmlElements xml;
  private final ParsedGraph graph;

  /** The titles of the edges' attributes, by their ids. */
  private final Map<String, String> titles = new HashMap<>();

  private final EdgeAttributes defaults;
  private boolean sawGraph;

  /** The earliest start found so far for the current edge, or empty. */
  private String start = "";

  GexfReader(XmlElements xml, ParsedGraph graph) {
    this.xml = xml;
    this.graph = graph;
    this.defaults = new EdgeAttributes(graph.options());
  }

  @Override
  public long line() {
    return xml.line();
  }

  @Override
  public void read() throws IOException {
    readChildren(false);
  }

  private void readChildren(boolean inNode) throws IOException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "graph" -> readGraph();
        case "attributes" -> readDeclarations();
        case "node" -> readNode(inNode);
        case "edge" -> readEdge();
        default -> readChildren(inNode);
      }
    }
  }

  private void readGraph() throws IOException {
    if (sawGraph) {
      throw MalformedLineException.fatal(
          "this is a second graph. Save each graph to a file of its own.");
    }
    sawGraph = true;
    graph.setDefaultDirection(direction("defaultedgetype", DeclaredDirection.UNDIRECTED));
    if (xml.attribute("mode").equals("dynamic")) {
      graph.note("the graph is dynamic: an edge counts from its first start, and never ends");
    }
    readChildren(false);
  }

  private void readDeclarations() throws IOException {
    if (!xml.attribute("class").equals("edge")) {
      xml.skip();
      return;
    }
    while (xml.nextChild()) {
      String id = xml.attribute("id");
      String title =
          id.equals("weight") || xml.attribute("title").isEmpty() ? id : xml.attribute("title");
      titles.put(id, title);
      while (xml.nextChild()) {
        if (xml.name().equals("default")) {
          defaults.put(title, xml.text());
        } else {
          xml.skip();
        }
      }
    }
  }

  private void readNode(boolean inNode) throws IOException {
    if (inNode || !xml.attribute("pid").isEmpty()) {
      graph.note("the hierarchy was flattened; a node that holds others is a vertex too");
    }
    try {
      graph.addVertex(xml.attribute("id"), xml.attribute("label"));
    } catch (MalformedLineException e) {
      graph.skip(e, xml.line());
    }
    readChildren(true);
  }

  private void readEdge() throws IOException {
    long line = xml.line();
    String source = xml.attribute("source");
    String target = xml.attribute("target");
    DeclaredDirection direction = direction("type", DeclaredDirection.UNDECLARED);
    EdgeAttributes attributes = defaults.copy();
    xml.forEachAttribute(attributes::put);
    start = "";
    readStart();
    EdgeAttributes values = new EdgeAttributes(graph.options());
    readEdgeContent(values);
    attributes.putAll(values);
    if (!start.isEmpty()) {
      attributes.putBuiltInTime("start", start);
    }
    try {
      graph.addEdge(source, target, direction, attributes, line);
    } catch (MalformedLineException e) {
      graph.skip(e, line);
    }
  }

  private void readEdgeContent(EdgeAttributes values) throws IOException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "attvalue" -> readValue(values);
        case "spell", "slice" -> readStart();
        default -> {}
      }
      readEdgeContent(values);
    }
  }

  private void readValue(EdgeAttributes values) {
    String id = xml.attribute(xml.attribute("for").isEmpty() ? "id" : "for");
    EdgeAttributes.Attribute before = values.weight();
    EdgeAttributes.Attribute after =
        values.put(titles.getOrDefault(id, id), xml.attribute("value")).weight();
    if (graph.options().weighted() && before.name().equals(after.name()) && !before.equals(after)) {
      throw MalformedLineException.fatal(
          "the edge's weight changes over time. Export one weight for each edge, or leave out"
              + " --weighted.");
    }
  }

  private void readStart() {
    if (graph.options().timed()) {
      for (String name : STARTS) {
        Matcher time = FIRST_TIME.matcher(xml.attribute(name));
        if (time.find() && (start.isEmpty() || isBefore(time.group().strip(), start))) {
          start = time.group().strip();
        }
      }
    }
  }

  /** Times are numbers, or ISO dates, which sort as text. */
  private static boolean isBefore(String time, String other) {
    Double number = Doubles.tryParse(time);
    Double otherNumber = Doubles.tryParse(other);
    return (number != null && otherNumber != null)
        ? number < otherNumber
        : time.compareTo(other) < 0;
  }

  private DeclaredDirection direction(String attribute, DeclaredDirection ifAbsent) {
    return switch (xml.attribute(attribute).toLowerCase(Locale.ROOT)) {
      case "" -> ifAbsent;
      case "directed" -> DeclaredDirection.DIRECTED;
      case "undirected", "mutual" -> DeclaredDirection.UNDIRECTED;
      default ->
          throw MalformedLineException.fatal(
              "%s is %s. Change it to 'directed', 'undirected' or 'mutual'."
                  .formatted(attribute, MalformedLineException.quote(xml.attribute(attribute))));
    };
  }
}
