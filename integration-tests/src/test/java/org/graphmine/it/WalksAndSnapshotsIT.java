package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphmine.it.Graphmine.Result;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Analyses of edges that carry a weight or a time. */
class WalksAndSnapshotsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pagerank",
        "analyze --workers 2",
        "pagerank --undirected",
        "pagerank --engine vertex",
        "analyze --undirected --engine vertex"
      })
  void weightsOfRepeatedArcsAddUp(String verb) throws IOException {
    Graph<String, DefaultWeightedEdge> oracle =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    Random random = new Random(5);
    StringBuilder text = new StringBuilder();
    for (int arc = 0; arc < 400; arc++) {
      String source = "" + random.nextInt(25);
      String target = "" + random.nextInt(30);
      double weight = (1 + random.nextInt(12)) / 4.0;
      text.append(source + " " + target + " " + weight + "\n");
      add(oracle, source, target, weight);
      if (verb.contains("--undirected") && !source.equals(target)) {
        add(oracle, target, source, weight);
      }
    }
    Files.writeString(folder.resolve("edges.txt"), text);

    Graphmine.in(folder)
        .result(verb + " edges.txt --weighted --iterations 10")
        .assertColumn("pagerank", new PageRank<>(oracle, 0.85, 10, Double.MIN_VALUE).getScores());
  }

  private static void add(
      Graph<String, DefaultWeightedEdge> graph, String source, String target, double weight) {
    graph.addVertex(source);
    graph.addVertex(target);
    double before =
        graph.addEdge(source, target) == null
            ? graph.getEdgeWeight(graph.getEdge(source, target))
            : 0;
    graph.setEdgeWeight(source, target, before + weight);
  }

  @ParameterizedTest
  @ValueSource(strings = {"block", "vertex"})
  void aWalkReturnsFromSinksToItsSeeds(String engine) throws IOException {
    TestGraph.directed()
        .arcs("unreached a", "a sink", "b sink")
        .writeTo(folder.resolve("edges.txt"));
    Graphmine graphmine = Graphmine.in(folder);
    String walk =
        "rwr edges.txt --damping 0.5 --tolerance 1e-12 --engine " + engine + " --from a --from ";

    // The sink holds d times what the seeds hold, and all of them together hold 1.
    graphmine
        .result(walk + "b")
        .assertColumn("rwr", Map.of("unreached", 0.0, "a", 1 / 3.0, "b", 1 / 3.0, "sink", 1 / 3.0));
    assertThat(graphmine.run(walk + "nobody").assertFailedWith(2))
        .contains("'nobody' is not a vertex");
  }

  @Test
  void eachSnapshotIsTheGraphOfTheEdgesUpToItsTime() throws IOException {
    Random random = new Random(6);
    List<String> arcs =
        IntStream.rangeClosed(0, 600)
            .mapToObj(time -> random.nextInt(20 + time / 3) + " " + random.nextInt(150))
            .toList();
    Files.write(
        folder.resolve("edges.txt"),
        Lists.reverse(
            IntStream.rangeClosed(0, 600)
                .mapToObj(time -> arcs.get(time) + " 1 " + time)
                .toList()));
    Result result =
        Graphmine.in(folder).result("analyze edges.txt --snapshots 6 --iterations 1 --workers 2");

    assertThat(result.at("snapshots")).hasSize(6);
    for (int point = 0; point < 6; point++) {
      int time = 100 * (point + 1);
      TestGraph past =
          TestGraph.undirected().arcs(arcs.subList(0, time + 1).toArray(String[]::new));
      String key = "snapshots." + point + ".";
      assertThat(result.count(key + "time")).isEqualTo(time);
      assertThat(result.count(key + "vertices")).isEqualTo(past.simple().vertexSet().size());
      assertThat(result.count(key + "edges")).isEqualTo(past.simple().edgeSet().size());
      assertThat(3 * result.count(key + "triangles"))
          .isEqualTo(past.triangles().values().stream().mapToLong(Long::longValue).sum());
      assertThat(result.at(key + "largest_components").valueStream().map(size -> size.asInt()))
          .containsExactlyElementsOf(
              past.components().stream()
                  .map(Set::size)
                  .sorted(Comparator.reverseOrder())
                  .limit(3)
                  .toList());
    }
    assertThat(result.real("snapshots.5.effective_diameter"))
        .isCloseTo(result.real("diameter.effective"), within(1e-3));
  }
}
