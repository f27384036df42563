package org.graphmine.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.degrees.DegreeResult;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.computations.dense.Dense;
import org.graphmine.computations.dense.DenseGroup;
import org.graphmine.computations.dense.Objective;
import org.graphmine.computations.dense.Search;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.pagerank.PageRankResult;
import org.graphmine.computations.pagerank.RandomWalk;
import org.graphmine.computations.rainbow.Rainbow;
import org.graphmine.computations.rainbow.RainbowResult;
import org.graphmine.computations.snapshots.Snapshots;
import org.graphmine.computations.triangles.TriangleResult;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.formats.generate.Gnp;
import org.graphmine.formats.generate.GraphModel;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.result.VertexValues;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.PartitionResult;
import org.graphmine.partitioners.local.Comparison;
import org.graphmine.partitioners.local.ComparisonResult;
import org.graphmine.partitioners.local.PartitionMethod;
import org.graphmine.partitioners.local.Partitioning;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Graphs that a program holds, and results that need no folder. */
class InMemoryTest {
  private static final TestGraph GRAPH = TestGraph.menagerie();

  private static EdgeList twoTriangles() {
    return EdgeList.undirected()
        .add(1, 2)
        .add(2, 3)
        .add(3, 1)
        .add(3, 4)
        .add(4, 5)
        .add(5, 6)
        .add(6, 4);
  }

  @Test
  void aPartitionUsesTheWeightsOfAGraphInMemory() {
    EdgeList ring = EdgeList.undirected().add(1, 2, 0.25).add(2, 3, 9).add(3, 4, 0.5).add(4, 1, 9);

    PartitionResult result = Graphmine.of(ring).compute(Partitioning.into(2));

    assertThat(result.weighted().orElseThrow().cutWeight()).isEqualTo(0.75);
  }

