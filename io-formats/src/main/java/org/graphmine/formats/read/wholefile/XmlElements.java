package org.graphmine.formats.read.wholefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxInputFactory;
import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextEncoding;

/**
 * Walks the elements of an XML document, by their local names. DTDs are ignored, so no entity is
 * expanded and nothing is fetched.
 */
final class XmlElements {
  private final XMLStreamReader xml;
  private int depth;

  XmlElements(InputStream in, TextEncoding encoding) throws IOException {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      xml =
          encoding.isUnknown()
              ? factory.createXMLStreamReader(in)
              : factory.createXMLStreamReader(new InputStreamReader(in, UTF_8));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /**
   * Moves to the next child of the current element, or else to that element's end. The caller must
   * read each child to its end.
   */
  boolean nextChild() throws IOException {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
    }
  }

  String name() {
    return xml.getLocalName();
  }

  /** An attribute of the element that has just started, or empty. */
  String attribute(String name) {
    return Strings.nullToEmpty(xml.getAttributeValue(null, name));
  }

  void forEachAttribute(BiConsumer<String, String> action) {
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      action.accept(xml.getAttributeLocalName(at), xml.getAttributeValue(at));
    }
  }

  long line() {
    return xml.getLocation().getLineNumber();
  }

  /** Reads to the end of the current element. */
  void skip() throws IOException {
    for (int outer = depth - 1; depth > outer; ) {
      next();
    }
  }

  /**
   * The same, and returns the element's text, cut off once it is too long for an id. Text with line
   * breaks is taken to be indented, and is stripped.
   */
  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int outer = depth - 1; depth > outer; ) {
      int event = next();
      boolean isText = event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
      if (isText && text.length() <= IdDecoder.MAX_BYTES) {
        text.append(xml.getText());
      }
    }
    return text.indexOf("\n") < 0 ? text.toString() : text.toString().strip();
  }

  private int next() throws IOException {
    try {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        WholeFileLimits.checkDepth(++depth);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /**
   * The error for bad XML.
   *
   * @throws IOException if the cause is not the XML, but reading or unpacking it
   */
  private static MalformedLineException malformed(XMLStreamException error) throws IOException {
    if (error.getCause() instanceof IOException cause) {
      throw cause;
    }
    String reason =
        Ascii.truncate(
            String.valueOf(error.getMessage()).lines().findFirst().orElse(""), 200, "...");
    String problem =
        reason.contains(" limit ")
            ? "the XML is beyond a limit (%s). Export the graph with fewer or shorter attributes."
            : "this is not well-formed XML (%s). Is the file truncated? Entities are not expanded.";
    MalformedLineException malformed = MalformedLineException.fatal(problem.formatted(reason));
    return error.getLocation() == null
        ? malformed
        : malformed.at(Math.max(1, error.getLocation().getLineNumber()));
  }
}
