package org.graphmine.formats.read.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphmine.formats.read.InputFixtures.notes;
import static org.graphmine.formats.read.InputFixtures.plan;
import static org.graphmine.formats.read.InputFixtures.records;
import static org.graphmine.formats.read.xlsx.WorkbookFixture.row;
import static org.graphmine.formats.read.xlsx.WorkbookFixture.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.Mutations;
import org.graphmine.formats.read.RandomNames;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final Object[] HEADER = {"Source", "Target"};

  private final InputFixtures inputs;

  WorkbookTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @Test
  void aRandomGraphIsReadBackBelowTitlesAndAmongGaps() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      List<String> arcs = new ArrayList<>();
      NamedLocation file = file(randomWorkbook(new Random(seed), arcs));
      assertThat(records(plan(file).splitsOf(1))).as("seed %d", seed).isEqualTo(arcs);
    }
  }

  @Test
  void aDamagedFileOrPartGivesAGraphOrARefusal() throws IOException {
    Mutations.assertGraphOrRefusal(
        inputs,
        300,
        random -> {
          Map<String, String> parts = randomWorkbook(random, new ArrayList<>()).parts();
          if (random.nextInt(3) == 0) {
            return Mutations.damage(zip(parts), random);
          }
          parts.compute(
              List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
              (name, xml) -> new String(Mutations.damage(xml.getBytes(UTF_8), random), UTF_8));
          return zip(parts);
        });
  }

  @Test
  void aCellIsReadAsItsValue() throws IOException {
    assertThat(id("<c><v>1001.0</v></c>")).isEqualTo("1001");
    assertThat(id("<c t='n'><v>1.2E7</v></c>")).isEqualTo("12000000");
    assertThat(id("<c><v>0.10000000000000001</v></c>")).isEqualTo("0.1");
    assertThat(id("<c><v>9007199254740993</v></c>")).isEqualTo("9007199254740993");
    assertThat(id("<c><f>1+1</f><v>2</v></c>")).isEqualTo("2");
    assertThat(id("<c t='str'><f>B1</f><v> ann </v></c>")).isEqualTo("ann");
    assertThat(
            id("<c t='inlineStr'><is><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c>"))
        .isEqualTo("ab");
  }

  @Test
  void theStyleSaysWhetherANumberIsADate() throws IOException {
    assertThat(id("<c s='1'><v>45322</v></c>")).isEqualTo("2024-01-31");
    assertThat(id("<c s='2'><v>45322.75</v></c>")).isEqualTo("2024-01-31T18:00:00");
    assertThat(id("<c s='3'><v>45322</v></c>")).isEqualTo("45322");
    assertThat(id("<c s='0'><v>45322</v></c>")).isEqualTo("45322");
    WorkbookFixture mac = firstCell("<c s='1'><v>1</v></c>");
    mac.from1904 = true;
    assertThat(records(file(mac))).containsExactly("1904-01-02>7");
  }

  @Test
  void anErrorOrAFormulaWithoutAResultIsNoVertex() {
    for (String cell : List.of("<c t='e'><v>#N/A</v></c>", "<c><f>B1</f><v/></c>")) {
      assertThatThrownBy(() -> id(cell)).hasMessageStartingWith("g:2: ");
    }
  }

  @Test
  void aMessageGivesTheRowOfTheSheet() throws IOException {
    NamedLocation file =
        file(
            new WorkbookFixture()
                .sheet("S", row(), HEADER, row("a\nb", "c"), row(), row(null, "d")));
    assertThatThrownBy(() -> records(file)).hasMessageStartingWith("g:5: ");
  }

  @Test
  void aMatrixInASheetIsReadAsOne() throws IOException {
    NamedLocation file =
        file(
            new WorkbookFixture()
                .sheet(
                    "S",
                    row(),
                    row(null, null, "a", "b", "c"),
                    row(null, "a", 0, 1),
                    row(null, "b", null, null, 1),
                    row(null, "c")));
    assertThat(records(file))
        .filteredOn(record -> record.contains(">"))
        .containsExactly("a>b", "b>c");
  }

  @Test
  void theEvidentEdgeSheetIsReadWithItsNodeSheet() throws IOException {
    NamedLocation file =
        file(
            new WorkbookFixture()
                .sheet("About", row("Id", "Survey"), row(77, "May"))
                .sheet("Nodes", row("Id", "Label"), row(1, "ann"), row(3, "bob"))
                .sheet("Sheet3", HEADER, row(1, 2)));
    assertThat(records(file)).containsExactly("1", "3", "1>2");
    assertThat(notes(plan(file))).contains("from the sheet 'Sheet3', and not from 'About'");
  }

  @Test
  void twoEdgeSheetsNeedTheOption() throws IOException {
    NamedLocation file =
        file(
            new WorkbookFixture().sheet("May", HEADER, row(1, 2)).sheet("June", HEADER, row(3, 4)));
    assertThatThrownBy(() -> plan(file)).hasMessageContainingAll("'May', 'June'", "--sheet");
    assertThat(records(new ReadOptions().sheet("june"), file)).containsExactly("3>4");
    assertThat(records(new ReadOptions().sheet("1"), file)).containsExactly("1>2");
    assertThatThrownBy(() -> records(new ReadOptions().sheet("July"), file))
        .hasMessageContainingAll("no sheet 'July'", "'May', 'June'");
  }

  @Test
  void otherSpreadsheetsAreRefusedByName() throws IOException {
    NamedLocation old = inputs.file("old", "\320\317\021\340\241\261\032\341".getBytes(ISO_8859_1));
    assertThatThrownBy(() -> plan(old)).hasMessageContainingAll("(.xls)", ".xlsx");
    NamedLocation open = inputs.file("open", InputFixtures.zip("mimetype", "", "content.xml", ""));
    assertThatThrownBy(() -> plan(open)).hasMessageContainingAll("(.ods)", ".xlsx");
  }

  @Test
  void anExternalEntityIsNotResolved() throws IOException {
    Path secret = Files.writeString(inputs.folder().resolve("secret.txt"), "swordfish");
    Map<String, String> parts = firstCell("<c t='str'><v>&x;</v></c>").parts();
    String dtd = "<!DOCTYPE worksheet [<!ENTITY x SYSTEM '%s'>]>".formatted(secret.toUri());
    parts.compute("xl/sheet1.xml", (name, xml) -> dtd + xml);
    assertThatThrownBy(() -> plan(inputs.file("g", zip(parts))))
        .hasMessageContaining("DTD")
        .hasMessageNotContaining("swordfish");
  }

  @Test
  void whatIsOverALimitIsRefused() {
    assertThatThrownBy(() -> id("<a>".repeat(200))).hasMessageContaining("nested more than 100");
    assertThatThrownBy(() -> id("<c r='ZZZZZZZZ2'/>")).hasMessageContaining("16384 columns");
    assertThatThrownBy(() -> id(" ".repeat(33 << 20))).hasMessageContaining("200 times its size");
  }

  private static WorkbookFixture randomWorkbook(Random random, List<String> arcs) {
    List<Object[]> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.add(row(null, "Who knows whom"));
      rows.add(row());
    }
    rows.add(row(null, "From", null, "To", "Remark"));
    for (int count = 1 + random.nextInt(20); count > 0; count--) {
      String source = RandomNames.next(random);
      int target = random.nextInt();
      Object stored = random.nextBoolean() ? (Object) target : (Object) (double) target;
      rows.add(row(null, source, null, stored, random.nextBoolean() ? null : "x"));
      arcs.add(source + ">" + target);
      if (random.nextInt(5) == 0) {
        rows.add(row());
      }
    }
    WorkbookFixture workbook = new WorkbookFixture();
    workbook.sharesStrings = random.nextBoolean();
    return workbook.sheet("Empty").sheet("Data", rows.toArray(Object[][]::new));
  }

  /** A workbook with one edge, from a cell to 7. */
  private static WorkbookFixture firstCell(String cell) {
    return new WorkbookFixture()
        .sheetOfXml(
            "S",
            "<row><c t='str'><v>from</v></c><c t='str'><v>to</v></c></row><row>"
                + cell
                + "<c><v>7</v></c></row>");
  }

  private String id(String cell) throws IOException {
    return records(file(firstCell(cell))).get(0).replace(">7", "");
  }

  private NamedLocation file(WorkbookFixture workbook) throws IOException {
    return inputs.file("g", zip(workbook.parts()));
  }
}