  @Test
  void aGraphIsLoadedOnceAndServesEveryAnalysis(@TempDir Path folder) throws IOException {
    Path file = GRAPH.writeTo(folder.resolve("edges.txt"));
    Graphmine graph = Graphmine.graph(file.toString());

    PageRankResult pageRank = graph.compute(new PageRank(0.85, new Convergence(0, 20, 20)));
    Files.delete(file);
    TriangleResult triangles = graph.compute(new Triangles());
    Result both = graph.computeAll(new Components(), new Degrees());

    GRAPH
        .pageRank(0.85, 20)
        .forEach(
            (vertex, rank) ->
                assertThat(pageRank.ranks().get(vertex)).isCloseTo(rank, within(1e-12)));
    assertThat(triangles.triangles().toMap()).isEqualTo(GRAPH.triangles());
    assertThat(both.get(new Components()).labels().toMap()).isEqualTo(GRAPH.componentLabels());
    assertThat(both.graph().edges()).hasValue(GRAPH.simple().edgeSet().size());
    assertThat(both.input().arcsRead()).isEqualTo(GRAPH.lines());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRecordGivesOneValueTheTopAndTheWholeGraphsStatistics() {
    DegreeResult result = Graphmine.of(twoTriangles().addVertex("lone")).compute(new Degrees());

    assertThat(result.max()).isEqualTo(3);
    assertThat(result.mean()).isEqualTo(2);
    assertThat(result.degrees().get(3)).isEqualTo(result.degrees().get("3")).isEqualTo(3);
    assertThat(result.degrees().get("lone")).isZero();
    assertThat(result.degrees().top(3))
        .containsExactly(
            new VertexValue<>("3", 3L), new VertexValue<>("4", 3L), new VertexValue<>("1", 2L));
    assertThat(result.degrees().top(100)).isEqualTo(result.top());
    assertThatThrownBy(() -> result.degrees().get(7)).hasMessage("the graph has no vertex 7");
  }

  @Test
  void everyNameInMemoryIsKeptExactly() {
    List<String> names =
        List.of(
            "", "#a", " b ", "c\td", "e\nf", "g\r", "\"h\"", "i\\t", "007", "7", "source", "NA",
            "zoë", "\uFEFF");
    EdgeList star = EdgeList.undirected();
    names.forEach(name -> star.add(name, "hub"));

    Map<String, Long> degrees = Graphmine.of(star).compute(new Degrees()).degrees().toMap();

    assertThat(degrees.remove("hub")).isEqualTo(names.size());
    assertThat(degrees).containsOnlyKeys(names);
  }

  @Test
  void aLargeEdgeListIsReadInSeveralSplits() {
    EdgeList cycle = EdgeList.directed();
    int length = 300_000;
    IntStream.range(0, length)
        .forEach(vertex -> cycle.add("v" + vertex, "v" + (vertex + 1) % length));

    Result result = Graphmine.of(cycle).computeAll(new Components());

    assertThat(result.graph().arcs()).hasValue(length);
    assertThat(result.get(new Components()).largest()).isEqualTo(length);
  }

  @Test
  void aGuavaGraphKeepsItsDirectionAndItsLoneNodes() {
    MutableGraph<Integer> guava = GraphBuilder.directed().build();
    guava.putEdge(1, 2);
    guava.putEdge(3, 2);
    guava.addNode(4);

    DegreeResult degrees = Graphmine.of(guava).compute(new Degrees());

    assertThat(degrees.inDegrees().toMap()).isEqualTo(Map.of("1", 0L, "2", 2L, "3", 0L, "4", 0L));
  }

  @Test
  void theValuesOfAGuavaGraphAreWeights() {
    MutableValueGraph<String, Integer> guava = ValueGraphBuilder.directed().build();
    guava.putEdgeValue("hub", "heavy", 3);
    guava.putEdgeValue("hub", "light", 1);

    VertexValues<Double> closeness =
        Graphmine.of(guava).compute(new RandomWalk(List.of("hub"))).closeness();

    assertThat(closeness.get("heavy") / closeness.get("light")).isCloseTo(3, within(1e-9));
  }

  @Test
  void whatWouldBeMisreadIsRefused() {
    MutableGraph<Object> alike = GraphBuilder.undirected().build();
    alike.putEdge(7, "7");
    EdgeList used = twoTriangles();
    Graphmine graph = Graphmine.of(used);

    assertThatThrownBy(() -> Graphmine.of(alike)).hasMessageContaining("two nodes have the id '7'");
    assertThatThrownBy(() -> twoTriangles().add(1, 6, 2.0))
        .hasMessageContaining("every edge has a weight, or none");
    assertThatThrownBy(() -> EdgeList.directed().add(1, 2, -1))
        .hasMessageContaining("not negative");
    assertThatThrownBy(() -> used.add(1, 6)).hasMessageContaining("can no longer change");
    assertThatThrownBy(() -> graph.compute(new Snapshots(2))).hasMessageContaining("has no times");
    assertThatThrownBy(() -> graph.computeAll(new Degrees(), new Rainbow()))
        .hasMessageContaining("Rainbow cannot share a job");
    assertThatThrownBy(() -> graph.computeAll(new Degrees()).get(new Triangles()))
        .hasMessage("the result has no Triangles");
    assertThatThrownBy(() -> Graphmine.of(EdgeList.directed()).compute(new Degrees()))
        .hasMessageContaining("has no vertices");
  }

  @Test
  void partitionsGroupsAndColouringsAreTypedToo() {
    Graphmine graph = Graphmine.of(twoTriangles());

    PartitionResult halves = graph.compute(Partitioning.into(2));
    ComparisonResult comparison =
        graph.compute(
            new Comparison(List.of(Goal.of(2)))
                .methods(List.of(PartitionMethod.MULTILEVEL))
                .withMetis(false));
    RainbowResult rainbow = graph.compute(new Rainbow());
    DenseGroup group =
        graph
            .compute(new Dense(new Objective.QuasiClique(0.9), Search.BEST, 1, List.of("5"), 100))
            .groups()
            .get(0);

    assertThat(halves.cutEdges()).isOne();
    assertThat(halves.partOf().get(1))
        .isEqualTo(halves.partOf().get(3))
        .isNotEqualTo(halves.partOf().get(4));
    assertThat(comparison.rows())
        .singleElement()
        .extracting(row -> row.cutFraction().value())
        .isEqualTo(1.0 / 7);
    assertThat(rainbow.edges().get())
        .hasSize(7)
        .allMatch(edge -> edge.colour() <= rainbow.colours());
    assertThat(group.members().orElseThrow().vertices()).containsExactly("4", "5", "6");
  }

  @Test
  void aRandomGraphInMemoryIsTheOneThatIsSaved(@TempDir Path folder) throws IOException {
    GraphModel model = new Gnp(200, 0.05);
    Graphmine.generate(
        model, ResultFolder.at(folder.toString()), new RunOptions().seed(5), progress -> {});

    assertThat(Graphmine.of(model, 5).compute(new Degrees()).degrees().toMap())
        .isEqualTo(Graphmine.graph(folder.toString()).compute(new Degrees()).degrees().toMap());
  }

  @Test
  void edgesInMemoryReachAChildJvm() {
    Graphmine graph = Graphmine.of(twoTriangles()).running(new RunOptions().heapBytes(200 << 20));

    assertThat(graph.compute(new Triangles()).triangles().toMap())
        .hasSize(6)
        .allSatisfy((vertex, count) -> assertThat(count).isOne());
  }

  @Test
  void aResultWithoutAFolderHasItsTextAndItsPage(@TempDir Path folder) throws IOException {
    Result result = Graphmine.of(twoTriangles()).computeAll(new Triangles());

    result.writeReport(folder.resolve("page.html"));

    assertThat(result.toText()).contains("6 vertices", "Triangles   2;").doesNotContain("Results");
    assertThat(folder.resolve("page.html")).content(UTF_8).contains("Most triangles");
    assertThat(folder.toFile().list()).containsExactly("page.html");
  }
}
