package org.graphmine.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.benchmarks.DiameterCoverage.Trials;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.neighbourhood.Diameter.Method;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiameterCoverageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"HLL", "FM"})
  void narrowIntervalsHoldTheTruthForMostSeeds(Method sketch) throws IOException {
    Random random = new Random(1);
    Path graph =
        Files.write(
            folder.resolve("edges.txt"),
            IntStream.range(4, 12_000)
                .mapToObj(edge -> edge / 4 + " " + random.nextInt(edge / 4))
                .toList());

    Trials trials = Trials.run(graph, new Diameter(sketch, 128, false), 20, folder.resolve("out"));

    for (String figure : new String[] {"effective", "average_distance"}) {
      assertThat(trials.coverage(figure)).as(figure).isGreaterThanOrEqualTo(0.85);
      assertThat(trials.halfWidth(figure)).as(figure).isLessThan(0.1);
    }
  }
}
