package org.graphmine.formats.read.xlsx;

import static org.graphmine.formats.read.binary.RefusedFileException.damaged;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.graphmine.formats.read.binary.RefusedFileException;

/**
 * Reads the elements of one XML file in a workbook, within limits. A DTD is refused, so no entity
 * is expanded and nothing is fetched. Closing the zip file closes the part.
 */
final class XmlPart {
  private static final long MAX_BYTES = 4L << 30;

  /** A part may unpack to this size, or to {@link #MAX_RATIO} times its packed size. */
  private static final long ALWAYS_ALLOWED_BYTES = 32 << 20;

  private static final int MAX_RATIO = 200;
  private static final int MAX_DEPTH = 100;

  /** Excel's own limit is 32,767. */
  private static final int MAX_TEXT_CHARACTERS = 1 << 20;

  /** How a character that XML cannot hold is written. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final ZipEntry entry;
  private final CheckedInputStream in;
  private final XMLStreamReader xml;
  private final StringBuilder text = new StringBuilder();
  private int depth;

  XmlPart(ZipFile zip, ZipEntry entry) throws IOException {
    long allowed = Math.max(ALWAYS_ALLOWED_BYTES, MAX_RATIO * entry.getCompressedSize());
    if (entry.getSize() > Math.min(MAX_BYTES, allowed)) {
      throw overLimit(
          "%s unpacks to over %d GiB or %d times its size"
              .formatted(entry.getName(), MAX_BYTES >> 30, MAX_RATIO));
    }
    this.entry = entry;
    // ZipFile checks neither the stated size nor the checksum.
    this.in =
        new CheckedInputStream(
            ByteStreams.limit(zip.getInputStream(entry), entry.getSize()), new CRC32());
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, 2 * MAX_TEXT_CHARACTERS);
    try {
      this.xml = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw malformed(entry);
    }
  }

  static RefusedFileException overLimit(String what) {
    return new RefusedFileException(
        "is over the limits for a workbook: %s. Save the sheet as CSV.".formatted(what));
  }

  /** Moves to the next element, at any depth. */
  boolean next() throws IOException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one that began at a depth, or else to that one's end. */
  boolean nextWithin(int parentDepth) throws IOException {
    while (depth >= parentDepth && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  /** Whether the current element has this name, in any namespace. */
  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** The value of an attribute in any namespace, or "". */
  String attribute(String name) {
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      if (xml.getAttributeLocalName(at).equals(name)) {
        return xml.getAttributeValue(at);
      }
    }
    return "";
  }

  /** Reads the text of the current element. */
  String text() throws IOException {
    text.setLength(0);
    appendText();
    return unescaped();
  }

  /** Reads a string that may consist of formatted runs, without its phonetic hints. */
  String richText() throws IOException {
    text.setLength(0);
    for (int parent = depth; nextWithin(parent); ) {
      if (is("t")) {
        appendText();
      } else if (is("rPh")) {
        int length = text.length();
        appendText();
        text.setLength(length);
      }
    }
    return unescaped();
  }

  private void appendText() throws IOException {
    for (int parent = depth; depth >= parent; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (text.length() > MAX_TEXT_CHARACTERS) {
          throw overLimit("a cell has over %d characters".formatted(MAX_TEXT_CHARACTERS));
        }
      }
    }
  }

  private String unescaped() {
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private int advance() throws IOException {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw malformed(entry);
    }
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
      throw overLimit("its XML is nested more than %d deep".formatted(MAX_DEPTH));
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.DTD) {
      throw new RefusedFileException(
          "has a DTD, which a workbook may not have. Save it again from a spreadsheet program.");
    } else if (event == XMLStreamConstants.END_DOCUMENT
        && in.getChecksum().getValue() != entry.getCrc()) {
      throw damaged("the checksum of " + entry.getName() + " is wrong");
    }
    return event;
  }

  private static RefusedFileException malformed(ZipEntry entry) {
    return damaged(entry.getName() + " is not well-formed XML, or holds an overlong text");
  }
}
