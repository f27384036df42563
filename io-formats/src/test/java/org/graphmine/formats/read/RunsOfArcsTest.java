package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading runs of arcs at once must give what reading each record gives. */
class RunsOfArcsTest {
  private static final List<String> ODD_IDS =
      List.of(
          "0",
          "007",
          "99999999",
          "123456789",
          "-4",
          "1.0",
          "1e5",
          "NA",
          "null",
          "Nina",
          "x",
          "é",
          "aé",
          "a b",
          "ab ",
          " ab",
          "\"ab\"",
          "a\"b",
          "#a",
          "a#",
          "a,b",
          "a\tb",
          "",
          "source",
          "target",
          "a".repeat(600),
          "a\u007f",
          "12a",
          "a\u0001");

  private record Reading(List<String> arcs, List<ReadCounts> counts) {}

  private final InputFixtures inputs;
  private int arcsInRuns;

  RunsOfArcsTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "' ', '', false, 1", "'\t', '', true, 2", "',', '', false, 3", "';', '', true, 4",
    "' ', user, false, 5", "'\t', user, true, 6", "',', user, false, 7", "'|', N, true, 8"
  })
  void runsGiveTheSameArcsCountsAndNotes(char separator, String prefix, boolean header, int seed)
      throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(header ? "source" + separator + "target\n" : "");
    for (int line = 0; line < 20_000; line++) {
      // The top of the file is regular, so that it is recognised.
      boolean odd = line > 12_000 && random.nextInt(4) == 0;
      text.append(id(prefix, odd, random)).append(separator).append(id(prefix, odd, random));
      text.append(odd ? List.of("\n", "\r\n", "\r", "\n\n").get(random.nextInt(4)) : "\n");
    }
    InputPlan plan = plan(text.toString(), new ReadOptions().skipBadLines(true));

    for (long splitBytes : new long[] {Long.MAX_VALUE, 1001}) {
      Reading byRecords = read(plan, splitBytes, false);
      arcsInRuns = 0;
      assertThat(read(plan, splitBytes, true)).isEqualTo(byRecords);
      assertThat(arcsInRuns).isGreaterThan(8000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2\n", "ann bob\r\n"})
  void anErrorAfterARunHasItsLineNumber(String line) throws IOException {
    InputPlan plan = plan(line.repeat(30_000) + "3\n" + line.repeat(200), new ReadOptions());

    assertThatThrownBy(() -> read(plan, Long.MAX_VALUE, true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(":30001:");
    assertThat(arcsInRuns).isGreaterThan(29_000);
  }

  private InputPlan plan(String text, ReadOptions options) throws IOException {
    return InputPlan.of(List.of(inputs.file("edges.txt", text)), options);
  }

  private static String id(String prefix, boolean odd, Random random) {
    return odd && random.nextBoolean()
        ? ODD_IDS.get(random.nextInt(ODD_IDS.size()))
        : prefix + (1000 + random.nextInt(1 << (1 + random.nextInt(26))));
  }

  private Reading read(InputPlan plan, long splitBytes, boolean inRuns) {
    Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
    for (Split split : plan.splitsOf(splitBytes)) {
      try (EdgeCursor cursor = split.open()) {
        for (boolean more = true; more; ) {
          while (inRuns && readRun(cursor, reading.arcs)) {
            // Each call reads one run.
          }
          more = cursor.next();
          if (more) {
            reading.arcs.add(cursor.source() + "→" + cursor.target());
          }
        }
        reading.counts.add(cursor.counts());
      }
    }
    return reading;
  }

  private boolean readRun(EdgeCursor cursor, List<String> arcs) {
    int before = arcs.size();
    int[] run = new int[64];
    for (int at = 0, count = cursor.nextIntegerArcs(run); at < count; at += 2) {
      arcs.add(run[at] + "→" + run[at + 1]);
    }
    for (int at = 0, count = cursor.nextNameArcs(run); at < 2 * count; at += 4) {
      arcs.add(name(cursor, run[at], run[at + 1]) + "→" + name(cursor, run[at + 2], run[at + 3]));
    }
    arcsInRuns += arcs.size() - before;
    return arcs.size() > before;
  }

  private static String name(EdgeCursor cursor, int from, int to) {
    return new String(cursor.nameBytes(), from, to - from, UTF_8);
  }
}
