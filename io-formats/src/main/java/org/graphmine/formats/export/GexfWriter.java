package org.graphmine.formats.export;

import java.util.List;
import java.util.OptionalDouble;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes GEXF 1.2, which Gephi and NetworkX both read. A vertex's name is also its label. */
final class GexfWriter extends XmlGraphWriter {
  GexfWriter(XMLStreamWriter xml, List<Attribute> attributes) {
    super(xml, attributes);
  }

  @Override
  void start(boolean directed, boolean weighted) throws XMLStreamException {
    open("gexf", "version", "1.2");
    xml.writeDefaultNamespace("http://www.gexf.net/1.2draft");
    openLine("graph", "mode", "static", "defaultedgetype", directed ? "directed" : "undirected");
    openLine("attributes", "class", "node");
    for (int at = 0; at < attributes.size(); at++) {
      Attribute attribute = attributes.get(at);
      openLine(
          "attribute",
          "id",
          "v" + at,
          "title",
          attribute.name(),
          "type",
          attribute.type().toString());
      close();
    }
    close();
    openLine("nodes");
  }

  @Override
  void vertex(int index, List<String> values) throws XMLStreamException {
    openLine("node", "id", id(index), "label", values.get(0));
    open("attvalues");
    for (int at = 0; at < values.size(); at++) {
      if (!values.get(at).isEmpty()) {
        open("attvalue", "for", "v" + at, "value", values.get(at));
        close();
      }
    }
    close();
    close();
  }

  @Override
  void startEdges() throws XMLStreamException {
    close();
    openLine("edges");
  }

  @Override
  void edge(long index, int source, int target, OptionalDouble weight) throws XMLStreamException {
    openLine("edge", "id", "e" + index, "source", id(source), "target", id(target));
    if (weight.isPresent()) {
      xml.writeAttribute("weight", Double.toString(weight.getAsDouble()));
    }
    close();
  }
}
