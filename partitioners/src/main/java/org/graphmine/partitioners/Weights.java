package org.graphmine.partitioners;

import com.google.common.math.DoubleMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * What cutting each edge of a graph costs, and what each vertex adds to the load of its part. Where
 * the input gives no weight, it is 1. Internal.
 */
public final class Weights {
  /** Between this total and its inverse, no score or variance overflows. */
  private static final double MAX_TOTAL = 1e100;

  private final int vertices;
  private final long edges;
  private final @Nullable IntToDoubleFunction edgeWeights;
  private final double edgeTotal;
  private final double @Nullable [] vertexWeights;
  private final double vertexTotal;

  /** To name a vertex that is too heavy. */
  private final IdList ids;

  private Weights(int vertices, long edges) {
    this.vertices = vertices;
    this.edges = edges;
    this.edgeWeights = null;
    this.edgeTotal = (double) edges;
    this.vertexWeights = null;
    this.vertexTotal = vertices;
    this.ids = new IdList();
  }

  /**
   * The weights of a graph that was read with them.
   *
   * @param edgeWeights by position in the array of neighbours
   * @param edgeTotal the weight of all edges, each counted once
   * @throws BadInputException if a total is too large or too small to compute with
   */
  public Weights(
      IdList ids,
      long edges,
      IntToDoubleFunction edgeWeights,
      double edgeTotal,
      double @Nullable [] vertexWeights) {
    this.vertices = ids.size();
    this.edges = edges;
    this.edgeWeights = edgeWeights;
    this.edgeTotal = edgeTotal;
    this.vertexWeights = vertexWeights;
    this.vertexTotal = vertexWeights == null ? vertices : Arrays.stream(vertexWeights).sum();
    this.ids = ids;
    checkTotal(edgeTotal, "edges");
    checkTotal(vertexTotal, "vertices");
  }

  /** For a graph without weights. */
  public static Weights unit(int vertices, long edges) {
    return new Weights(vertices, edges);
  }

  public static Weights of(SimpleGraph graph) {
    double[] byArc = graph.edgeWeights();
    return byArc == null
        ? unit(graph.vertices(), graph.edges())
        : new Weights(
            graph.ids(),
            graph.edges(),
            at -> byArc[at],
            Arrays.stream(byArc).sum() / 2,
            graph.vertexWeights());
  }

  private static void checkTotal(double total, String what) {
    if (total != 0 && !(total >= 1 / MAX_TOTAL && total <= MAX_TOTAL)) {
      throw new BadInputException(
          "the weights of the %s add up to %s. Scale them all by one factor."
              .formatted(what, total < 1 ? "less than 1e-100" : "more than 1e100"));
    }
  }

  /** Whether the graph was read with weights. */
  public boolean areGiven() {
    return edgeWeights != null;
  }

  public boolean hasVertexWeights() {
    return vertexWeights != null;
  }

  /** The weight of the edge at this position in the array of neighbours. */
  public double ofEdge(int at) {
    return edgeWeights == null ? 1 : edgeWeights.applyAsDouble(at);
  }

  public double ofVertex(int vertex) {
    return vertexWeights == null ? 1 : vertexWeights[vertex];
  }

  public double edgeTotal() {
    return edgeTotal;
  }

  /** What a vertex adds to the load of its part. */
  public double load(Balance balance, int vertex, int degree) {
    return vertexWeights == null ? balance.weight(degree) : vertexWeights[vertex];
  }

  /** The sum of the loads of all parts. */
  public double totalLoad(Balance balance) {
    return vertexWeights == null ? (double) balance.total(vertices, edges) : vertexTotal;
  }

  /**
   * The maximum load of a part: {@link Goal#cap}, in vertex weight if there is any.
   *
   * @throws BadInputException if the goal cannot be met, or does not go with vertex weights
   */
  public double cap(Goal goal) {
    long unweighted = goal.cap(vertices, edges);
    if (vertexWeights == null) {
      return (double) unweighted;
    }
    if (goal.balance() == Balance.EDGES) {
      throw new BadInputException(
          "the vertices have weights, and parts cannot be balanced by both those and edges. Leave"
              + " out --balance or --weighted.");
    }
    if (vertexTotal == 0) {
      throw new BadInputException(
          "every vertex weighs 0, so there is nothing to balance. Correct the weights, or leave out"
              + " --weighted.");
    }
    double cap =
        vertexTotal < 0x1p53
                && Arrays.stream(vertexWeights).allMatch(DoubleMath::isMathematicalInteger)
            ? (double) goal.capOfTotal((long) vertexTotal)
            : Math.min(goal.slack(), goal.parts()) * vertexTotal / goal.parts();
    for (int vertex = 0; vertex < vertexWeights.length; vertex++) {
      if (exceeds(vertexWeights[vertex], cap)) {
        throw new BadInputException(
            "vertex %s weighs %s, and each of %d parts may hold only %s. Ask for fewer with --parts, or raise --slack."
                .formatted(
                    ids.get(vertex, new VertexId()),
                    text(vertexWeights[vertex]),
                    goal.parts(),
                    text(cap)));
      }
    }
    return cap;
  }

  /** Whether a load is over a cap by more than the rounding of their sums. */
  public static boolean exceeds(double load, double cap) {
    return load > cap + 4 * Math.ulp(cap);
  }

  private static String text(double weight) {
    return new BigDecimal(weight, new MathContext(12)).stripTrailingZeros().toPlainString();
  }
}
