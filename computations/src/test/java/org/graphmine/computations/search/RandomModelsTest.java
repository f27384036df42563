package org.graphmine.computations.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.graphmine.formats.generate.Apollonian;
import org.graphmine.formats.generate.Gnp;
import org.graphmine.formats.generate.GraphModel;
import org.graphmine.formats.generate.PlantedClique;
import org.graphmine.formats.generate.Regular;
import org.graphmine.formats.read.SimpleGraph;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Generators against their theory, and {@link BreadthFirstSearch} against JGraphT on what they
 * make.
 */
class RandomModelsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 50, 600})
  void anApollonianNetworkIsMaximalPlanarAndShallow(int steps) throws IOException {
    Graph<Long, DefaultEdge> graph = generate(new Apollonian(steps));
    int[] ends =
        graph.edgeSet().stream()
            .flatMap(edge -> Stream.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
            .mapToInt(Long::intValue)
            .toArray();
    int diameter =
        BreadthFirstSearch.diameter(SimpleGraph.of(steps + 3, ends), Long.MAX_VALUE).hops();

    assertThat(graph.vertexSet()).hasSize(steps + 3);
    assertThat(graph.edgeSet()).hasSize(3 * steps + 3);
    assertThat(GraphTests.isPlanar(graph)).isTrue();
    assertThat((double) diameter)
        .isEqualTo(GraphMetrics.getDiameter(graph))
        .isLessThan(7.1 * Math.log(Math.max(2, steps)));
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "4, 2", "5, 2", "6, 3", "8, 7", "40, 19", "41, 30", "3000, 3", "500, 60"})
  void everyVertexOfARegularGraphHasTheDegree(int vertices, int degree) throws IOException {
    Graph<Long, DefaultEdge> graph = generate(new Regular(vertices, degree));

    assertThat(graph.vertexSet())
        .hasSize(vertices)
        .allMatch(vertex -> graph.degreeOf(vertex) == degree);
  }

  @Test
  void theDegreesOfGnpAreBinomial() throws IOException {
    Graph<Long, DefaultEdge> graph = generate(new Gnp(4000, 0.01));
    double mean = 3999 * 0.01;
    double variance =
        graph.vertexSet().stream()
                .mapToDouble(vertex -> Math.pow(graph.degreeOf(vertex) - mean, 2))
                .sum()
            / 4000;

    assertThat((double) graph.edgeSet().size())
        .isCloseTo(2000 * mean, within(4 * Math.sqrt(2000 * mean)));
    assertThat(variance).isCloseTo(mean * 0.99, withinPercentage(10));
  }

  @Test
  void thePlantedVerticesAreACliqueInAnOtherwiseRandomGraph() throws IOException {
    PlantedClique model = new PlantedClique(new Gnp(500, 0.05), 25);
    Graph<Long, DefaultEdge> graph = generate(model);
    int[] marks = model.truth(new SplittableRandom(1)).orElseThrow().values();
    double expected = 300 + 0.05 * (500 * 499 / 2.0 - 300);

    assertThat(
            graph.edgeSet().stream()
                .filter(
                    edge ->
                        marks[graph.getEdgeSource(edge).intValue()]
                                + marks[graph.getEdgeTarget(edge).intValue()]
                            == 2))
        .hasSize(300);
    assertThat((double) graph.edgeSet().size())
        .isCloseTo(expected, within(4 * Math.sqrt(expected)));
  }

  @Test
  void impossibleParametersAreRefused() {
    List<Runnable> models =
        List.of(
            () -> new Regular(5, 3),
            () -> new Regular(4, 4),
            () -> new Gnp(10, 1.5),
            () -> new Gnp(10, Double.NaN),
            () -> new Apollonian(-1),
            () -> new PlantedClique(new Gnp(10, 0.5), 11));

    models.forEach(
        model -> assertThatThrownBy(model::run).isInstanceOf(IllegalArgumentException.class));
  }

  private static Graph<Long, DefaultEdge> generate(GraphModel model) throws IOException {
    Graph<Long, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
    model.generate(
        new SplittableRandom(1),
        (source, target) -> org.jgrapht.Graphs.addEdgeWithVertices(graph, source, target));
    assertThat(GraphTests.isSimple(graph)).isTrue();
    return graph;
  }
}
