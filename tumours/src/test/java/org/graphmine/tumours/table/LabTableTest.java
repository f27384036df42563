package org.graphmine.tumours.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graphmine.formats.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabTableTest {
  private static final String PLAIN = "id\tpos\tvalue\na\t100000\t-0.5\nb\t7\tNA\n";
  private static final List<String> ROWS = List.of("a 100000 -0.5", "b 7 NaN");

  @TempDir Path folder;

  private static List<String> read(Path file) {
    List<String> rows = new ArrayList<>();
    try (LabTable table = LabTable.open(file)) {
      while (table.next()) {
        rows.add(
            table.text(0)
                + " "
                + table.wholeNumber(table.column("pos"))
                + " "
                + table.number(table.column("value")));
      }
    }
    return rows;
  }

  @Test
  void aWorkbookIsRead() throws IOException {
    String sheet =
        """
        <sheetData>
        <row><c t='str'><v>id</v></c><c t='str'><v>pos</v></c><c t='str'><v>value</v></c></row>
        <row><c t='str'><v>a</v></c><c><v>100000</v></c><c><v>-0.5</v></c></row>
        <row><c t='str'><v>b</v></c><c><v>7</v></c></row>
        </sheetData>\
        """;
    Map<String, String> members =
        Map.of(
            "xl/workbook.xml", "<workbook><sheet name='S' id='a'/></workbook>",
            "xl/_rels/workbook.xml.rels", "<Relationship Id='a' Type='worksheet' Target='s.xml'/>",
            "xl/s.xml", sheet);
    Path file = folder.resolve("table.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }

    assertThat(read(file)).isEqualTo(ROWS);
  }

  @Test
  void aFileThatChangesWhileItIsReadIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("table.tsv"), "id\na\n");
    try (LabTable table = LabTable.open(file)) {
      assertThat(table.next()).isTrue();
      Files.writeString(file, "id\n");

      assertThatThrownBy(table::next).hasMessageContaining("table.tsv: changed during the run");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "\ufeff# made by, and for\r\nid,POS,Value\r\na,100000,-.5\r\n# note\r\nb,7,\r\n",
        "\"pos\" \"value\"\n\"a\" 1e+05 -0.5\n\"b\" 7 NA\n",
        "pos\tvalue\na\t1e+05\t-5E-1\nb\t7\tNaN",
        "\"\",\"pos\",\"value\"\n\"a\",100000.0,-0.5\n\"b\",7,NA\n",
        "sep=;\nid;pos;value\na;100000;-0,5\nb;7;#N/A\n",
        "\"# one, two\",,,\n"
            + ",,,\n"
            + "id,pos,value,\n"
            + "a,100000,-0.5,\n"
            + "\"# three, four\",,,\n"
            + "b,7,,\n"
            + ",,,\n\n"
      })
  void spellingsOfOneTableReadAlike(String text) throws IOException {
    assertThat(read(Files.writeString(folder.resolve("t"), text))).isEqualTo(ROWS);
  }

  @Test
  void readsUtf16AndGzip() throws IOException {
    assertThat(read(Files.writeString(folder.resolve("t"), PLAIN, UTF_16))).isEqualTo(ROWS);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("z")))) {
      out.write(PLAIN.getBytes(UTF_8));
    }
    assertThat(read(folder.resolve("z"))).isEqualTo(ROWS);
  }

  static Stream<Arguments> faults() {
    String header = "id\tpos\tvalue\n";
    return Stream.of(
        arguments("", "t: has no rows"),
        arguments(header, "t: has no rows"),
        arguments("Ratios\t\t\n" + PLAIN, "If a title stands above the header"),
        arguments(PLAIN + "c\t1\n", "t:4: the row has 2 cells"),
        arguments(PLAIN + "c\t1\t2\t3\n", "t:4: the row has 4 cells"),
        arguments(header + "a\t1\t2\t3\nb\t1\t2\n", "t:2: the row has 4 cells"),
        arguments(PLAIN + "c\t1\t-Inf\n", "t:4: '-Inf' in column 'value' is not a finite"),
        arguments(PLAIN + "c\t1\t1e999\n", "not a finite"),
        arguments(PLAIN + "c\t1\t1f\n", "not a finite"),
        arguments(PLAIN + "c\t1\t0,5\n", "decimal points"),
        arguments(PLAIN + "c\t1.000\t0\n", "thousands"),
        arguments(PLAIN + "c\t1.5\t0\n", "not a whole number"),
        arguments(PLAIN + "\"c\t1\t0\n", "t:4: a quote opens"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultNamesItsLine(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("t"), text);

    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
