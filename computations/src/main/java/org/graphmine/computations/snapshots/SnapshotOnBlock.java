package org.graphmine.computations.snapshots;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.neighbourhood.NeighbourhoodFunction;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Links;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.result.ResultTable;

/**
 * One block's share of the graph at one moment. It keeps the block's slots and boundary, so a
 * vertex that is still to come is there without edges, and is taken out of the statistics
 * afterwards.
 */
final class SnapshotOnBlock implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String VERTICES = "snapshot.vertices";
  private static final String DEGREES = "snapshot.degrees";
  private static final String CORNERS = "snapshot.corners";
  private static final String SIZES = "snapshot.sizes";
  private static final int LARGEST_COMPONENTS = 3;

  /** What follows the measuring. */
  interface Continuation extends Serializable {
    Step run(Snapshot snapshot, Superstep superstep);
  }

  private final Block atTime;
  private final BitSet present = new BitSet();
  private final long time;

  SnapshotOnBlock(Block block, long time, ThreadPool threads) {
    Adjacency edges = edgesUpTo(time, block.links().sources(), threads);
    this.atTime =
        new Block(
            block.index(),
            block.blocks(),
            block.graph(),
            new Links(edges, edges, edges),
            block.boundary(),
            new ResultTable(block.results().ids()),
            block.reporter().discarding(),
            block.seed());
    this.time = time;
  }

  private Adjacency edgesUpTo(long time, Adjacency all, ThreadPool threads) {
    Adjacency edges =
        all.filter(
            (vertex, edge) -> all.value(edge) <= (double) time && all.slots()[edge] != vertex,
            threads);
    for (int vertex = 0; vertex < all.from().length; vertex++) {
      // If a vertex has a loop, that is the first edge of its row.
      if (edges.degree(vertex) > 0
          || (all.degree(vertex) > 0 && all.value(all.from()[vertex]) <= (double) time)) {
        present.set(vertex);
      }
    }
    return edges;
  }

  /** Finds the components, then the distances, then the triangles, and then sums up. */
  Step measure(Continuation then, Superstep superstep) {
    return Step.sequence(
            atTime,
            List.of(new Components(), new Diameter(), new Triangles()),
            last -> tally(then, last))
        .run(superstep);
  }

  private Step tally(Continuation then, Superstep superstep) {
    long[] sizes = atTime.results().longs(Components.SIZE);
    Arrays.setAll(sizes, vertex -> present.get(vertex) ? sizes[vertex] : 0);
    superstep
        .totals()
        .add(VERTICES, present.cardinality())
        .add(DEGREES, atTime.links().neighbours().entries())
        .add(CORNERS, Arrays.stream(atTime.results().longs(new Triangles().name())).sum())
        .merge(SIZES, TopVertices.of(atTime.results().ids(), sizes, atTime.graph().idOrder()));
    return following -> then.run(conclude(following.gathered()), following);
  }

  private Snapshot conclude(Totals totals) {
    long absent = atTime.graph().vertices() - totals.getLong(VERTICES);
    double diameter =
        NeighbourhoodFunction.read(atTime.reporter().summary(), absent).effectiveDiameter();
    List<Long> largest =
        totals.get(SIZES, TopVertices.class).entries().stream()
            .map(top -> top.value().longValue())
            .filter(size -> size > 0)
            .limit(LARGEST_COMPONENTS)
            .toList();
    return new Snapshot(
        time,
        totals.getLong(VERTICES),
        totals.getLong(DEGREES) / 2,
        largest,
        diameter,
        totals.getLong(CORNERS) / 3);
  }
}
