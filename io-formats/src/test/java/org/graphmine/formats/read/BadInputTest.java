package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  private static final String MATRIX = "%%MatrixMarket matrix coordinate pattern general\n";

  private final InputFixtures inputs;

  BadInputTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  static Stream<Arguments> badInputs() {
    return Stream.of(
        arguments("1 2\n2 3 4\n3 1\n", 2, "--format adjacency"),
        arguments("1 2 1\n".repeat(300) + "2 3 x\n", 301, "'x' is not a number"),
        arguments("source,target\na,b\nSmith, J,c\n", 3, "quotes"),
        arguments("source,target\na,b\n\"c,d\ne,f\n", 3, "not closed"),
        arguments("source,target\na,\n", 2, "empty"),
        arguments("alice bob\n1 2\n2 3\n", 1, "--no-header"),
        arguments("role,film,cast\n1,2,3\n", 1, "--source"),
        arguments("Id,Label\n1,Ann\n2,Bob\n", 1, "--header"),
        arguments("ann likes bob\nbob knows cy\n", 1, "--source 1"),
        arguments("0,0 0,1\n0,1 1,1\n", 1, "--separator"),
        arguments("0 1 1\n1 0 0\n1 0 0\n", 1, "matrix"),
        arguments("1 2 3\n2 1 3\n3 1 2\n", 1, "--format adjacency"),
        arguments("3 3\n2 3\n1 3\n1 2\n", 1, "--format metis"),
        arguments("5 4\n1 2\n2 3\n3 4\n4 5\n", 1, "--header"),
        arguments(MATRIX + "4 4 3\n1 2\n2 3\n", 2, "declares 3"),
        arguments(MATRIX + "4 4 2\n1 2\n2 5\n", 4, "1 to 4"),
        arguments(MATRIX + "2000000000 2000000000 1\n1 2\n", 2, "limit"),
        arguments("% sym unweighted\n% 1 3 3\n1 2\n2 3\n", 2, "declares 1"),
        arguments("p edge 3 2\ne 1 2\ne 0 1\n", 3, "1 to 3"),
        arguments("*Vertices 2\n*Arcs\n1 3\n", 3, "1 to 2"),
        arguments("[1,0,[[2,1]]]\n[2,0,[[1,\n", 2, "JSON"),
        arguments("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]\n", 3, "declared"),
        arguments(
            "<!DOCTYPE graphml [<!ENTITY e \"x\">]>\n"
                + "<graphml><graph><node id=\"&e;\"/></graph></graphml>",
            2,
            "XML"),
        arguments("digraph G {\na -- b\n}\n", 2, "DOT"),
        arguments("\0\1\2\3\4 \5\6\n", 1, "binary"),
        arguments("a " + "x".repeat(IdDecoder.MAX_BYTES + 1), 1, "64 KiB"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("badInputs")
  void badInputIsRefusedWithFileLineAndCauseHoweverTheFileIsSplit(
      String text, int line, String cause) throws IOException {
    NamedLocation file = inputs.file("g", text);
    for (long bytes : new long[] {1 + text.length() / 9, Long.MAX_VALUE}) {
      assertThatThrownBy(() -> read(file, new ReadOptions(), bytes))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("g:" + line + ": ")
          .hasMessageContaining(cause);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "NaN", "1e999", "1,234", "2f"})
  void aWeightThatCannotBeUsedIsRefusedWithItsValue(String weight) throws IOException {
    NamedLocation file = inputs.file("g", "1 2 0.5\n2 3 " + weight + "\n");
    assertThatThrownBy(() -> read(file, new ReadOptions().weighted(true), 8))
        .hasMessageStartingWith("g:2: ")
        .hasMessageContaining(weight);
  }

  @Test
  void namesInTwoEncodingsAreRefusedThoughNoSplitSeesBoth() throws IOException {
    NamedLocation file =
        inputs.file("g", Bytes.concat("é a\n".getBytes(UTF_8), "é b\n".getBytes(ISO_8859_1)));
    assertThatThrownBy(() -> read(file, new ReadOptions(), 5))
        .hasMessageStartingWith("g:2: ")
        .hasMessageContaining("--encoding");
  }

  @Test
  void aWorkbookIsRefusedWithAdviceToSaveItAsCsv() throws IOException {
    NamedLocation file = inputs.file("g", InputFixtures.zip("[Content_Types].xml", "<Types/>"));
    assertThatThrownBy(() -> InputFixtures.plan(file)).hasMessageContainingAll("workbook", "CSV");
  }

  @Test
  void skippedLinesAreCountedOverAllSplits() throws IOException {
    NamedLocation file = inputs.file("g", "1 2 1\n3\n2 3 1\n4 5 x\n3 1 2\n");
    Summary summary = read(file, new ReadOptions().skipBadLines(true), 7);
    assertThat(summary.getLong("input.skipped_lines")).isEqualTo(2);
    assertThat(summary.getLong("input.arcs_read")).isEqualTo(3);
  }

  private static Summary read(NamedLocation file, ReadOptions options, long splitBytes) {
    return InputFixtures.describe(InputPlan.of(List.of(file), options), splitBytes);
  }
}
