package org.graphmine.computations.neighbourhood;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.gimv.Flow;
import org.graphmine.engine.gimv.Sketch;
import org.graphmine.engine.gimv.SketchGimv;
import org.graphmine.engine.gimv.SketchProgram;
import org.graphmine.engine.vertex.HostedComputation;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link FlajoletMartinComputation} on the vertex engine, with any kind of sketch. Internal.
 */
public final class SketchesOnVertices extends HostedComputation<Reach, Sketch> {
  private record Round(SketchGimv gimv, int hop) implements Serializable {}

  private @Nullable FlajoletMartinComputation<VertexId, Link> algorithm;
  private boolean againstArcs;
  private boolean alongArcs;

  public SketchesOnVertices() {
    super(Reach.class);
  }

  static Phase hop(SketchGimv gimv, int hop, SketchGimv.Observer observer, Phase then) {
    SketchProgram program = gimv.program();
    Phase stopOrContinue =
        coordinator -> {
          if (!gimv.stopsAfter(hop, coordinator.gathered(), observer, coordinator.reporter())) {
            return hop(gimv, hop + 1, observer, then).plan(coordinator);
          }
          coordinator.run(KeepRadius.class, Messages.none(), gimv);
          return then;
        };
    return coordinator -> {
      coordinator.run(
          SketchesOnVertices.class,
          Messages.combined(
              () -> new Sketch(program.words()), (union, next) -> union.addAll(next, program)),
          new Round(gimv, hop));
      return stopOrContinue;
    };
  }

  @Override
  protected FlajoletMartinComputation<VertexId, Link> createAlgorithm() {
    SketchGimv gimv = parameters(Round.class).gimv;
    alongArcs = gimv.flow() == Flow.ALONG_ARCS && !gimv.reversed();
    againstArcs = gimv.flow() == Flow.ALONG_ARCS && gimv.reversed();
    algorithm =
        new FlajoletMartinComputation<>() {
          @Override
          public void preSuperstep() {
            use(gimv.program());
          }

          @Override
          public void sendMessageToAllEdges(Vertex<VertexId, Reach, Link> vertex, Sketch sketch) {
            totals().add(SketchGimv.CHANGED, 1);
            super.sendMessageToAllEdges(vertex, sketch);
          }
        };
    return algorithm;
  }

  @Override
  protected int step() {
    return parameters(Round.class).hop;
  }

  @Override
  protected boolean follows(Link link) {
    if (againstArcs) {
      return link.isIn();
    }
    return alongArcs ? link.isOut() : link.isNeighbour();
  }

  @Override
  protected void afterVisits() {
    SketchGimv.addGrowth(requireNonNull(algorithm).meter(), totals());
  }

  /** Leaves the radius in place of the sketch. */
  public static final class KeepRadius extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> ignored) {
      Reach reach = takeValue(vertex.getValue(), Reach.class);
      String column = parameters(SketchGimv.class).radiusColumn();
      if (column != null) {
        vertex.getValue().put(column, reach.radius());
      }
    }
  }
}
