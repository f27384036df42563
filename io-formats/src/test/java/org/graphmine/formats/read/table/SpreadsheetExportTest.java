package org.graphmine.formats.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetExportTest {
  private static final List<String> ARCS = List.of("Zoë>Le Roy", "Le Roy>007");

  private final InputFixtures inputs;

  SpreadsheetExportTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target\nZoë,Le Roy\nLe Roy,007\n",
        "Zoë,Le Roy\nLe Roy,007\n",
        "Zoë\tLe Roy\nLe Roy\t007\n",
        "\ufeffsource,target\nZoë,Le Roy\nLe Roy,007",
        "SOURCE;Target\r\nZoë;Le Roy\r\nLe Roy;007\r\n",
        "sep=;\nfrom;to\rZoë;Le Roy\rLe Roy;007\r",
        " source , target \n Zoë\u00a0, Le Roy \n \"Le Roy\" , 007\n",
        "Friends of 2024,,\n,,\nSource,Target,Weight\nZoë,Le Roy,1\n,,\n\nLe Roy,007,2\n",
        "weight|target|note|source\n1|Le Roy|x|Zoë\n2|007||Le Roy\n",
        ",source,target\n0,Zoë,Le Roy\n1,Le Roy,007\n",
        "\"from\" \"to\"\n\"1\" \"Zoë\" \"Le Roy\"\n\"2\" \"Le Roy\" \"007\"\n",
        "# target, source\nLe Roy,Zoë\n007,Le Roy\n",
        "src,dst\nZoë,Le Roy\n\ufeffsrc,dst\nLe Roy,007\n",
        "who,whom,calls\nZoë,Le Roy,3\nLe Roy,007,4\n"
      })
  void everyExportStyleGivesTheSameArcsAtEverySplitBoundary(String text) throws IOException {
    InputFixtures.assertReadsAtEverySplitSize(inputs.file("edges", text), ARCS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void everyEncodingGivesTheSameNames(String charset) throws IOException {
    byte[] bytes = "source,target\nZoë,Le Roy\nLe Roy,007\n".getBytes(Charset.forName(charset));
    InputFixtures.assertReadsAtEverySplitSize(inputs.file("edges", bytes), ARCS);
  }

  @Test
  void anotherCodePageCanBeNamed() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    NamedLocation file = inputs.file("edges", "да нет\n".getBytes(cyrillic));
    assertThat(InputFixtures.records(new ReadOptions().encoding(cyrillic), file))
        .containsExactly("да>нет");
  }

  @Test
  void aQuotedLineBreakFarDownIsReadRightWhereverTheSplitFalls() throws IOException {
    String text =
        "source,target\n"
            + "1,2\n".repeat(FileHead.MAX_ROWS)
            + "\"a\r\n3,4\n#\"\"b\",\"c,d\"\n5,6\n";
    List<String> arcs = new ArrayList<>(Collections.nCopies(FileHead.MAX_ROWS, "1>2"));
    arcs.addAll(List.of("a\r\n3,4\n#\"b>c,d", "5>6"));
    InputPlan plan = InputFixtures.plan(inputs.file("edges", text));
    for (int bytes = text.length() - 40; bytes < text.length(); bytes++) {
      assertThat(InputFixtures.records(plan.splitsOf(bytes))).isEqualTo(arcs);
    }
    assertThat(InputFixtures.records(plan.splitsOf(3))).isEqualTo(arcs);
  }

  @Test
  void columnsCanBeNamedOrNumbered() throws IOException {
    NamedLocation file = inputs.file("edges", "role,film,actor\nlead,Up,Ed\n");
    assertThat(InputFixtures.records(new ReadOptions().source("Actor").target("2"), file))
        .containsExactly("Ed>Up");
  }

  @Test
  void theHeaderOfTheFirstPartOrdersTheColumnsOfAll() throws IOException {
    inputs.file("graph/part-0", "target,source\n1,2\n");
    inputs.file("graph/part-1", "3,4\n");
    assertThat(InputFixtures.records(inputs.at("graph"))).containsExactly("2>1", "4>3");
  }

  @Test
  void anUndirectedRowAmongDirectedOnesIsTwoArcs() throws IOException {
    NamedLocation file = inputs.file("edges", "Source,Target,Type\na,b,Directed\nb,c,Undirected\n");
    InputFixtures.assertReadsAtEverySplitSize(file, List.of("a>b", "b>c", "c>b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "source;target;weight/a;b;1,5/b;c;1.234,5 @ 1.5 @ 1234.5",
        "source,target,weight/a,b,\"1,234.5\"/b,c,2e-3 @ 1234.5 @ 0.002",
        "1 2 0,5/2 3 7 @ 0.5 @ 7",
        "a b {'color': 'red', 'weight': 3}/b c {'weight': 0.1} @ 3 @ 0.1"
      })
  void weightsAreReadInEveryNotation(String text, double first, double second) throws IOException {
    List<Double> weights = new ArrayList<>();
    InputPlan.of(
            List.of(inputs.file("edges", text.replace('/', '\n'))),
            new ReadOptions().weighted(true))
        .forEachRecord(arc -> weights.add(arc.weight()));
    assertThat(weights).containsExactly(first, second);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 1700000000",
        "1,2,-5,1700000000.5",
        "a.id|a.id|creationDate\n1|2|1700000000123",
        "Date,from,to\n2023-11-14 22:13:20,1,2",
        "1 2 2023-11-14T23:13:20+01:00"
      })
  void timesAreReadInEveryNotation(String text) throws IOException {
    List<Long> times = new ArrayList<>();
    InputPlan.of(List.of(inputs.file("edges", text)), new ReadOptions().timed(true))
        .forEachRecord(arc -> times.add(arc.time()));
    assertThat(times).containsExactly(1_700_000_000L);
  }
}
