package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --partitioner}, which decides on which Giraph worker a vertex lives. */
class PlacementIT {

  @TempDir Path folder;
  private Graphmine graphmine;
  private TestGraph graph;

  @BeforeEach
  void writeCommunitiesInARing() throws IOException {
    graphmine = Graphmine.in(folder);
    graph = TestGraph.communities(1500);
    graph.writeTo(folder.resolve("edges.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"block", "vertex"})
  @Tag(Graphmine.SLOW)
  void fennelHalvesTheTrafficAndLeavesTheRanksAlone(String engine) throws IOException {
    String pageRank = "pagerank edges.txt --iterations 5 --workers 2 --engine " + engine;
    TestResult hashed = graphmine.result(pageRank);
    TestResult placed = graphmine.result(pageRank + " --partitioner fennel");

    placed.assertColumn("pagerank", graph.pageRank(0.85, 5));
    assertThat(placed.count("placement.unplaced_vertices")).isZero();
    assertThat(placed.count("run.phases.pagerank.remote_bytes"))
        .isPositive()
        .isLessThan(hashed.count("run.phases.pagerank.remote_bytes") / 2);
  }

  @Test
  void verticesThatThePartitionLacksAreHashedAndCounted() throws IOException {
    Files.writeString(folder.resolve("parts.tsv"), "vertex\tpart\nc0-0\t2\nc1-0\t0\nstranger\t1\n");
    TestResult result = graphmine.result("components edges.txt --partitioner parts.tsv");

    assertThat(result.text("run.mode")).isEqualTo("embedded");
    assertThat(result.column("component")).isEqualTo(graph.componentLabels());
    assertThat(result.count("placement.unplaced_vertices"))
        .isEqualTo(result.count("graph.vertices") - 2);
  }
}
