package org.graphmine.engine.gimv;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;
import org.jspecify.annotations.Nullable;

/** Runs a {@link SketchProgram} at each vertex. Internal. */
public final class SketchOnVertices extends MergeComputation<Sketch> {
  private static final String STATE = "sketch";
  private static final int[] ONLY_SLOT = {0};

  private record Round(SketchGimv gimv, int hop) implements Serializable {}

  /** What a vertex keeps from hop to hop. Internal. */
  public static final class State implements Writable {
    private Sketch sketch = new Sketch();
    private ReachHistory reach = ReachHistory.ITSELF;

    @Override
    public void write(DataOutput out) throws IOException {
      sketch.write(out);
      reach.write(out);
    }

    @Override
    public void readFields(DataInput in) throws IOException {
      sketch.readFields(in);
      reach = ReachHistory.read(in);
    }
  }

  /** Leaves the radius in place of the sketch. Internal. */
  public static final class Finish extends VertexComputation<Sketch> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Sketch> ignored) {
      VertexState state = vertex.getValue();
      String column = parameters(SketchGimv.class).radiusColumn();
      if (column != null) {
        state.put(column, state.get(STATE, State.class).reach.radius());
      }
      state.remove(STATE);
    }
  }

  private SketchProgram.@Nullable Meter meter;
  private State visited = new State();

  static Phase hop(SketchGimv gimv, int hop, SketchGimv.Observer observer, Phase then) {
    SketchProgram program = gimv.program();
    Phase stopOrContinue =
        coordinator -> {
          if (!gimv.stopsAfter(hop, coordinator.gathered(), observer, coordinator.reporter())) {
            return hop(gimv, hop + 1, observer, then).plan(coordinator);
          }
          coordinator.run(Finish.class, Messages.none(), gimv);
          return then;
        };
    return coordinator -> {
      coordinator.run(
          SketchOnVertices.class,
          Messages.combined(
              () -> new Sketch(program.words()),
              (fold, next) -> program.combineAll(fold.words, next.words, ONLY_SLOT, 1)),
          new Round(gimv, hop));
      return stopOrContinue;
    };
  }

  private SketchGimv gimv() {
    return parameters(Round.class).gimv;
  }

  @Override
  protected boolean isFirst() {
    return parameters(Round.class).hop == 0;
  }

  @Override
  protected Flow flow() {
    return gimv().flow();
  }

  @Override
  boolean leavesBy(Link link) {
    return (gimv().reversed() && flow() == Flow.ALONG_ARCS) ? link.isIn() : super.leavesBy(link);
  }

  @Override
  protected Sketch initial(Vertex<VertexId, VertexState, Link> vertex) {
    SketchProgram program = gimv().program();
    State own = new State();
    own.sketch = new Sketch(program.words());
    program.initial(vertex.getId(), own.sketch.words, 0);
    vertex.getValue().put(STATE, own);
    return own.sketch;
  }

  @Override
  protected Sketch value(VertexState state) {
    visited = state.get(STATE, State.class);
    return visited.sketch;
  }

  @Override
  protected boolean assign(Sketch sketch, Sketch fold) {
    SketchProgram program = gimv().program();
    long[] before = sketch.words.clone();
    program.combineAll(sketch.words, fold.words, ONLY_SLOT, 1);
    if (Arrays.equals(before, sketch.words)) {
      return false;
    }
    if (meter == null) {
      meter = program.newMeter();
    }
    double size = meter.add(before, 0, sketch.words);
    if (gimv().radiusColumn() != null) {
      visited.reach = visited.reach.grownTo(size, parameters(Round.class).hop);
    }
    return true;
  }

  @Override
  protected void afterVisits() {
    if (meter != null) {
      SketchGimv.addGrowth(meter, totals());
    }
  }
}
