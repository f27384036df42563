package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphmine.it.Graphmine.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --partitioner}, and Fennel as a Giraph job. */
class PlacementIT {
  private static final int COMMUNITIES = 8;

  @TempDir Path folder;
  private Graphmine graphmine;
  private TestGraph graph;

  @BeforeEach
  void writeCommunitiesInARing() throws IOException {
    graphmine = Graphmine.in(folder);
    graph = TestGraph.directed();
    for (int community = 0; community < COMMUNITIES; community++) {
      graph.skewed("c" + community + "-", 1500, 9000);
      graph.arcs("c%d-0 c%d-0".formatted(community, (community + 1) % COMMUNITIES));
    }
    graph.writeTo(folder.resolve("edges.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"block", "vertex"})
  void fennelHalvesTheTrafficAndLeavesTheRanksAlone(String engine) throws IOException {
    String pageRank = "pagerank edges.txt --iterations 5 --workers 2 --engine " + engine;
    Result hashed = graphmine.result(pageRank);
    Result placed = graphmine.result(pageRank + " --partitioner fennel");

    placed.assertColumn("pagerank", graph.pageRank(0.85, 5));
    assertThat(placed.count("placement.unplaced_vertices")).isZero();
    assertThat(placed.count("run.phases.pagerank.remote_bytes"))
        .isPositive()
        .isLessThan(hashed.count("run.phases.pagerank.remote_bytes") / 2);
  }

  @Test
  void verticesThatThePartitionLacksAreHashedAndCounted() throws IOException {
    Files.writeString(folder.resolve("parts.tsv"), "vertex\tpart\nc0-0\t2\nc1-0\t0\nstranger\t1\n");
    Result result = graphmine.result("components edges.txt --partitioner parts.tsv");

    assertThat(result.column("component")).isEqualTo(graph.componentLabels());
    assertThat(result.count("placement.unplaced_vertices"))
        .isEqualTo(result.count("graph.vertices") - 2);
  }

  @Test
  void aPartitionWithoutIdsIsNotGuessedOntoAnEdgeList() throws IOException {
    Files.writeString(folder.resolve("edges.part.2"), "0\n1\n");

    assertThat(graphmine.run("degrees edges.txt --partitioner edges.part.2").assertFailedWith(2))
        .startsWith("edges.part.2: names no vertices");
  }

  @Test
  void workersKeepATightCapAndReportTheCutThatTheyMade() throws IOException {
    int parts = 7;
    Result result =
        graphmine.result(
            "partition edges.txt --parts 7 --slack 1 --method distributed --workers 3 --passes 2");

    Map<String, String> partOf = result.column("part");
    Map<String, Long> sizes =
        partOf.values().stream()
            .collect(Collectors.groupingBy(part -> part, Collectors.counting()));
    assertThat(sizes).hasSize(parts);
    assertThat(Collections.max(sizes.values())).isEqualTo((partOf.size() + parts - 1) / parts);
    var simple = graph.simple();
    long cut =
        simple.edgeSet().stream()
            .filter(
                edge ->
                    !partOf
                        .get(simple.getEdgeSource(edge))
                        .equals(partOf.get(simple.getEdgeTarget(edge))))
            .count();
    assertThat(result.count("partition.cut_edges")).isEqualTo(cut);
    // Hashing would cut six edges in seven.
    assertThat(cut).isLessThan(simple.edgeSet().size() / 2);
  }
}
