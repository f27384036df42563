package org.graphmine.formats.export;

import java.util.List;
import java.util.OptionalDouble;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes GraphML 1.0. */
final class GraphMlWriter extends XmlGraphWriter {
  private static final String WEIGHT = "weight";

  GraphMlWriter(XMLStreamWriter xml, List<Attribute> attributes) {
    super(xml, attributes);
  }

  @Override
  void start(boolean directed, boolean weighted) throws XMLStreamException {
    open("graphml");
    xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
    for (int at = 0; at < attributes.size(); at++) {
      key("v" + at, "node", attributes.get(at));
    }
    if (weighted) {
      key(WEIGHT, "edge", new Attribute(WEIGHT, Attribute.Type.DOUBLE));
    }
    openLine("graph", "id", "G", "edgedefault", directed ? "directed" : "undirected");
  }

  private void key(String id, String owner, Attribute attribute) throws XMLStreamException {
    openLine(
        "key",
        "id",
        id,
        "for",
        owner,
        "attr.name",
        attribute.name(),
        "attr.type",
        attribute.type().toString());
    close();
  }

  @Override
  void vertex(int index, List<String> values) throws XMLStreamException {
    openLine("node", "id", id(index));
    for (int at = 0; at < values.size(); at++) {
      if (!values.get(at).isEmpty()) {
        data("v" + at, values.get(at));
      }
    }
    close();
  }

  @Override
  void edge(long index, int source, int target, OptionalDouble weight) throws XMLStreamException {
    openLine("edge", "source", id(source), "target", id(target));
    if (weight.isPresent()) {
      data(WEIGHT, Double.toString(weight.getAsDouble()));
    }
    close();
  }

  private void data(String key, String value) throws XMLStreamException {
    open("data", "key", key);
    xml.writeCharacters(value);
    close();
  }
}
