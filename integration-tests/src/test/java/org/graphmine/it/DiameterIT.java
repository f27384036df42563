package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphmine.it.Graphmine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances, against the closed forms of a path beside many lone edges. */
class DiameterIT {
  private static final int PATH = 30;

  @TempDir Path folder;

  /** The path is p0 → p1 → ... The lone edges are done at once, which leaves a thin frontier. */
  private void writeGraph(int loneEdges) throws IOException {
    IntFunction<String> edge = i -> i < PATH ? "p" + (i - 1) + " p" + i : "a" + i + " b" + i;
    Files.write(
        folder.resolve("edges.txt"), IntStream.range(1, PATH + loneEdges).mapToObj(edge).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"block", "vertex"})
  void anExactSearchInSeveralBatchesFollowsTheArcs(String engine) throws IOException {
    int lone = 17_000;
    writeGraph(lone);
    Result result =
        Graphmine.in(folder)
            .result(
                "diameter edges.txt --exact --directed --memory 300m --workers 2 --engine "
                    + engine);

    assertThat(result.count("diameter.longest")).isEqualTo(PATH - 1);
    JsonNode pairs = result.at("diameter.neighbourhood_function");
    assertThat(pairs.size()).isEqualTo(PATH);
    for (int hop = 1; hop < PATH; hop++) {
      assertThat(pairs.get(hop).asLong() - pairs.get(hop - 1).asLong())
          .isEqualTo(PATH - hop + (hop == 1 ? lone : 0));
    }
    for (int place = 0; place < PATH; place++) {
      int reached = PATH - place;
      assertThat(result.cell("p" + place, "radius")).isEqualTo(Math.ceil(9 * reached / 10.0) - 1);
    }
    assertThat(result.cell("a100", "radius")).isEqualTo(1);
    assertThat(result.cell("b100", "radius")).isZero();
  }

  @Test
  void bothEnginesMakeTheSameDirectedEstimates() throws IOException {
    writeGraph(2000);
    String command = "diameter edges.txt --sketch fm --registers 256 --directed";
    Result block = Graphmine.in(folder).result(command + " --workers 2");
    Result vertex = Graphmine.in(folder).result(command + " --engine vertex");

    assertThat(block.at("diameter")).isEqualTo(vertex.at("diameter"));
    assertThat(block.column("radius")).isEqualTo(vertex.column("radius"));
    assertThat(block.cell("p0", "radius")).isCloseTo(26, within(3.0));
    assertThat(block.cell("p" + (PATH - 1), "radius")).isZero();
  }

  @Test
  void sketchesThatWillNotFitAreRefusedWithARemedy() throws IOException {
    writeGraph(50_000);
    assertThat(
            Graphmine.in(folder)
                .run("diameter edges.txt --sketch fm --registers 1024 --memory 300m")
                .assertFailedWith(2))
        .contains("will not fit", "--memory", "--registers");
  }
}
