package org.graphmine.computations.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.LongWritable;
import org.graphmine.computations.triangles.TriangleComputation.Message;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.DegreeProfile;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.vertex.Coordinator;
import org.graphmine.engine.vertex.HostedComputation;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Counts the triangles through each vertex of the simple undirected graph, exactly.
 *
 * <p>Edges point at the end of higher degree, so no out-list is longer than sqrt(2m) and the work
 * is O(m^1.5) even around a hub (Chiba and Nishizeki, 1985). A vertex sends its out-list along its
 * out-edges, and the receiver intersects it with its own.
 *
 * @param entriesPerRound about how many list entries a block receives in one superstep. This bounds
 *     the memory of messages.
 */
public record Triangles(int entriesPerRound) implements Analysis, Task<TriangleResult> {
  /** A column that is not written, and that only {@link #onBlockWithArcs} makes. Internal. */
  public static final String ARCS_AMONG_NEIGHBOURS = "arcs_among_neighbours";

  static final int ENTRIES_PER_ROUND = 1 << 25;

  static final String TRIANGLES = TriangleResult.TRIANGLES_COLUMN;
  static final String CLUSTERING = TriangleResult.CLUSTERING_COLUMN;
  static final String DEGREE = "degree";

  private static final String WEDGES = "triangles.wedges";

  public Triangles {
    checkArgument(entriesPerRound > 0, "a round must carry something");
  }

  public Triangles() {
    this(ENTRIES_PER_ROUND);
  }

  /** The share of a vertex's pairs of neighbours that are joined; 0 if it has no such pair. */
  static double clustering(long triangles, long degree) {
    return degree < 2 ? 0 : triangles / wedges(degree);
  }

  static double wedges(long degree) {
    return degree * (degree - 1.0) / 2;
  }

  @Override
  public String name() {
    return TRIANGLES;
  }

  @Override
  public Optional<TriangleResult> findResult(ResultView result) {
    return TriangleResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(TRIANGLES, CLUSTERING);
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep ->
        TrianglesOnBlock.start(
            block,
            block.links().neighbours(),
            entriesPerRound,
            null,
            finish(block, then),
            superstep);
  }

  /** As {@link #onBlock}, and also counts the arcs among each vertex's neighbours. Internal. */
  public Step onBlockWithArcs(Block block, Step then) {
    return superstep ->
        TrianglesOnBlock.startWithArcs(block, entriesPerRound, finish(block, then), superstep);
  }

  private static TrianglesOnBlock.Continuation finish(Block block, Step then) {
    return (triangles, seen, last) -> {
      putColumns(block, triangles);
      return then.run(last);
    };
  }

  private static void putColumns(Block block, long[] triangles) {
    long[] degrees = block.links().neighbours().degrees();
    double[] clustering = new double[block.size()];
    Arrays.setAll(clustering, vertex -> clustering(triangles[vertex], degrees[vertex]));
    block.results().put(DEGREE, degrees);
    block.results().put(TRIANGLES, triangles);
    block.results().put(CLUSTERING, clustering);
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> VertexSteps.plan(new VertexSteps.Position(0, 1), this, then, coordinator);
  }

  /** Runs {@link TriangleComputation} on the vertex engine, in enough rounds. Internal. */
  public static final class VertexSteps extends HostedComputation<LongWritable, Message<VertexId>> {
    private static final String ENTRIES = "triangles.entries";

    private record Position(int step, int rounds) implements Serializable {
      boolean orients() {
        return step == TriangleComputation.STEPS_TO_ORIENT - 1;
      }

      boolean sendsCredits() {
        return step > TriangleComputation.STEPS_TO_ORIENT && step % 2 == 1;
      }

      boolean isLast() {
        return step == TriangleComputation.STEPS_TO_ORIENT + 2 * rounds;
      }
    }

    public VertexSteps() {
      super(LongWritable.class);
    }

    static Phase plan(Position at, Triangles options, Phase then, Coordinator coordinator) {
      Messages<Message<VertexId>> sends = Messages.each(Message::new);
      if (at.sendsCredits()) {
        sends = Messages.combined(Message::new, Message::add);
        coordinator.reporter().progress("round " + at.step / 2 + " of " + at.rounds);
      }
      coordinator.run(VertexSteps.class, sends, at);
      if (at.isLast()) {
        return then;
      }
      return following -> {
        long entries = following.gathered().getLong(ENTRIES);
        int rounds = at.orients() ? (int) (1 + entries / options.entriesPerRound) : at.rounds;
        return plan(new Position(at.step + 1, rounds), options, then, following);
      };
    }

    @Override
    protected TriangleComputation<VertexId, Link> createAlgorithm() {
      return new TriangleComputation<>() {
        @Override
        int rounds() {
          return parameters(Position.class).rounds;
        }
      };
    }

    @Override
    protected int step() {
      return parameters(Position.class).step;
    }

    @Override
    protected boolean follows(Link link) {
      return link.isNeighbour();
    }

    @Override
    protected void computed(VertexState state, Vertex<VertexId, LongWritable, Link> view) {
      Position at = parameters(Position.class);
      if (at.step == 0) {
        state.put(DEGREE, view.getNumEdges());
      } else if (at.orients()) {
        totals().add(ENTRIES, (long) view.getNumEdges() * view.getNumEdges());
      } else if (at.isLast()) {
        long triangles = takeValue(state, LongWritable.class).get();
        state.put(TRIANGLES, triangles);
        state.put(CLUSTERING, clustering(triangles, state.getLong(DEGREE)));
      }
    }
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    long[] triangles = rows.longs(TRIANGLES);
    totals.add(TRIANGLES, Arrays.stream(triangles).sum());
    totals.add(WEDGES, Arrays.stream(rows.longs(DEGREE)).mapToDouble(Triangles::wedges).sum());
    totals.add(CLUSTERING, Arrays.stream(rows.doubles(CLUSTERING)).sum());
    totals.merge(TriangleResult.TOP, TopVertices.of(rows.ids(), triangles, graph.idOrder()));
    totals.merge(TriangleResult.DISTRIBUTION, Histogram.of(triangles));
    totals.merge(TriangleResult.BY_DEGREE, DegreeProfile.of(rows.longs(DEGREE), triangles));
    totals.merge(TriangleResult.OUTLIERS, Outliers.of(rows.ids(), rows.longs(DEGREE), triangles));
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    long corners = totals.getLong(TRIANGLES);
    summary.put(TriangleResult.COUNT, corners / 3);
    summary.put(TriangleResult.TRANSITIVITY, corners == 0 ? 0 : corners / totals.getDouble(WEDGES));
    summary.put(TriangleResult.AVERAGE_CLUSTERING, totals.getDouble(CLUSTERING) / graph.vertices());
    summary.put(TriangleResult.METHOD, "exact");
    summary.put(TriangleResult.TOP, totals.get(TriangleResult.TOP, TopVertices.class).toSummary());
    summary.put(
        TriangleResult.DISTRIBUTION,
        totals.get(TriangleResult.DISTRIBUTION, Histogram.class).toSummary());
    summary.put(
        TriangleResult.BY_DEGREE,
        totals.get(TriangleResult.BY_DEGREE, DegreeProfile.class).toSummary());
    summary.put(
        TriangleResult.OUTLIERS, totals.get(TriangleResult.OUTLIERS, Outliers.class).toSummary());
  }
}
