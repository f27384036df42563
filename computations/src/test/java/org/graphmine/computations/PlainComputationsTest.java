package org.graphmine.computations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.io.formats.IdWithValueTextOutputFormat;
import org.apache.giraph.io.formats.IntIntNullTextVertexInputFormat;
import org.apache.giraph.io.formats.JsonLongDoubleFloatDoubleVertexInputFormat;
import org.apache.giraph.io.formats.LongLongNullTextInputFormat;
import org.apache.giraph.io.formats.TextDoubleDoubleAdjacencyListVertexInputFormat;
import org.apache.giraph.job.GiraphConfigurationValidator;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.graphmine.computations.components.HccComputation;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.neighbourhood.DiameterMaster;
import org.graphmine.computations.neighbourhood.FlajoletMartinComputation;
import org.graphmine.computations.pagerank.PageRankComputation;
import org.graphmine.computations.pagerank.PageRankMaster;
import org.graphmine.computations.triangles.TriangleComputation;
import org.graphmine.engine.plain.PlainComputation;
import org.graphmine.formats.giraph.LongEdgeInputFormat;
import org.graphmine.formats.giraph.TextEdgeInputFormat;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The four plain computations, on graphs with sinks, loops, repeats and one-way edges. */
class PlainComputationsTest {
  private static final int UNTIL_HALTED = 1000;

  private final GiraphConfiguration conf = new GiraphConfiguration();

  /** A random graph. The ids from 20 on are only targets, and those from 40 on lie apart. */
  record Case(int seed, boolean text) {
    List<String> arcs() {
      Random random = new Random(seed);
      List<String> arcs =
          new ArrayList<>(List.of("3 3", "3 3", "1 2", "1 2", "2 1", "40 40", "100 41"));
      for (int left = 20 + 40 * seed; left > 0; left--) {
        arcs.add(random.nextInt(20) + " " + random.nextInt(30));
      }
      return arcs.stream().map(arc -> text ? "é" + arc.replace(" ", " é") : arc).toList();
    }

    TestGraph graph() {
      return TestGraph.directed().arcs(arcs().toArray(String[]::new));
    }
  }

  static Stream<Case> cases() {
    return IntStream.range(0, 4).mapToObj(seed -> new Case(seed, seed % 2 == 0));
  }

  private Map<String, String> run(Class<?> computation, Case input, int maxSupersteps)
      throws IOException {
    conf.set(GiraphConstants.COMPUTATION_CLASS.getKey(), computation.getName());
    conf.setEdgeInputFormatClass(
        input.text ? TextEdgeInputFormat.class : LongEdgeInputFormat.class);
    InProcessGiraph<?> job =
        input.text
            ? new InProcessGiraph<Text>(conf, Text::new)
            : new InProcessGiraph<LongWritable>(conf, id -> new LongWritable(Long.parseLong(id)));
    input.arcs().forEach(arc -> job.addArc(arc.split(" ")[0], arc.split(" ")[1]));
    return job.run(maxSupersteps);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void ranksAreThoseOfJGraphTAfterAsManyIterations(Case input) throws IOException {
    conf.setMasterComputeClass(PageRankMaster.class);
    conf.set(PageRankMaster.DAMPING, "0.7");
    Map<String, Double> expected = input.graph().pageRank(0.7, 5);

    assertThat(run(PageRankComputation.class, input, PlainComputation.START + 1 + 5))
        .hasSameSizeAs(expected)
        .allSatisfy(
            (id, rank) ->
                assertThat(Double.valueOf(rank)).isCloseTo(expected.get(id), within(1e-12)));
  }

  @Test
  void pageRankWithoutItsMasterNamesTheOption() {
    assertThatThrownBy(() -> run(PageRankComputation.class, new Case(0, false), 1))
        .hasMessageContaining("-mc " + PageRankMaster.class.getName());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachVertexIsLabelledWithTheSmallestIdOfItsComponent(Case input) throws IOException {
    assertThat(run(HccComputation.class, input, UNTIL_HALTED))
        .isEqualTo(input.graph().componentLabels());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void trianglesAreThoseOfJGraphTInAnyNumberOfRounds(Case input) throws IOException {
    conf.setInt("graphmine.triangles.rounds", 1 + input.seed);

    assertThat(run(TriangleComputation.class, input, UNTIL_HALTED))
        .isEqualTo(Maps.transformValues(input.graph().triangles(), String::valueOf));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void sketchesEstimateTheReachAndGiveTheRadiiOfTheBlockEngine(Case input) throws IOException {
    boolean directed = input.seed < 2;
    conf.setInt(DiameterMaster.REGISTERS, 1024);
    conf.setBoolean(DiameterMaster.DIRECTED, directed);
    TestGraph graph = input.graph();
    Graph<String, DefaultEdge> paths = directed ? graph.distinctArcs() : graph.simple();

    Map<String, String> values = run(FlajoletMartinComputation.class, input, UNTIL_HALTED);

    assertThat(values)
        .allSatisfy(
            (id, value) -> {
              double reached = TestGraph.hops(paths, id).size();
              assertThat(Double.valueOf(value.split("\t")[1]))
                  .isCloseTo(reached, within(0.1 * reached));
            });
    TestResult onBlocks =
        InProcessJob.of(graph, new Diameter(Diameter.Method.FM, 1024, directed))
            .run(Parallelism.SEQUENTIAL);
    assertThat(Maps.transformValues(values, value -> value.split("\t")[0]))
        .isEqualTo(onBlocks.column("radius"));
  }

  static List<Arguments> vertexFormats() {
    return List.of(
        Arguments.of(PageRankComputation.class, JsonLongDoubleFloatDoubleVertexInputFormat.class),
        Arguments.of(
            PageRankComputation.class, TextDoubleDoubleAdjacencyListVertexInputFormat.class),
        Arguments.of(HccComputation.class, LongLongNullTextInputFormat.class),
        Arguments.of(HccComputation.class, IntIntNullTextVertexInputFormat.class),
        Arguments.of(TriangleComputation.class, LongLongNullTextInputFormat.class));
  }

  @ParameterizedTest
  @MethodSource("vertexFormats")
  void giraphAcceptsAVertexInputFormatWithoutFurtherOptions(Class<?> computation, Class<?> format) {
    assertThatCode(() -> validate(computation, format)).doesNotThrowAnyException();
  }

  @Test
  void aVertexInputFormatWithOtherValuesIsRefusedWithTheRemedy() {
    assertThatThrownBy(() -> validate(PageRankComputation.class, LongLongNullTextInputFormat.class))
        .hasMessageContainingAll("DoubleWritable", "LongWritable", "-eif");
  }

  private void validate(Class<?> computation, Class<?> format) {
    conf.set(GiraphConstants.COMPUTATION_CLASS.getKey(), computation.getName());
    conf.set(GiraphConstants.VERTEX_INPUT_FORMAT_CLASS.getKey(), format.getName());
    conf.setVertexOutputFormatClass(IdWithValueTextOutputFormat.class);
    conf.setWorkerConfiguration(1, 1, 100);
    new GiraphConfigurationValidator<>(conf).validateConfiguration();
  }
}
