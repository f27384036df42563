package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxInputFactory;
import com.google.common.base.Strings;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** Reads GraphML. No document type is read, so no entity is expanded and nothing is fetched. */
final class GraphMl {
  private final XMLStreamReader xml;
  private final Document.Wanted wanted;
  private final ListedGraph graph;

  /** The names of the edges' attributes, by the ids of their keys. */
  private final Map<String, String> attributes = new HashMap<>();

  private final Map<String, String> defaults = new HashMap<>();
  private boolean directed;
  private int graphs;

  private GraphMl(XMLStreamReader xml, Document.Wanted wanted, ListedGraph graph) {
    this.xml = xml;
    this.wanted = wanted;
    this.graph = graph;
  }

  static void read(TextFile file, Document.Wanted wanted, ListedGraph graph) throws IOException {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try (InputStream in = file.text()) {
      XMLStreamReader xml =
          file.encoding().isUnmarked()
              ? factory.createXMLStreamReader(in)
              : factory.createXMLStreamReader(new InputStreamReader(in, UTF_8));
      new GraphMl(xml, wanted, graph).readAll();
    } catch (XMLStreamException e) {
      throw new MalformedLine(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "this is not sound XML (%s). Is the file cut off? Entities are not expanded."
              .formatted(String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
    }
  }

  private void readAll() throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        long line = xml.getLocation().getLineNumber();
        try {
          readElement(line);
        } catch (MalformedLine e) {
          graph.skip(e, line);
        }
      }
    }
  }

  private void readElement(long line) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "key" -> readKey();
      case "graph" -> {
        if (++graphs > 1) {
          throw MalformedLine.fatal(
              "this is a second or a nested graph. Save one flat graph to a file.");
        }
        directed = !attribute("edgedefault").equals("undirected");
      }
      case "node" -> graph.vertex(attribute("id"), "");
      case "edge" -> readEdge(line);
      case "hyperedge" ->
          throw new MalformedLine("a hyperedge cannot be read. Replace it by edges.");
      case "data" -> content();
      default -> {}
    }
  }

  private void readKey() throws XMLStreamException {
    String id = attribute("id");
    if (Set.of("edge", "all", "").contains(attribute("for"))) {
      attributes.put(id, attribute("attr.name").isEmpty() ? id : attribute("attr.name"));
      while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
        boolean isDefault = xml.getLocalName().equals("default");
        String value = content();
        if (isDefault) {
          defaults.put(id, value);
        }
      }
    }
  }

  private void readEdge(long line) throws XMLStreamException {
    String source = attribute("source");
    String target = attribute("target");
    boolean isArc =
        attribute("directed").isEmpty()
            ? directed
            : Set.of("true", "1").contains(attribute("directed"));
    Map<String, String> values = new LinkedHashMap<>(defaults);
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      values.put(attribute("key"), content());
    }
    Map<String, String> named = new LinkedHashMap<>();
    values.forEach(
        (key, value) ->
            named.put(attributes.getOrDefault(key, key).toLowerCase(Locale.ROOT), value));
    graph.edge(source, target, isArc, wanted.weightIn(named), wanted.timeIn(named), line);
  }

  /** The start of the text within the current element, which is read to its end. */
  private String content() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> depth++;
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(text.length() < Ids.MAX_BYTES ? xml.getText() : "");
        default -> {}
      }
    }
    return text.toString().strip();
  }

  private String attribute(String name) {
    return Strings.nullToEmpty(xml.getAttributeValue(null, name));
  }
}
