package org.graphmine.partitioners.streaming;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.IntUnaryOperator;
import org.graphmine.partitioners.Order;

/**
 * The baseline streaming heuristics that Fennel is compared with (Stanton and Kliot, 2012). Here d
 * is the number of a vertex's neighbours in the part S, t the triangles that it would close there,
 * and C = n/k. Ties go to the lighter part. With weights, d counts by the weight of the edges and
 * |S| by that of the vertices; t stays a count.
 */
public enum Rival {
  /** A part at random. */
  HASH,
  /** The lightest part. */
  BALANCED,
  /** The highest d. */
  GREEDY,
  /** Linear deterministic greedy: d·(1 − |S|/C). */
  LDG,
  /** d·(1 − e^(|S|−C)). */
  EXP_GREEDY,
  /** The highest t. */
  TRIANGLES,
  /** t·(1 − |S|/C). */
  LINEAR_TRIANGLES,
  /** t·(1 − e^(|S|−C)). */
  EXP_TRIANGLES,
  /** The lowest |S| − d. */
  NON_NEIGHBOURS;

  public StreamPartitioner of(Order order, int passes) {
    return new StreamPartitioner(this::chooser, order, passes);
  }

  /** Whether it looks at the edges between a vertex's neighbours, and so needs the whole graph. */
  public boolean countsTriangles() {
    return this == TRIANGLES || this == LINEAR_TRIANGLES || this == EXP_TRIANGLES;
  }

  private IntUnaryOperator chooser(StreamingPass pass) {
    return switch (this) {
      case HASH -> vertex -> hash(pass);
      case BALANCED -> vertex -> pass.loads.lightest();
      case GREEDY, LDG, EXP_GREEDY ->
          vertex -> pass.best(part -> pass.neighbours.in(part) * discount(pass, part));
      case TRIANGLES, LINEAR_TRIANGLES, EXP_TRIANGLES -> {
        ClosedTriangles triangles = closedTriangles(pass);
        yield vertex -> {
          triangles.count(vertex);
          return pass.best(part -> triangles.in(part) * discount(pass, part));
        };
      }
      case NON_NEIGHBOURS -> {
        // Both terms are in units of the mean weight, so that they can be compared.
        double edgeTotal = pass.stream.weights().edgeTotal();
        double scale = edgeTotal == 0 ? 1 : pass.stream.edges() / edgeTotal;
        yield vertex -> pass.best(part -> scale * pass.neighbours.in(part) - pass.size(part));
      }
    };
  }

  private static ClosedTriangles closedTriangles(StreamingPass pass) {
    if (!(pass.stream instanceof GraphStream stream)) {
      throw new IllegalArgumentException("triangles cannot be counted in a streamed file");
    }
    return new ClosedTriangles(
        stream.graph(), pass.partOf, pass.goal.parts(), pass.neighbours.counts);
  }

  private double discount(StreamingPass pass, int part) {
    return switch (this) {
      case LDG, LINEAR_TRIANGLES -> 1 - pass.size(part) / pass.meanSize();
      // A part beyond C cannot win, so the exponent is limited to 0 to avoid overflow.
      case EXP_GREEDY, EXP_TRIANGLES ->
          1 - Math.exp(Math.min(0, pass.size(part) - pass.meanSize()));
      default -> 1;
    };
  }

  private static int hash(StreamingPass pass) {
    long hash = HashCommon.murmurHash3(HashCommon.murmurHash3(pass.seed) + pass.position());
    return Math.floorMod(hash, pass.goal.parts());
  }
}
