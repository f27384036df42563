package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  private static final List<String> ARCS = List.of("1>2", "30>400", "5>1");

  private final InputFixtures inputs;

  EdgeListTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  static Stream<Object> variants() {
    return Stream.of(
        named("spaces", "1 2\n30 400\n5 1\n"),
        named("tabs", "1\t2\n30\t400\n5\t1\n"),
        named("padding", "  1   2 \n\t30 \t 400\t\n5 1  \n"),
        named("comments", "# a b\n% c\n1 2\n#8 9\n30 400\n%8 9\n5 1\n# end"),
        named("blank lines", "\n\n1 2\n \t\n\n30 400\n5 1\n\n\n"),
        named("CRLF", "1 2\r\n\r\n30 400\r\n5 1\r\n"),
        named("CR", "1 2\r\r30 400\r5 1\r"),
        named("no final newline", "1 2\n30 400\n5 1"),
        named("byte order mark", "\ufeff1 2\n30 400\n5 1\n"),
        named("byte order mark before a comment", "\ufeff# c\r\n1 2\n30 400\n5 1\n"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void everyVariantReadsTheSameAtEverySplitBoundary(String text) throws IOException {
    InputFixtures.assertReadsAtEverySplitSize(inputs.file("edges.txt", text), ARCS);
  }

  @ParameterizedTest
  @MethodSource("variants")
  void gzipIsDetectedByContentAndReadsTheSame(String text) throws IOException {
    InputFixtures.assertReadsAtEverySplitSize(
        inputs.file("edges.txt", InputFixtures.gzip(text)), ARCS);
  }

  @Test
  void idsKeepTheirSpellingAndACommentCharacterWithinALineIsText() throws IOException {
    String text =
        "1 2\n007 7\n-0 +3\n18446744073709551623 9223372036854775807\nzoë 😀\nc# #x\n12ab %\n";
    InputFixtures.assertReadsAtEverySplitSize(
        inputs.file("edges.txt", text), text.lines().map(line -> line.replace(' ', '>')).toList());
  }

  @Test
  void aLongFileOfMixedLinesLosesNothingBetweenBuffersOrSplits() throws IOException {
    Random random = new Random(5);
    StringBuilder text = new StringBuilder();
    List<String> arcs = new ArrayList<>();
    for (int line = 0; line < 40_000; line++) {
      long source = random.nextLong() >> random.nextInt(64);
      int target = random.nextInt(1000);
      arcs.add(source + ">" + target);
      text.append(source).append(random.nextBoolean() ? " " : "\t").append(target);
      text.append(List.of("\n", "\r\n", "\r", "\n\n", "\n# c\n").get(random.nextInt(5)));
      text.append(line == 20_000 ? "#" + "x".repeat(200_000) + "\n" : "");
    }
    InputPlan plan = InputFixtures.plan(inputs.file("edges.txt", text.toString()));
    for (long bytes : new long[] {4099, 65_535, 65_536, 65_537, Long.MAX_VALUE}) {
      assertThat(InputFixtures.records(plan.splitsOf(bytes))).isEqualTo(arcs);
    }
  }

  @Test
  void concatenatedGzipMembersAreAllRead() throws IOException {
    byte[] archive = Bytes.concat(InputFixtures.gzip("1 2\n30 4"), InputFixtures.gzip("00\n5 1\n"));
    InputFixtures.assertReadsAtEverySplitSize(inputs.file("edges.gz", archive), ARCS);
  }

  @Test
  void aGzipTruncatedAnywhereIsRefused() throws IOException {
    byte[] whole = InputFixtures.gzip("1 2\n30 400\n5 1\n");
    for (int length = 2; length < whole.length; length++) {
      NamedLocation cut = inputs.file("edges.gz", Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> InputFixtures.records(cut), "cut at %d", length)
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("edges.gz:")
          .hasMessageContaining("truncated");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aBadLineDeepInALaterSplitIsNumberedFromTheTopOfTheFile(String lineEnd) throws IOException {
    String text = "# c\n\n" + "10 20\n".repeat(50_000) + "30\n" + "10 20\n".repeat(10);
    List<Split> splits =
        InputFixtures.plan(inputs.file("edges.txt", text.replace("\n", lineEnd))).splitsOf(10_000);
    assertThatThrownBy(() -> InputFixtures.records(splits.subList(20, splits.size())))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("edges.txt:50003: ");
  }

  @ParameterizedTest
  @CsvSource({"129, UTF-8", "0, binary"})
  void anIdThatIsNotTextIsRefused(int badByte, String hint) throws IOException {
    NamedLocation file =
        inputs.file("edges.txt", ("1 2\n3 a" + (char) badByte + "b\n").getBytes(ISO_8859_1));
    assertThatThrownBy(() -> InputFixtures.records(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("edges.txt:")
        .hasMessageContaining(hint);
  }

  @ParameterizedTest
  @CsvSource({"007, BY_VALUE", "seven, BY_CODE_POINT"})
  void aCursorCountsArcsAndLoopsAndNoticesAName(String id, IdOrder order) throws IOException {
    InputPlan plan =
        InputFixtures.plan(inputs.file("edges.txt", "1 2\n1 2\n3 3\n7 " + id + "\n4 5\n"));
    ReadCounts counts = ReadCounts.NOTHING;
    for (Split split : plan.splitsOf(6)) {
      try (EdgeCursor cursor = split.open()) {
        while (cursor.next()) {
          assertThat(cursor.isArc()).isTrue();
        }
        counts = counts.plus(cursor.counts());
      }
    }
    assertThat(counts.arcs()).isEqualTo(5);
    assertThat(counts.loops()).isEqualTo(1);
    assertThat(counts.idOrder()).isEqualTo(order);
  }
}
