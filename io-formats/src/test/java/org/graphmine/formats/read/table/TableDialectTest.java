package org.graphmine.formats.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.table.TableDialect.Arc;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Random graphs in every dialect of table, as they were written and with random damage. */
class TableDialectTest {
  private static final int MUTATIONS = 25;
  private static final List<String> INSERTS =
      List.of(
          "\"",
          "'",
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "|",
          "::",
          "(",
          ")",
          "{",
          "}",
          "[",
          "]",
          "#",
          "%",
          "-",
          ".",
          "e9",
          "NA",
          "\0",
          "\u00a0",
          "\ufeff",
          "99999999999999999999");
  private static final List<String> OPTIONS =
      List.of(
          "",
          "",
          "",
          "--weighted",
          "--timed",
          "--bipartite",
          "--numeric-ids",
          "--no-comments",
          "--skip-bad-lines",
          "--header",
          "--no-header",
          "--source 2",
          "--format edges",
          "--format adjacency");

  private final InputFixtures inputs;

  TableDialectTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @ParameterizedTest
  @EnumSource
  void aRandomGraphIsReadBack(TableDialect dialect) throws IOException {
    Random random = new Random(dialect.ordinal());
    for (int size : new int[] {6, 20, 70, 300}) {
      List<Arc> arcs = randomArcs(size, random);
      InputPlan plan =
          ReadTable.plan(inputs, dialect.write(arcs), "--weighted " + dialect.options());

      assertThat(ReadTable.of(plan, 50 + random.nextInt(20 * size)).records())
          .isEqualTo(
              arcs.stream()
                  .map(arc -> arc.source() + ">" + arc.target() + "*" + (double) arc.weight())
                  .toList());
    }
  }

  static Stream<String> soundFiles() {
    List<Arc> arcs = randomArcs(4, new Random(1));
    return Stream.concat(
        Stream.of(TableDialect.values()).map(dialect -> dialect.write(arcs)),
        Stream.of(
            "from,to,date\n\"p\nq\",NA,44000\n\"r\",\"p\",44001\n",
            "% bip unweighted\n% 2 2 2\n1 1\n2 2\n",
            "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 0.5\n2 3 1\n",
            "3 2 11\n1 2 5\n1 1 5 3 6\n1 2 6\n",
            "c roads\np sp 3 2\na 1 2 5\na 2 3 6\n",
            "[1,0,[[2,1],[3,2]]]\n[2,0,[]]\n",
            "1: 2 3\n2: 3\n3:\n"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("soundFiles")
  void aDamagedFileGivesAGraphOrARefusal(String text) throws IOException {
    Random random = new Random(text.hashCode());
    for (int trial = 0; trial < MUTATIONS; trial++) {
      byte[] damaged = damage(text, random);
      NamedLocation file = inputs.file("g", damaged);
      String options = pick(OPTIONS, random) + " " + pick(OPTIONS, random);
      ReadOptions parsed = ReadTable.options(options);

      Throwable thrown =
          catchThrowable(() -> ReadTable.of(InputPlan.of(List.of(file), parsed), 60));

      if (thrown != null) {
        assertThat(thrown)
            .as("%s with %s", new String(damaged, UTF_8), options)
            .isInstanceOf(BadInputException.class)
            .hasMessageStartingWith("g:");
      }
    }
  }

  private static byte[] damage(String text, Random random) {
    List<Byte> bytes = new ArrayList<>(Bytes.asList(text.getBytes(UTF_8)));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !bytes.isEmpty(); edits--) {
      int at = random.nextInt(bytes.size());
      switch (random.nextInt(6)) {
        case 0 -> bytes.subList(at, Math.min(bytes.size(), at + 1 + random.nextInt(8))).clear();
        case 1 -> bytes.subList(at, bytes.size()).clear();
        case 2 -> bytes.set(at, (byte) random.nextInt(256));
        default -> bytes.addAll(at, Bytes.asList(pick(INSERTS, random).getBytes(UTF_8)));
      }
    }
    return Bytes.toArray(bytes);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Arc> randomArcs(int count, Random random) {
    int vertices = 3 + count / 2;
    return Stream.generate(
            () ->
                new Arc(random.nextInt(vertices), random.nextInt(vertices), 1 + random.nextInt(9)))
        .limit(count)
        .toList();
  }
}
