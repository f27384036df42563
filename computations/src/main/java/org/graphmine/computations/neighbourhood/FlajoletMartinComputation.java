package org.graphmine.computations.neighbourhood;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.graphmine.engine.gimv.Sketch;
import org.graphmine.engine.gimv.SketchProgram;
import org.graphmine.engine.giraph.AnalysisMaster;
import org.graphmine.engine.plain.PlainComputation;
import org.graphmine.formats.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how many vertices each vertex reaches, and its effective radius, by HADI (Kang,
 * Tsourakakis, Appel, Faloutsos and Leskovec, 2011). After h hops a vertex holds a {@link
 * FlajoletMartin} sketch of the vertices within h hops: the union of its neighbours' last sketches.
 */
public class FlajoletMartinComputation<I extends WritableComparable<? super I>, E extends Writable>
    extends PlainComputation<I, Reach, E, Sketch> {
  private boolean directed;
  private @Nullable SketchProgram program;
  private SketchProgram.@Nullable Meter meter;

  @Override
  public void preSuperstep() {
    Diameter options = DiameterMaster.options(getConf());
    directed = options.directed();
    if (getSuperstep() >= START) {
      long seed = AnalysisMaster.SEED.get(getConf());
      use(new FlajoletMartin(options.registers(), getTotalNumVertices(), seed));
    }
  }

  @Override
  public void compute(Vertex<I, Reach, E> vertex, Iterable<Sketch> sketches) throws IOException {
    if (getSuperstep() < START) {
      prepare(vertex);
      return;
    }

    int hop = (int) getSuperstep() - START;
    if (hop == 0) {
      vertex.setValue(new Reach(sketchOf(vertex.getId())));
      sendMessageToAllEdges(vertex, vertex.getValue().sketch);
    } else if (sketches.iterator().hasNext()) {
      Reach reach = vertex.getValue();
      long[] before = reach.sketch.words().clone();
      for (Sketch sketch : sketches) {
        reach.sketch.addAll(sketch, requireNonNull(program));
      }
      if (!Arrays.equals(before, reach.sketch.words())) {
        reach.history = reach.history.grownTo(meter().add(before, 0, reach.sketch.words()), hop);
        sendMessageToAllEdges(vertex, reach.sketch);
      }
    }
    vertex.voteToHalt();
  }

  /** A vertex gathers those that it reaches, so sketches travel against the arcs. */
  private void prepare(Vertex<I, Reach, E> vertex) throws IOException {
    if (directed) {
      prepareReversedArcs(vertex);
    } else {
      prepareNeighbours(vertex);
    }
  }

  /** The hash is that of the id's text, so the estimates do not depend on the id's type. */
  private Sketch sketchOf(I id) {
    Sketch sketch = new Sketch(requireNonNull(program).words());
    program.initial(
        id instanceof VertexId same ? same : VertexId.of(id.toString()), sketch.words(), 0);
    return sketch;
  }

  /** Sets the kind of sketch for this superstep. The vertex engine also has others. */
  final void use(SketchProgram kind) {
    program = kind;
    meter = kind.newMeter();
  }

  /** Has measured all growth in this thread and superstep. */
  final SketchProgram.Meter meter() {
    return requireNonNull(meter);
  }

  @Override
  protected Optional<Class<?>> combiner() {
    return Optional.of(Union.class);
  }

  /** ORs the bit strings that go to one vertex. */
  public static final class Union implements MessageCombiner<WritableComparable<?>, Sketch> {
    @Override
    public void combine(WritableComparable<?> vertex, Sketch union, Sketch next) {
      union.or(next);
    }

    @Override
    public Sketch createInitialMessage() {
      return new Sketch();
    }
  }
}
