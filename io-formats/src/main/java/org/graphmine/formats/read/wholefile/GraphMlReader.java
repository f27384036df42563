package org.graphmine.formats.read.wholefile;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Parses GraphML. Nested graphs are flattened, and an edge at a port belongs to the port's node.
 */
final class GraphMlReader implements GraphReader {
  /** The attributes that may name a vertex, best first. The last is the text that yEd draws. */
  private static final List<String> LABELS = List.of("name", "label", "nodegraphics");

  private final XmlElements xml;
  private final ParsedGraph graph;

  /** The names of attributes by the ids of their keys. Cytoscape uses one id for both kinds. */
  private final Map<String, String> nodeKeys = new HashMap<>();

  private final Map<String, String> edgeKeys = new HashMap<>();
  private final Map<String, String> labelDefaults = new HashMap<>();
  private final EdgeAttributes edgeDefaults;
  private boolean sawGraph;

  GraphMlReader(XmlElements xml, ParsedGraph graph) {
    this.xml = xml;
    this.graph = graph;
    this.edgeDefaults = new EdgeAttributes(graph.options());
  }

  @Override
  public long line() {
    return xml.line();
  }

  @Override
  public void read() throws IOException {
    readOutsideGraph();
    if (graph.options().labels() && graph.labels().isEmpty()) {
      graph.note("vertices are named by their ids, since they have no name or label");
    }
  }

  private void readOutsideGraph() throws IOException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "key" -> readKey();
        case "graph" -> {
          if (sawGraph) {
            throw MalformedLineException.fatal(
                "this is a second graph. Save each graph to a file of its own.");
          }
          sawGraph = true;
          readGraph(DeclaredDirection.DIRECTED);
        }
        case "node", "edge" ->
            throw MalformedLineException.fatal(
                "a node or an edge is outside the graph element. Move it inside.");
        case "data" -> xml.skip();
        default -> readOutsideGraph();
      }
    }
  }

  private void readKey() throws IOException {
    String id = xml.attribute("id");
    String domain = xml.attribute("for");
    String name =
        Stream.of(xml.attribute("attr.name"), xml.attribute("yfiles.type"))
            .filter(stated -> !stated.isEmpty())
            .findFirst()
            .orElse(id);
    String defaultValue = "";
    while (xml.nextChild()) {
      boolean isDefault = xml.name().equals("default");
      String text = xml.text();
      defaultValue = isDefault ? text : defaultValue;
    }
    boolean forAll = domain.isEmpty() || domain.equals("all");
    if (forAll || domain.equals("edge")) {
      edgeKeys.put(id, name);
      if (!defaultValue.isEmpty()) {
        edgeDefaults.put(name, defaultValue);
      }
    }
    if (forAll || domain.equals("node")) {
      nodeKeys.put(id, name.toLowerCase(Locale.ROOT));
      if (LABELS.contains(nodeKeys.get(id)) && !defaultValue.isEmpty()) {
        labelDefaults.put(name.toLowerCase(Locale.ROOT), defaultValue);
      }
    }
  }

  private void readGraph(DeclaredDirection outer) throws IOException {
    readGraphContent(direction("edgedefault", "directed", "undirected", outer));
  }

  private void readGraphContent(DeclaredDirection direction) throws IOException {
    while (xml.nextChild()) {
      long line = xml.line();
      try {
        switch (xml.name()) {
          case "node" -> readNode(direction, line);
          case "edge" -> readEdge(direction, line);
          case "key" -> readKey();
          case "hyperedge" -> {
            xml.skip();
            throw new MalformedLineException(
                "a hyperedge cannot be read. Replace it by edges, or add --skip-bad-lines.");
          }
          case "data", "graph", "locator" -> readOtherChild(direction);
          default -> readGraphContent(direction);
        }
      } catch (MalformedLineException e) {
        graph.skip(e, line);
      }
    }
  }

  private void readNode(DeclaredDirection direction, long line) throws IOException {
    int vertex = -1;
    try {
      vertex = graph.addVertex(xml.attribute("id"), "");
    } catch (MalformedLineException e) {
      graph.skip(e, line);
    }
    Map<String, String> labels = new HashMap<>(labelDefaults);
    while (xml.nextChild()) {
      String key = xml.attribute("key");
      String name = nodeKeys.getOrDefault(key, key);
      if (xml.name().equals("data") && LABELS.contains(name)) {
        labels.put(name, name.equals("nodegraphics") ? drawnLabel() : xml.text());
      } else {
        readOtherChild(direction);
      }
    }
    for (String name : LABELS) {
      if (vertex >= 0 && !graph.labels().has(vertex)) {
        graph.labels().set(vertex, labels.getOrDefault(name, ""));
      }
    }
  }

  /** The first label within yEd's description of how to draw a node. */
  private String drawnLabel() throws IOException {
    String label = "";
    while (xml.nextChild()) {
      String found = xml.name().equals("NodeLabel") ? xml.text().strip() : drawnLabel();
      label = label.isEmpty() ? found : label;
    }
    return label;
  }

  private void readEdge(DeclaredDirection outer, long line) throws IOException {
    String source = xml.attribute("source");
    String target = xml.attribute("target");
    DeclaredDirection direction = direction("directed", "true", "false", outer);
    EdgeAttributes attributes = edgeDefaults.copy();
    if (!xml.attribute("weight").isEmpty()) {
      attributes.put("weight", xml.attribute("weight"));
    }
    while (xml.nextChild()) {
      if (xml.name().equals("data")) {
        String key = xml.attribute("key");
        attributes.put(edgeKeys.getOrDefault(key, key), xml.text());
      } else {
        readOtherChild(outer);
      }
    }
    graph.addEdge(source, target, direction, attributes, line);
  }

  private void readOtherChild(DeclaredDirection direction) throws IOException {
    switch (xml.name()) {
      case "graph" -> {
        graph.note("nested graphs were flattened; a node that holds one is a vertex too");
        readGraph(direction);
      }
      case "locator" ->
          throw MalformedLineException.fatal(
              "a part of the graph is in another document, which is never opened. Save the whole"
                  + " graph to one file.");
      default -> xml.skip();
    }
  }

  private DeclaredDirection direction(
      String attribute, String directed, String undirected, DeclaredDirection ifAbsent) {
    String value = xml.attribute(attribute).strip();
    if (value.equalsIgnoreCase(directed) || value.equals("1")) {
      return DeclaredDirection.DIRECTED;
    }
    if (value.equalsIgnoreCase(undirected) || value.equals("0")) {
      return DeclaredDirection.UNDIRECTED;
    }
    if (!value.isEmpty()) {
      throw MalformedLineException.fatal(
          "%s is %s. Change it to '%s' or '%s'."
              .formatted(attribute, MalformedLineException.quote(value), directed, undirected));
    }
    return ifAbsent;
  }
}
