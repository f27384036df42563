package org.graphmine.formats.read.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphmine.formats.read.InputFixtures;

/** Writes a workbook. Style 1 is a built-in date, 2 a custom date and 3 a custom number. */
final class WorkbookFixture {
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd hh:mm"/>
      <numFmt numFmtId="165" formatCode="[Red]0 &quot;days&quot;"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"><alignment/></xf><xf numFmtId="164"/>
      <xf numFmtId="165"/></cellXfs></styleSheet>
      """;

  boolean sharesStrings = true;
  boolean from1904;

  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();

  /** Adds a sheet. A null is a cell that is left out. */
  WorkbookFixture sheet(String name, Object[]... rows) {
    StringBuilder xml = new StringBuilder();
    for (int row = 1; row <= rows.length; row++) {
      StringBuilder cells = new StringBuilder();
      for (int column = 0; column < rows[row - 1].length; column++) {
        cells.append(cell(Character.toString('A' + column) + row, rows[row - 1][column]));
      }
      xml.append(cells.isEmpty() ? "" : "<row r='" + row + "'>" + cells + "</row>");
    }
    return sheetOfXml(name, xml.toString());
  }

  WorkbookFixture sheetOfXml(String name, String rows) {
    sheets.put(name, "<worksheet xmlns='urn:main'><sheetData>" + rows + "</sheetData></worksheet>");
    return this;
  }

  static Object[] row(Object... cells) {
    return cells;
  }

  Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>(Map.of("[Content_Types].xml", "<Types/>"));
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    sheets.forEach(
        (name, xml) -> {
          int id = parts.size();
          list.append("<sheet name='%s' sheetId='0' r:id='r%d'/>".formatted(name, id));
          links.append(
              "<Relationship Id='r%d' Type='a/worksheet' Target='%ssheet%d.xml'/>"
                  .formatted(id, id % 2 == 0 ? "/xl/" : "", id));
          parts.put("xl/sheet" + id + ".xml", xml);
        });
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='urn:r'><workbookPr date1904='%s'/><sheets>%s</sheets></workbook>"
            .formatted(from1904, list));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/styles.xml", STYLES);
    parts.put("xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>");
    return parts;
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    return InputFixtures.zip(
        parts.entrySet().stream()
            .flatMap(part -> Stream.of(part.getKey(), part.getValue()))
            .toArray(String[]::new));
  }

  private String cell(String reference, Object value) {
    if (!(value instanceof String text)) {
      return value == null ? "" : "<c r='" + reference + "'><v>" + value + "</v></c>";
    }
    String run =
        "<t>" + text.replace("&", "&amp;").replace("<", "&lt;").replace("\r", "_x000D_") + "</t>";
    if (!sharesStrings) {
      return "<c r='" + reference + "' t='inlineStr'><is>" + run + "</is></c>";
    }
    strings.add("<si>" + run + "</si>");
    return "<c r='" + reference + "' t='s'><v>" + (strings.size() - 1) + "</v></c>";
  }
}
