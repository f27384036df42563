package org.graphmine.computations.snapshots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.formats.ReadOptions;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotsTest {
  private static final int POINTS = 4;
  private static final int INTERVAL = 120;

  @ParameterizedTest(name = "ids like {0}7")
  @ValueSource(strings = {"", "name"})
  void eachSnapshotIsTheGraphOfTheEdgesUpToItsTime(String prefix) throws IOException {
    Random random = new Random(6);
    List<String> arcs = new ArrayList<>();
    List<String> latestFirst = new ArrayList<>();
    for (int time = 0; time <= POINTS * INTERVAL; time++) {
      arcs.add(prefix + random.nextInt(20 + time / 3) + " " + prefix + random.nextInt(150));
      latestFirst.add(0, arcs.get(time) + " 1 " + time);
    }
    ReadOptions timed = new ReadOptions().undirected(true).timed(true);
    TestResult result =
        InProcessJob.of(latestFirst, timed, new Snapshots(POINTS)).runWithEveryParallelism();

    assertThat(result.at("snapshots")).hasSize(POINTS);
    for (int point = 0; point < POINTS; point++) {
      int time = INTERVAL * (point + 1);
      String key = "snapshots." + point + ".";
      assertThat(result.count(key + "time")).isEqualTo(time);
      assertFigures(
          result,
          key,
          TestGraph.undirected().arcs(arcs.subList(0, time + 1).toArray(String[]::new)));
    }
  }

  private static void assertFigures(TestResult result, String key, TestGraph past)
      throws IOException {
    assertThat(result.count(key + "vertices")).isEqualTo(past.simple().vertexSet().size());
    assertThat(result.count(key + "edges")).isEqualTo(past.simple().edgeSet().size());
    assertThat(result.count(key + "triangles")).isEqualTo(past.triangleCount());
    assertThat(result.at(key + "largest_components").valueStream().map(JsonNode::asInt))
        .containsExactlyElementsOf(
            past.components().stream()
                .map(Set::size)
                .sorted(Comparator.reverseOrder())
                .limit(3)
                .toList());
    TestResult alone = InProcessJob.of(past, new Diameter()).run(Parallelism.SEQUENTIAL);
    assertThat(result.real(key + "effective_diameter"))
        .isCloseTo(alone.real("diameter.effective"), within(1e-3));
  }
}
