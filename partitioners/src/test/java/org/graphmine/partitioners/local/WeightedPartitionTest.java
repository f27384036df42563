package org.graphmine.partitioners.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.NamedLocation;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.PartitionFile;
import org.graphmine.partitioners.WeightedMeasures;
import org.graphmine.partitioners.streaming.Fennel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightedPartitionTest {
  private static final int VERTICES = 200;
  private static final Goal GOAL = new Goal(4, Balance.VERTICES, 1.05);

  @TempDir Path folder;

  /** A graph as a symmetric matrix, with NaN where there is no edge. */
  private record Matrix(double[] vertices, double[][] edges) {
    static Matrix random(DoubleSupplier vertexWeight, DoubleSupplier edgeWeight) {
      Random random = new Random(1);
      double[][] edges = new double[VERTICES][VERTICES];
      for (int row = 0; row < VERTICES; row++) {
        edges[row][row] = Double.NaN;
        for (int column = 0; column < row; column++) {
          edges[row][column] = random.nextInt(25) == 0 ? edgeWeight.getAsDouble() : Double.NaN;
          edges[column][row] = edges[row][column];
        }
      }
      double[] vertices = new double[VERTICES];
      Arrays.setAll(vertices, vertex -> vertexWeight.getAsDouble());
      return new Matrix(vertices, edges);
    }

    /** Weights of 0 to 4 times the unit for vertices, and 0 to 19 times for edges. */
    static Matrix random(double unit) {
      Random random = new Random(2);
      return random(() -> unit * random.nextInt(5), () -> unit * random.nextInt(20));
    }

    String toMetis() {
      StringBuilder lines = new StringBuilder();
      int ends = 0;
      for (int row = 0; row < VERTICES; row++) {
        lines.append('/').append(BigDecimal.valueOf(vertices[row]));
        for (int column = 0; column < VERTICES; column++) {
          if (!Double.isNaN(edges[row][column])) {
            lines.append(' ').append(column + 1).append(' ').append(edges[row][column]);
            ends++;
          }
        }
      }
      return VERTICES + " " + ends / 2 + " 011" + lines;
    }

    double cut(int[] partOf) {
      BigDecimal cut = BigDecimal.ZERO;
      for (int row = 0; row < VERTICES; row++) {
        for (int column = 0; column < row; column++) {
          if (partOf[row] != partOf[column] && !Double.isNaN(edges[row][column])) {
            cut = cut.add(new BigDecimal(edges[row][column]));
          }
        }
      }
      return cut.doubleValue();
    }

    double maxLoad(int[] partOf) {
      double[] loads = new double[GOAL.parts()];
      for (int vertex = 0; vertex < VERTICES; vertex++) {
        loads[partOf[vertex]] += vertices[vertex];
      }
      return Arrays.stream(loads).max().orElseThrow() * loads.length / Arrays.stream(loads).sum();
    }
  }

  private InputPlan plan(String name, String lines, boolean weighted) throws IOException {
    Path file = Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
    return InputPlan.of(
        List.of(NamedLocation.local(file.toString())),
        new ReadOptions().weighted(weighted).vertexWeights(true));
  }

  private Summary partition(InputPlan input, Goal goal, PartitionMethod method, Order order)
      throws IOException {
    return new PartitionWork(input, goal, PartitionerConfig.of(method, order, 3), 1)
        .run(LocalFile.of(folder), progress -> {});
  }

  private int[] writtenParts() throws IOException {
    return Files.readAllLines(folder.resolve(PartitionFile.METIS_FORM)).stream()
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  private Summary evaluate(InputPlan input, String parts) throws IOException {
    Path file = Files.writeString(folder.resolve("parts"), parts.replace(' ', '\n'));
    return Evaluation.evaluate(
        input,
        new PartitionFile(LocalFile.of(file), "parts"),
        LocalFile.of(folder),
        progress -> {});
  }

  @ParameterizedTest
  @EnumSource
  void reportsWhatARecountFindsAndKeepsTheCap(PartitionMethod method) throws IOException {
    for (double unit : new double[] {1, 0.37, 1e-30, 1e12, 1e80}) {
      Matrix graph = Matrix.random(unit);
      InputPlan input = plan("g.graph", graph.toMetis(), true);
      for (Order order :
          method.hasOrder() ? List.of(Order.FILE, Order.DEGREE) : List.of(Order.FILE)) {
        Summary summary = partition(input, GOAL, method, order);

        int[] partOf = writtenParts();
        assertThat(summary.getDouble("partition.cut_weight"))
            .isCloseTo(graph.cut(partOf), withinPercentage(1e-13));
        assertThat(summary.getDouble("partition.max_weight_load"))
            .isCloseTo(graph.maxLoad(partOf), withinPercentage(1e-10))
            .isLessThanOrEqualTo(GOAL.slack() + 1e-12);
        assertThat(summary.getList("partition.notes", String.class)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void unitWeightsGiveTheUnweightedPartition(PartitionMethod method) throws IOException {
    String lines = Matrix.random(() -> 1, () -> 1).toMetis();
    Summary plain = partition(plan("g.graph", lines, false), GOAL, method, Order.RANDOM);
    int[] expected = writtenParts();

    Summary weighted = partition(plan("g.graph", lines, true), GOAL, method, Order.RANDOM);

    assertThat(writtenParts()).isEqualTo(expected);
    assertThat(weighted.getDouble("partition.cut_weight"))
        .isEqualTo((double) plain.getLong("partition.cut_edges"));
    assertThat(plain.has("partition.cut_weight")).isFalse();
  }

  @ParameterizedTest
  @EnumSource(names = {"MULTILEVEL", "FENNEL", "LDG", "GREEDY", "EXP_GREEDY", "NON_NEIGHBOURS"})
  void cutsLessWeightThanWithoutWeights(PartitionMethod method) throws IOException {
    Random random = new Random(3);
    Matrix graph = Matrix.random(() -> 1, () -> random.nextInt(6) == 0 ? 0.9 : 0.001);
    partition(plan("g.graph", graph.toMetis(), false), GOAL, method, Order.BFS);
    double unweighted = graph.cut(writtenParts());

    partition(plan("g.graph", graph.toMetis(), true), GOAL, method, Order.BFS);

    assertThat(graph.cut(writtenParts())).isLessThan(0.7 * unweighted);
  }

  @ParameterizedTest
  @EnumSource
  void findsRoomForAHeavyVertexThatComesLast(PartitionMethod method) throws IOException {
    Matrix graph = Matrix.random(() -> 1, () -> 1);
    graph.vertices[VERTICES - 1] = 55.5;

    partition(plan("g.graph", graph.toMetis(), true), GOAL, method, Order.FILE);

    assertThat(graph.maxLoad(writtenParts())).isLessThanOrEqualTo(GOAL.slack());
  }

  @Test
  void aStreamedFileGetsThePartsOfTheLoadedGraph() throws IOException {
    InputPlan input = plan("g.graph", Matrix.random(1).toMetis(), true);

    Summary summary = partition(input, GOAL, PartitionMethod.FENNEL, Order.FILE);

    assertThat(summary.getBoolean("partition.streamed")).isTrue();
    SimpleGraph graph = SimpleGraph.read(input, true, new Summary()).graph();
    assertThat(writtenParts()).isEqualTo(Fennel.of(Order.FILE, 3).partition(graph, GOAL, 1));
  }

  /** Each is a path 1, 2, 3 whose first edge weighs 3.5 in all. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g.txt | 1 2 1/2 1 2/1 2 0.5/1 1 9/2 3 7
          g.csv | Source,Target,Type,Weight/1,2,Undirected,3/2,1,Directed,0.5/2,3,Directed,7
          g.graph | 3 2 1/2 3.5/1 3.5 3 7/2 7
          g.graph | 3 3 1/2 3 2 0.5/1 0.5 3 7 1 3/2 7
          g.graph | 3 2 111/9 1 2 3.5/9 1 1 3.5 3 7/9 1 2 7
          g.mtx | %%MatrixMarket matrix coordinate real symmetric/3 3 2/2 1 3.5/3 2 7
          g.gr | p sp 3 3/a 1 2 3/a 2 1 0.5/a 2 3 7
          g.json | [1,0,[[2,3]]]/[2,0,[[1,0.5],[3,3]]]/[3,0,[[2,4]]]
          g.net | *Vertices 3/*Arcs/1 2 0.5/*Edges/1 2 3/2 3 7
          g.gml | graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 value 3.5 ] edge [ source 2 target 3 value 7 ] ]
          """)
  void repeatsAndOppositeArcsAddUpInEveryFormat(String name, String lines) throws IOException {
    Summary summary = evaluate(plan(name, lines, true), "0 1 1");

    assertThat(WeightedMeasures.find(summary))
        .hasValue(new WeightedMeasures(3.5, 3.5 / 10.5, 2 / 1.5, List.of(1.0, 2.0)));
    assertThat(evaluate(plan(name, lines, false), "0 1 1").getList("partition.notes", String.class))
        .containsExactly("the input's weights were left unused; --weighted uses them");
  }

  @ParameterizedTest
  @EnumSource(names = {"MULTILEVEL", "FENNEL"})
  void balancesVertexWeightsWhereEdgesHaveNone(PartitionMethod method) throws IOException {
    Summary summary =
        partition(
            plan("g.graph", "4 3 10/3 2/1 1 3/1 2 4/1 3", true), Goal.of(2), method, Order.FILE);

    assertThat(WeightedMeasures.find(summary))
        .hasValue(new WeightedMeasures(1, 1 / 3.0, 1, List.of(3.0, 3.0)));
  }

  @ParameterizedTest
  @EnumSource(names = {"MULTILEVEL", "FENNEL"})
  void saysSoIfTheWeightsDoNotFitUnderTheCap(PartitionMethod method) throws IOException {
    Summary summary =
        partition(plan("g.graph", "3 2 10/4 2/4 1 3/4 2", true), Goal.of(2), method, Order.FILE);

    assertThat(summary.getList("partition.notes", String.class))
        .singleElement()
        .asString()
        .startsWith("a part is over its cap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g.txt | 1 2/2 3 | the edges have no weights
          g.txt | 1 2 1/2 3 -1 | g.txt:2: the weight '-1' is negative
          g.txt | 1 2 1/2 3 1/3 4 NaN | g.txt:3: the weight 'NaN' is not a number
          g.txt | 1 2 1/2 3 1e999 | g.txt:2: the weight '1e999' is negative or too large
          g.txt | 1 2 1e308/2 1 1e308 | the weights of the edges add up to more than 1e100
          g.graph | 3 2/2/1 3/2 | g.graph:1: the header declares no weights
          g.graph | 3 2 100/5 2/5 1 3/5 2 | g.graph:1: the header declares no weights
          g.graph | 3 2 10 2/1 1 2/1 1 1 3/1 1 2 | g.graph:1: each vertex has 2 weights
          g.graph | 3 2 1/2 4/1 5 3 1/2 1 | g.graph:3: vertex 2 and an earlier one disagree
          g.graph | 3 2 1/2 4/1 4 3 1/2 2 | g.graph:4: vertex 3 and an earlier one disagree
          g.graph | 3 2 10/1 2/-1 1 3/1 2 | g.graph:3: the weight '-1' is negative
          g.graph | 3 2 10/0 2/0 1 3/0 2 | every vertex weighs 0
          g.graph | 3 2 10/1 2/18 1 3/1 2 | vertex 2 weighs 18, and each of 2 parts may hold only 11
          """)
  void refusesWeightsThatItCannotUse(String name, String lines, String message) {
    for (PartitionMethod method : List.of(PartitionMethod.MULTILEVEL, PartitionMethod.FENNEL)) {
      assertThatThrownBy(() -> partition(plan(name, lines, true), Goal.of(2), method, Order.FILE))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(message);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.37, 1e12})
  void gpmetisIsGivenTheWeights(double unit) throws IOException {
    Optional<Gpmetis> gpmetis = Gpmetis.find(System.getenv("PATH"));
    assumeTrue(gpmetis.isPresent());
    InputPlan input = plan("g.graph", Matrix.random(unit).toMetis(), true);

    Summary summary =
        new ComparisonWork(input, List.of(GOAL), List.of(), gpmetis.get(), 1, 1)
            .run(LocalFile.of(folder), progress -> {});

    ComparisonRow row = ComparisonRow.read(summary.getList("compare.rows", Summary.class).get(0));
    ComparisonRow.ByWeight means = row.weighted().orElseThrow();
    assertThat(means.maxLoad().value()).isLessThan(GOAL.slack() + 0.01);
    // A method that ignored the weights would cut as large a share of them as of the edges.
    assertThat(means.cutFraction().value()).isLessThan(0.9 * row.cutFraction().value());
  }
}
