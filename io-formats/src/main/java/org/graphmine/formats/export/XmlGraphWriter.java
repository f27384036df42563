package org.graphmine.formats.export;

import java.util.List;
import java.util.OptionalDouble;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes one graph as XML: its start, then all vertices, then all edges, then its end. */
abstract class XmlGraphWriter {
  final XMLStreamWriter xml;

  /** The first is the name of the vertex. */
  final List<Attribute> attributes;

  XmlGraphWriter(XMLStreamWriter xml, List<Attribute> attributes) {
    this.xml = xml;
    this.attributes = attributes;
  }

  abstract void start(boolean directed, boolean weighted) throws XMLStreamException;

  /** Writes a vertex with a value for each attribute. An empty value is left out. */
  abstract void vertex(int index, List<String> values) throws XMLStreamException;

  void startEdges() throws XMLStreamException {}

  abstract void edge(long index, int source, int target, OptionalDouble weight)
      throws XMLStreamException;

  /** Closes all elements that are still open. */
  final void end() throws XMLStreamException {
    xml.writeEndDocument();
    xml.close();
  }

  /** Opens an element on a new line. */
  final void openLine(String element, String... namesAndValues) throws XMLStreamException {
    xml.writeCharacters("\n");
    open(element, namesAndValues);
  }

  final void open(String element, String... namesAndValues) throws XMLStreamException {
    xml.writeStartElement(element);
    for (int at = 0; at < namesAndValues.length; at += 2) {
      xml.writeAttribute(namesAndValues[at], namesAndValues[at + 1]);
    }
  }

  final void close() throws XMLStreamException {
    xml.writeEndElement();
  }

  /** Ids in XML may hold only some characters, so a vertex's name is an attribute. */
  static String id(int vertex) {
    return "n" + vertex;
  }
}
