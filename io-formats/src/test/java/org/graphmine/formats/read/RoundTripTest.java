package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.read.FormatWriter.Edge;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private final InputFixtures inputs;

  RoundTripTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @ParameterizedTest
  @EnumSource
  void aRandomGraphComesBackAtEverySplitBoundary(FormatWriter format) throws IOException {
    Random random = new Random(7);
    boolean weighted = format.hasWeights();
    for (int vertices = 4; vertices <= 9; vertices++) {
      List<Edge> edges = FormatWriter.randomEdges(vertices, random);
      String text = format.write(vertices, edges);
      InputPlan planned =
          InputPlan.of(
              List.of(inputs.file(format.fileName(), text)), new ReadOptions().weighted(weighted));
      InputPlan plan = Serialization.fromText(Serialization.toText(planned), InputPlan.class);
      Set<Edge> expected =
          edges.stream()
              .map(edge -> new Edge(edge.from(), edge.to(), weighted ? edge.weight() : 1))
              .collect(Collectors.toSet());
      for (int bytes = text.length(); bytes > 0; bytes -= plan.splitsOf(1).size() > 1 ? 1 : bytes) {
        assertThat(edgesOf(plan, bytes)).as(text).isEqualTo(expected);
      }
      assertThat(InputFixtures.describe(plan, 5).getLong("input.arcs_read"))
          .isEqualTo(edges.size());
      if (format.keepsIsolatedVertices()) {
        assertThat(SimpleGraph.read(plan, new Summary()).graph().vertices()).isEqualTo(vertices);
      }
    }
  }

  private static Set<Edge> edgesOf(InputPlan plan, int splitBytes) {
    Set<Edge> edges = new HashSet<>();
    for (Split split : plan.splitsOf(splitBytes)) {
      try (EdgeCursor arc = split.open()) {
        while (arc.next()) {
          if (arc.isArc() && arc.source().number() < arc.target().number()) {
            edges.add(
                new Edge(
                    (int) arc.source().number(), (int) arc.target().number(), (int) arc.weight()));
          }
        }
      }
    }
    return edges;
  }

  @ParameterizedTest
  @EnumSource
  void aMutatedFileGivesAResultOrAnErrorThatNamesIt(FormatWriter format) throws IOException {
    Random random = new Random(11);
    byte[] valid = format.write(7, FormatWriter.randomEdges(7, random)).getBytes(UTF_8);
    byte[] specialBytes = "\n\r\t ,;|\"#%[]{}<>&*-.019e\0\377\302".getBytes(ISO_8859_1);
    int refused = 0;
    for (int trial = 0; trial < 250; trial++) {
      byte[] bytes =
          Arrays.copyOf(valid, trial % 5 == 0 ? 1 + random.nextInt(valid.length) : valid.length);
      for (int change = random.nextInt(4); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] = specialBytes[random.nextInt(specialBytes.length)];
      }
      List<NamedLocation> file = List.of(inputs.file(format.fileName(), bytes));
      ReadOptions options = new ReadOptions().weighted(trial % 3 == 0).skipBadLines(trial % 4 == 0);
      try {
        InputPlan plan = InputPlan.of(file, options);
        List<String> whole = InputFixtures.records(plan.splitsOf(Long.MAX_VALUE));
        assertThat(InputFixtures.records(plan.splitsOf(17))).isEqualTo(whole);
      } catch (BadInputException e) {
        assertThat(e)
            .hasMessageStartingWith(format.fileName() + ":")
            .hasMessageNotContaining("changed or failed");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd", "zip"})
  void compressionIsDetectedByContentAndTruncationIsRefused(String compression) throws IOException {
    byte[] whole = compress(compression, "1 2\n30 400\n");
    assertThat(InputFixtures.records(inputs.file("g", whole))).containsExactly("1>2", "30>400");
    for (int length = 10; length < whole.length; length++) {
      NamedLocation cut = inputs.file("g", Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> InputFixtures.records(cut), "cut at %d", length)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("truncated");
    }
  }

  private static byte[] compress(String compression, String text) throws IOException {
    if (compression.equals("zip")) {
      return InputFixtures.zip("readme.html", "a b", "data/edges.txt", text);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        compression.equals("zstd")
            ? new ZstdOutputStream(bytes)
            : new CompressorStreamFactory().createCompressorOutputStream(compression, bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void rowsAndColumnsOfARectangularMatrixAreDifferentVertices() throws IOException {
    NamedLocation file =
        inputs.file("g", "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n");
    InputFixtures.assertReadsAtEverySplitSize(file, List.of("L1", "R1", "R2", "L1>R1"));
  }

  @Test
  void aGraphalyticsEdgeFileFindsItsVertices() throws IOException {
    inputs.file("g.v", "1\n2\n9\n");
    assertThat(InputFixtures.records(inputs.file("g.e", "1 2\n")))
        .containsExactly("1", "2", "9", "1>2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ann Lee\nCy\n", "Label,Id\nx,Ann Lee\ny,Cy\n"})
  void aListOfVerticesKeepsWholeNames(String text) throws IOException {
    InputPlan plan =
        InputPlan.of(
            List.of(inputs.file("e", "a,b\nb,c\n")),
            List.of(inputs.file("v", text)),
            new ReadOptions());
    assertThat(InputFixtures.records(plan.splitsOf(4)))
        .containsExactly("Ann Lee", "Cy", "a>b", "b>c");
  }
}
