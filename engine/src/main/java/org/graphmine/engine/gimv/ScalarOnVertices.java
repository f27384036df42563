package org.graphmine.engine.gimv;

import java.io.Serializable;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.vertex.Coordinator;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;

/** Runs a {@link ScalarProgram} at each vertex; {@code combineAll} is the combiner. Internal. */
public final class ScalarOnVertices extends VertexComputation<DoubleWritable> {
  private record Round(ScalarGimv gimv, GraphFacts graph, int iteration) implements Serializable {}

  private final DoubleWritable contribution = new DoubleWritable();

  /** Iteration 0 only sets the initial values and sends them. */
  static Phase plan(ScalarGimv gimv, int iteration, Phase then, Coordinator coordinator) {
    ScalarProgram program = gimv.program();
    coordinator.run(
        ScalarOnVertices.class,
        Messages.combined(
            () -> new DoubleWritable(program.identity()),
            (fold, next) -> fold.set(program.combineAll(fold.get(), next.get()))),
        new Round(gimv, coordinator.graph(), iteration));
    return following ->
        gimv.stopsAfter(iteration, following.gathered(), following.reporter())
            ? then.plan(following)
            : plan(gimv, iteration + 1, then, following);
  }

  @Override
  protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<DoubleWritable> folds) {
    Round round = parameters(Round.class);
    ScalarProgram program = round.gimv.program();
    String column = round.gimv.name();
    double value = program.initial(vertex.getId(), round.graph);
    boolean sends = round.iteration < round.gimv.convergence().maxIterations();
    if (round.iteration > 0) {
      double fold = program.restart(value, gathered().getDouble(ScalarGimv.POOL));
      for (DoubleWritable arrived : folds) {
        fold = program.combineAll(fold, arrived.get());
      }
      double old = vertex.getValue().getDouble(column);
      value = program.assign(old, fold);
      totals().add(ScalarGimv.CHANGE, ScalarGimv.distance(old, value));
      sends &= value != old || !program.isIdempotent();
    }
    vertex.getValue().put(column, value);
    Flow flow = program.flow();
    double outWeight = 0;
    for (Edge<VertexId, Link> edge : vertex.getEdges()) {
      outWeight += flow.leavesBy(edge.getValue()) ? flow.weightOf(edge.getValue()) : 0;
    }
    totals().add(ScalarGimv.POOL, program.pooled(value, outWeight));
    if (sends) {
      send(vertex, program, program.offer(value, outWeight));
    }
  }

  private void send(
      Vertex<VertexId, VertexState, Link> vertex, ScalarProgram program, double offer) {
    Flow flow = program.flow();
    for (Edge<VertexId, Link> edge : vertex.getEdges()) {
      if (flow.leavesBy(edge.getValue())) {
        contribution.set(program.combine2(flow.weightOf(edge.getValue()), offer));
        sendMessage(edge.getTargetVertexId(), contribution);
      }
    }
  }
}
