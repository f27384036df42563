package org.graphmine.formats.read.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.graphmine.formats.read.binary.RefusedFileException.damaged;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/** An open workbook: a zip file of XML parts, which name each other in relationship parts. */
final class Workbook implements Closeable {
  private static final int MAX_PARTS = 10_000;
  private static final long MAX_FILE_BYTES = 1 << 30;

  /** A link to a part. Its type is the last word of a URL that differs between editions. */
  private record Relationship(String type, String part) {}

  private final ZipFile zip;
  private final Map<String, String> sheetParts = new LinkedHashMap<>();
  private final SharedStrings strings;
  private final DateStyles dates;

  private Workbook(ZipFile zip) throws IOException {
    this.zip = zip;
    if (zip.size() > MAX_PARTS) {
      throw tooManyParts();
    }
    String main = partOfType(relationships(""), "officeDocument", "xl/workbook.xml");
    XmlPart xml = main.endsWith(".xml") ? find(main) : null;
    if (xml == null || !xml.next() || !xml.is("workbook")) {
      throw new RefusedFileException(
          "is %s, and not an .xlsx workbook. Save the sheet as .xlsx or CSV."
              .formatted(main.endsWith(".bin") ? "an .xlsb file" : "an office document"));
    }
    Map<String, Relationship> links = relationships(main);
    boolean from1904 = false;
    while (xml.next()) {
      if (xml.is("workbookPr")) {
        from1904 |= Set.of("1", "true").contains(xml.attribute("date1904"));
      } else if (xml.is("sheet")) {
        addSheet(xml.attribute("name"), links.remove(xml.attribute("id")));
      }
    }
    strings = new SharedStrings(find(partOfType(links, "sharedStrings", "xl/sharedStrings.xml")));
    dates = new DateStyles(find(partOfType(links, "styles", "xl/styles.xml")), from1904);
  }

  static Workbook open(Location file) throws IOException {
    if (file.size() > MAX_FILE_BYTES) {
      throw XmlPart.overLimit("it is larger than %d GiB".formatted(MAX_FILE_BYTES >> 30));
    }
    ZipFile zip = null;
    try {
      zip = openZip(file);
      Workbook workbook = new Workbook(zip);
      zip = null;
      return workbook;
    } catch (ZipException e) {
      throw damaged(e);
    } finally {
      if (zip != null) {
        zip.close();
      }
    }
  }

  /** The names of the worksheets, in order. */
  Set<String> sheetNames() {
    return sheetParts.keySet();
  }

  SheetReader read(String sheet) throws IOException {
    XmlPart part = find(sheetParts.getOrDefault(sheet, ""));
    if (part == null) {
      throw damaged("the sheet '%s' is missing".formatted(sheet));
    }
    return new SheetReader(part, strings, dates);
  }

  /** Checks what reading the sheets has left unread. */
  void verify() throws IOException {
    strings.verify();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** A zip file needs random access, so one that is not local is copied until it is closed. */
  private static ZipFile openZip(Location file) throws IOException {
    if (file instanceof LocalFile local) {
      return new ZipFile(local.path().toFile(), ISO_8859_1);
    }
    Path copy = Files.createTempFile("graphmine-workbook-", "");
    try {
      try (InputStream in = file.open(0);
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, ISO_8859_1);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private void addSheet(String name, @Nullable Relationship link) throws IOException {
    if (link == null || sheetParts.containsKey(name)) {
      throw damaged("its list of sheets is inconsistent");
    }
    if (link.type().equals("worksheet")) {
      sheetParts.put(name, link.part());
    }
  }

  private @Nullable XmlPart find(String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      // The names of parts ignore letter case.
      entry =
          zip.stream()
              .filter(other -> other.getName().equalsIgnoreCase(part))
              .findFirst()
              .orElse(null);
    }
    return entry == null ? null : new XmlPart(zip, entry);
  }

  /** The links from a part, or from the whole package for "", by id. */
  private Map<String, Relationship> relationships(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Relationship> links = new HashMap<>();
    XmlPart xml = find(folder + "_rels/" + part.substring(folder.length()) + ".rels");
    while (xml != null && xml.next()) {
      String type = xml.attribute("Type");
      String target = xml.attribute("Target");
      links.put(
          xml.attribute("Id"),
          new Relationship(
              type.substring(type.lastIndexOf('/') + 1),
              target.startsWith("/") ? target.substring(1) : folder + target));
      if (links.size() > MAX_PARTS) {
        throw tooManyParts();
      }
    }
    return links;
  }

  private static String partOfType(Map<String, Relationship> links, String type, String usual) {
    return links.values().stream()
        .filter(link -> link.type().equals(type))
        .map(Relationship::part)
        .findFirst()
        .orElse(usual);
  }

  private static RefusedFileException tooManyParts() {
    return XmlPart.overLimit("it has over %d parts".formatted(MAX_PARTS));
  }
}
