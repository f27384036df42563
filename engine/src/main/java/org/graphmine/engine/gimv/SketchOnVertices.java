package org.graphmine.engine.gimv;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.giraph.graph.Vertex;
import org.graphmine.engine.job.Totals;
import org.graphmine.engine.vertex.Coordinator;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;

/** Runs a {@link SketchProgram} at each vertex. Internal. */
public final class SketchOnVertices extends MergeComputation<Sketch> {
  private static final String SKETCH = "sketch";

  private record Round(SketchProgram program, Flow flow, int hop) implements Serializable {}

  static Phase plan(SketchGimv gimv, DoubleArrayList sizes, Phase then, Coordinator coordinator) {
    SketchProgram program = gimv.program();
    coordinator.run(
        SketchOnVertices.class,
        Messages.combined(
            () -> new Sketch(program.words()),
            (fold, next) -> program.combineAll(fold.words, next.words, 0)),
        new Round(program, gimv.flow(), sizes.size()));
    return following -> {
      Totals gathered = following.gathered();
      return gimv.stopsAfterHop(sizes, isSettled(gathered), gathered, following.journal())
          ? then.plan(following)
          : plan(gimv, sizes, then, following);
    };
  }

  @Override
  protected boolean isFirst() {
    return orders(Round.class).hop == 0;
  }

  @Override
  protected Flow flow() {
    return orders(Round.class).flow;
  }

  @Override
  protected Sketch initial(Vertex<VertexId, VertexState, Link> vertex) {
    SketchProgram program = orders(Round.class).program;
    Sketch sketch = new Sketch(program.words());
    program.initial(vertex.getId(), sketch.words, 0);
    vertex.getValue().put(SKETCH, sketch);
    totals().add(SketchGimv.GROWTH, program.size(sketch.words, 0));
    return sketch;
  }

  @Override
  protected Sketch value(VertexState state) {
    return state.get(SKETCH, Sketch.class);
  }

  @Override
  protected boolean assign(Sketch sketch, Sketch fold) {
    SketchProgram program = orders(Round.class).program;
    long[] before = sketch.words.clone();
    program.combineAll(sketch.words, fold.words, 0);
    totals().add(SketchGimv.GROWTH, program.size(sketch.words, 0) - program.size(before, 0));
    return !Arrays.equals(before, sketch.words);
  }
}
