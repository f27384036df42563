package org.graphmine.formats.read.wholefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.wholefile.Dialect.Arc;
import org.graphmine.formats.read.wholefile.Dialect.Sample;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DialectTest {
  private static final List<String> PIECES =
      List.of("a", "Zoë", "東", " ", "\"", "'", "&", "<", "#", "//", "->", "[", "}", ",", "%", "7");

  private final InputFixtures inputs;

  DialectTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  private static Sample randomGraph(Random random) {
    List<String> names = new ArrayList<>();
    for (int vertices = 3 + random.nextInt(5); names.size() < vertices; ) {
      names.add(
          "v"
              + PIECES.get(random.nextInt(PIECES.size()))
              + PIECES.get(random.nextInt(PIECES.size()))
              + names.size());
    }
    boolean directed = random.nextBoolean();
    List<Arc> arcs = new ArrayList<>(List.of(new Arc(0, 0, 2.5)));
    for (int from = 1; from < names.size(); from++) {
      for (int to = directed ? 0 : from; to < names.size(); to++) {
        if (random.nextInt(3) == 0) {
          arcs.add(new Arc(from, to, random.nextInt(5) / 2.0));
        }
      }
    }
    return new Sample(names, arcs, directed);
  }

  @ParameterizedTest
  @EnumSource
  void aRandomGraphComesBackWithItsNamesWeightsAndDirection(Dialect dialect) throws IOException {
    Random random = new Random(3);
    for (int trial = 0; trial < 25; trial++) {
      Sample sample = randomGraph(random);
      String text = dialect.write(sample);
      InputPlan plan =
          InputPlan.of(
              List.of(inputs.file("g", text)), new ReadOptions().weighted(true).labels(true));
      List<String> names = new ArrayList<>();
      List<Arc> arcs = new ArrayList<>();
      plan.forEachRecord(
          record -> {
            if (record.isArc()) {
              arcs.add(
                  new Arc(
                      sample.names().indexOf(record.source().toString()),
                      sample.names().indexOf(record.target().toString()),
                      record.weight()));
            } else {
              names.add(record.source().toString());
            }
          });
      assertThat(names).as(text).containsExactlyInAnyOrderElementsOf(sample.names());
      assertThat(arcs).as(text).isEqualTo(sample.arcs());
      assertThat(plan.undirected()).as(text).isEqualTo(!sample.directed());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedFileGivesAGraphOrAnErrorThatNamesIt(Dialect dialect) throws IOException {
    Random random = new Random(5);
    int refused = 0;
    int trials = 120;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = damage(dialect.write(randomGraph(random)).getBytes(UTF_8), random);
      ReadOptions options =
          new ReadOptions()
              .weighted(trial % 2 == 0)
              .timed(trial % 7 == 0)
              .skipBadLines(trial % 3 == 0);
      try {
        InputFixtures.records(options, inputs.file("g", bytes));
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("g:");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, trials - 1);
  }

  /** Cuts out or repeats a stretch of the file, and may overwrite a byte. */
  private static byte[] damage(byte[] valid, Random random) {
    int cut = random.nextInt(valid.length);
    int resume = Math.max(0, Math.min(valid.length - 1, cut + random.nextInt(41) - 20));
    byte[] bytes =
        Bytes.concat(Arrays.copyOf(valid, cut), Arrays.copyOfRange(valid, resume, valid.length));
    if (random.nextBoolean()) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }
}
