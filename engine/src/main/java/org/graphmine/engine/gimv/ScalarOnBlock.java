package org.graphmine.engine.gimv;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.VertexId;

/**
 * Runs a {@link ScalarProgram} on one block, an iteration a superstep. Each vertex pulls from its
 * row, so a value crosses to another block once, however many edges need it there.
 */
final class ScalarOnBlock implements Serializable {
  private static final long serialVersionUID = 1;

  private final ScalarGimv gimv;
  private final ScalarProgram program;
  private final Block block;
  private final Step then;
  private final Adjacency upstream;
  private final double[] initial;
  private final double[] values;

  // These two have an entry for every slot.
  private double[] outWeights = DoubleArrays.EMPTY_ARRAY;
  private final double[] offered;

  private int iterations;

  ScalarOnBlock(ScalarGimv gimv, Block block, Step then) {
    this.gimv = gimv;
    this.program = gimv.program();
    this.block = block;
    this.then = then;
    this.upstream = program.flow().upstream(block.links());
    this.initial = new double[block.size()];
    VertexId id = new VertexId();
    Arrays.setAll(initial, v -> program.initial(block.results().ids().get(v, id), block.graph()));
    this.values = initial.clone();

    this.offered = new double[block.boundary().slots()];
  }

  /**
   * Sums each vertex's out-weight. An arc is stored at its target, so other blocks contribute too.
   */
  Step sumOutWeights(Superstep superstep) {
    List<double[]> partialSums =
        superstep
            .threads()
            .rowStripes(upstream.from(), values.length, offered.length)
            .map(this::sumRows);
    outWeights = partialSums.get(0);
    for (double[] partial : partialSums.subList(1, partialSums.size())) {
      Arrays.setAll(outWeights, slot -> outWeights[slot] + partial[slot]);
    }
    block.boundary().returnSums(outWeights, superstep);
    return following -> {
      block.boundary().collectSums(outWeights, following);
      return offer(following);
    };
  }

  private double[] sumRows(int from, int to) {
    double[] weights = new double[offered.length];
    for (int vertex = from; vertex < to; vertex++) {
      addRowWeights(vertex, weights);
    }
    return weights;
  }

  private void addRowWeights(int vertex, double[] weights) {
    int[] slots = upstream.slots();
    for (int edge = upstream.from()[vertex]; edge < upstream.to()[vertex]; edge++) {
      weights[slots[edge]] += upstream.value(edge);
    }
  }

  private Step offer(Superstep superstep) {
    superstep
        .totals()
        .add(ScalarGimv.POOL, superstep.threads().split(values.length).sum(this::makeOffers));
    if (iterations < gimv.convergence().maxIterations()) {
      block.boundary().share(offered, superstep);
    }
    return this::iterate;
  }

  /** Computes what the vertices send, and returns the sum of their {@link ScalarProgram#pooled}. */
  private double makeOffers(int from, int to) {
    double pool = 0;
    for (int vertex = from; vertex < to; vertex++) {
      offered[vertex] = program.offer(values[vertex], outWeights[vertex]);
      pool += program.pooled(values[vertex], outWeights[vertex]);
    }
    return pool;
  }

  private Step iterate(Superstep superstep) {
    if (gimv.stopsAfter(iterations, superstep.gathered(), block.reporter())) {
      block.results().put(gimv.name(), values);
      return then.run(superstep);
    }
    block.boundary().receive(offered, superstep);
    double pool = superstep.gathered().getDouble(ScalarGimv.POOL);
    double change =
        upstream.chunks(superstep.threads()).sum((from, to) -> multiply(from, to, pool));
    if (program.isIdempotent()) {
      change += iterateWithinBlock();
    }
    superstep.totals().add(ScalarGimv.CHANGE, change);
    iterations++;
    return offer(superstep);
  }

  private double multiply(int from, int to, double pool) {
    double change = 0;
    for (int vertex = from; vertex < to; vertex++) {
      change += assign(vertex, foldRow(vertex, program.restart(initial[vertex], pool)));
    }
    return change;
  }

  private double foldRow(int vertex, double start) {
    int[] slots = upstream.slots();
    double fold = start;
    for (int edge = upstream.from()[vertex], end = upstream.to()[vertex]; edge < end; edge++) {
      fold = program.combineAll(fold, program.combine2(upstream.value(edge), offered[slots[edge]]));
    }
    return fold;
  }

  /** Returns the absolute change of the value. */
  private double assign(int vertex, double fold) {
    double old = values[vertex];
    values[vertex] = program.assign(old, fold);
    return ScalarGimv.distance(old, values[vertex]);
  }

  /** Pushes changed values along the edges inside the block, until none changes any more. */
  private double iterateWithinBlock() {
    Adjacency downstream = program.flow().downstream(block.links());
    IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
    IntStream.range(0, values.length).forEach(waiting::enqueue);
    double change = 0;
    while (!waiting.isEmpty()) {
      int vertex = waiting.dequeueInt();
      double offer = program.offer(values[vertex], outWeights[vertex]);
      if (offer == offered[vertex]) {
        continue;
      }
      offered[vertex] = offer;
      for (int edge = downstream.from()[vertex]; edge < downstream.to()[vertex]; edge++) {
        int target = downstream.slots()[edge];
        double moved =
            target < values.length
                ? assign(target, program.combine2(downstream.value(edge), offer))
                : 0;
        if (moved > 0) {
          change += moved;
          waiting.enqueue(target);
        }
      }
    }
    return change;
  }
}
