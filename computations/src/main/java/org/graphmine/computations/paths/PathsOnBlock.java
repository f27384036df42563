package org.graphmine.computations.paths;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.gather.Gathering;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * The steps of {@link ShortestPaths}. In each round a block settles its own vertices, and offers
 * the ghosts that came nearer to their owners. The rounds end when no block has such a ghost.
 */
final class PathsOnBlock implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * Small-world graphs end sooner. On a road or a chain the paths cross between blocks thousands of
   * times, so the graph is then gathered if it fits.
   */
  static final int ROUNDS_BEFORE_GATHERING = 64;

  /** A distance, the heap's two arrays and the queue. */
  private static final int BYTES_PER_VERTEX = Double.BYTES + 4 * Integer.BYTES;

  private static final String FOUND = "paths.found.";
  private static final String OFFERS = "paths.offers";

  private final Block block;
  private final List<String> sources;
  private final Step then;

  /** By slot. A ghost has the least distance that this block has offered it. */
  private final double[] distances;

  /** It has no work left between supersteps, so a checkpoint can leave it out. */
  private transient @Nullable Dijkstra search;

  PathsOnBlock(Block loaded, List<String> sources, Step then) {
    this.block =
        new Block(
            loaded.index(),
            loaded.blocks(),
            loaded.graph(),
            loaded.links().withLeastWeights(),
            loaded.boundary(),
            loaded.results(),
            loaded.reporter(),
            loaded.seed());
    this.sources = sources;
    this.then = then;
    this.distances = unreached(block.boundary().slots());
  }

  private static double[] unreached(int slots) {
    double[] distances = new double[slots];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    return distances;
  }

  Step start(Superstep superstep) {
    Map<Integer, Integer> own = findSources(block.results().ids());
    own.keySet().forEach(place -> superstep.totals().add(FOUND + place, 1));
    return next -> {
      for (int place = 0; place < sources.size(); place++) {
        if (!next.gathered().has(FOUND + place)) {
          throw new BadInputException(
              "the source '%s' is not a vertex of the graph. Spell it exactly as the file does."
                  .formatted(sources.get(place)));
        }
      }
      own.values().forEach(vertex -> search().offer(vertex, 0));
      return round(1, next);
    };
  }

  /** The vertex of each source that is among some ids, by its place in the list of sources. */
  private Map<Integer, Integer> findSources(IdList ids) {
    Map<VertexId, Integer> places = new HashMap<>();
    sources.forEach(source -> places.put(VertexId.of(source), places.size()));
    Map<Integer, Integer> vertices = new HashMap<>();
    VertexId id = new VertexId();
    for (int vertex = 0; vertex < ids.size(); vertex++) {
      Integer place = places.get(ids.get(vertex, id));
      if (place != null) {
        vertices.put(place, vertex);
      }
    }
    return vertices;
  }

  private Dijkstra search() {
    if (search == null) {
      search = new Dijkstra(block.links().targets(), distances);
    }
    return search;
  }

  private Step round(int number, Superstep superstep) {
    block.reporter().progress("round " + number);
    BitSet nearer = search().settle();
    if (number == ROUNDS_BEFORE_GATHERING) {
      return new Gathering(
              block,
              List.of(PathResult.COLUMN),
              BYTES_PER_VERTEX,
              (graph, threads) -> searchWhole(graph),
              then)
          .orElse(next -> exchange(nearer, number, next))
          .run(superstep);
    }
    return exchange(nearer, number, superstep);
  }

  private Step exchange(BitSet ghosts, int round, Superstep superstep) {
    block
        .boundary()
        .returnSelected(ghosts::get, (slot, out) -> out.writeDouble(distances[slot]), superstep);
    superstep.totals().add(OFFERS, ghosts.cardinality());
    return next -> {
      block
          .boundary()
          .collectSelected((vertex, in) -> search().offer(vertex, in.readDouble()), next);
      if (next.gathered().getLong(OFFERS) > 0) {
        return round(round + 1, next);
      }
      block.results().put(PathResult.COLUMN, Arrays.copyOf(distances, block.size()));
      return then.run(next);
    };
  }

  private void searchWhole(WholeGraph graph) {
    double[] all = unreached(graph.size());
    Dijkstra whole = new Dijkstra(graph.links().targets(), all);
    findSources(graph.results().ids()).values().forEach(vertex -> whole.offer(vertex, 0));
    whole.settle();
    graph.results().put(PathResult.COLUMN, all);
  }
}
