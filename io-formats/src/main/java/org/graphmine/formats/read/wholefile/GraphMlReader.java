package org.graphmine.formats.read.wholefile;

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
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/** Parses GraphML. DTDs are ignored, so no entity is expanded and nothing is fetched. */
final class GraphMlReader {
  private final XMLStreamReader xml;
  private final WholeFileLayout.ParseOptions parseOptions;
  private final ParsedGraph graph;

  /** The names of the edges' attributes, by the ids of their keys. */
  private final Map<String, String> attributes = new HashMap<>();

  private final Map<String, String> defaults = new HashMap<>();
  private boolean directed;
  private int graphs;

  private GraphMlReader(
      XMLStreamReader xml, WholeFileLayout.ParseOptions parseOptions, ParsedGraph graph) {
    this.xml = xml;
    this.parseOptions = parseOptions;
    this.graph = graph;
  }

  static void read(TextFile file, WholeFileLayout.ParseOptions parseOptions, ParsedGraph graph)
      throws IOException {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try (InputStream in = file.text()) {
      XMLStreamReader xml =
          file.encoding().isUnknown()
              ? factory.createXMLStreamReader(in)
              : factory.createXMLStreamReader(new InputStreamReader(in, UTF_8));
      new GraphMlReader(xml, parseOptions, graph).readAll();
    } catch (XMLStreamException e) {
      throw new MalformedLineException(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "this is not well-formed XML (%s). Is the file truncated? Entities are not expanded."
              .formatted(String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
    }
  }

  private void readAll() throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        long line = xml.getLocation().getLineNumber();
        try {
          readElement(line);
        } catch (MalformedLineException e) {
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
          throw MalformedLineException.fatal(
              "this is a second or a nested graph. Save one flat graph to a file.");
        }
        directed = !attribute("edgedefault").equals("undirected");
      }
      case "node" -> graph.addVertex(attribute("id"), "");
      case "edge" -> readEdge(line);
      case "hyperedge" ->
          throw new MalformedLineException("a hyperedge cannot be read. Replace it by edges.");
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
    graph.addEdge(
        source, target, isArc, parseOptions.weightIn(named), parseOptions.timeIn(named), line);
  }

  /**
   * Reads to the end of the current element, and returns its text, truncated if it is very long.
   */
  private String content() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> depth++;
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(text.length() < IdDecoder.MAX_BYTES ? xml.getText() : "");
        default -> {}
      }
    }
    return text.toString().strip();
  }

  private String attribute(String name) {
    return Strings.nullToEmpty(xml.getAttributeValue(null, name));
  }
}
