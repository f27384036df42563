package org.graphmine.computations.rainbow;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphmine.computations.search.BreadthFirstSearch;
import org.graphmine.formats.read.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * Finds a rainbow colouring with few colours.
 *
 * <p>Bridges get colours of their own, and the other edges random ones from a palette, which
 * suffices on G(n,p) (Frieze and Tsourakakis, 2012). Then each pair is checked. Where no rainbow
 * path is found, the clashing edges of a shortest path get new colours. A new colour cannot spoil
 * any rainbow path, so one sweep both mends and proves. Several palettes are tried, against the n −
 * 1 colours of a spanning tree, which always do.
 */
final class RainbowSearch {
  /** The palettes, as multiples of the lower bound. */
  private static final double[] PALETTES = {1.5, 1, 1.25, 2, 3, 5};

  /**
   * A colouring.
   *
   * @param colours by arc, from 1 up without gaps
   * @param pairsChecked how many pairs are known to have a rainbow path
   */
  record Found(int[] colours, int lowerBound, long pairsChecked) {}

  private final SimpleGraph graph;
  private final BreadthFirstSearch shortest;
  private final RainbowPaths paths;

  /** For each arc, the lower of its own index and its reverse's. That stands for the edge. */
  private final int[] edgeOf;

  private final BitSet bridges = new BitSet();

  private RainbowSearch(SimpleGraph graph) {
    this.graph = graph;
    this.shortest = new BreadthFirstSearch(graph);
    this.paths = new RainbowPaths(graph);
    this.edgeOf = new int[graph.neighbours().length];
    Long2IntOpenHashMap firstArcs = new Long2IntOpenHashMap();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int arc = graph.starts()[vertex]; arc < graph.starts()[vertex + 1]; arc++) {
        int other = graph.neighbours()[arc];
        long pair = (long) Math.min(vertex, other) << 32 | Math.max(vertex, other);
        firstArcs.putIfAbsent(pair, arc);
        edgeOf[arc] = firstArcs.get(pair);
      }
    }
    findBridges();
  }

  /** Checks all pairs if that takes about so many visits to edges, and else a random sample. */
  static Found colour(SimpleGraph graph, long visits, long seed) {
    RainbowSearch search = new RainbowSearch(graph);
    long vertices = graph.vertices();
    // Any two bridges lie on all the paths between some pair.
    int lowerBound =
        Math.max(BreadthFirstSearch.diameter(graph, visits).hops(), search.bridges.cardinality());
    int[] order =
        IntArrays.shuffle(IntStream.range(0, graph.vertices()).toArray(), new Random(seed));
    int sources = (int) Math.min(vertices, 1 + visits / Math.max(1, graph.edges()));
    SplittableRandom random = new SplittableRandom(seed);
    Found best = new Found(search.spanningTree(), lowerBound, vertices * (vertices - 1) / 2);
    for (double palette : PALETTES) {
      int toBeat = Arrays.stream(best.colours).max().orElse(0);
      int[] colours = search.attempt((int) (palette * lowerBound), toBeat, order, sources, random);
      if (colours != null) {
        best = new Found(colours, lowerBound, sources * (2 * vertices - sources - 1) / 2);
      }
    }
    return best;
  }

  /**
   * An edge of a spanning tree is a bridge if random labels on the other edges cancel out below it.
   */
  private void findBridges() {
    int[] order = shortest.from(0).reached().toArray();
    BitSet tree = new BitSet();
    Arrays.stream(order).skip(1).forEach(vertex -> tree.set(edgeOf[shortest.arrivalArc(vertex)]));
    long[] crossing = new long[graph.vertices()];
    for (int arc = 0; arc < edgeOf.length; arc++) {
      crossing[graph.neighbours()[arc]] ^=
          tree.get(edgeOf[arc]) ? 0 : HashCommon.murmurHash3(edgeOf[arc] + 1L);
    }
    for (int at = order.length - 1; at > 0; at--) {
      bridges.set(edgeOf[shortest.arrivalArc(order[at])], crossing[order[at]] == 0);
      crossing[shortest.parent(order[at])] ^= crossing[order[at]];
    }
  }

  /** The path between two vertices in the tree is rainbow, whatever the other edges have. */
  private int[] spanningTree() {
    int[] colours = new int[edgeOf.length];
    int[] order = shortest.from(0).reached().toArray();
    for (int at = 1; at < order.length; at++) {
      colours[edgeOf[shortest.arrivalArc(order[at])]] = at - 1;
    }
    return byArc(colours);
  }

  /** Checks each of the first vertices against all later ones. Gives up at so many colours. */
  private int @Nullable [] attempt(
      int palette, int toBeat, int[] order, int sources, SplittableRandom random) {
    if (palette >= toBeat) {
      return null;
    }
    int[] colours = new int[edgeOf.length];
    int ownColours = 0;
    for (int edge = 0; edge < colours.length; edge++) {
      colours[edge] = bridges.get(edge) ? ownColours++ : random.nextInt(palette);
    }
    int used = palette;
    for (int first = 0; first < sources; first++) {
      paths.search(order[first], arc -> colours[edgeOf[arc]]);
      for (int second = first + 1; second < order.length; second++) {
        if (!paths.reaches(order[second])) {
          int before = used;
          used = mend(order[first], order[second], colours, used);
          if (used >= toBeat) {
            return null;
          } else if (used > before) {
            paths.search(order[first], arc -> colours[edgeOf[arc]]);
          }
        }
      }
    }
    return byArc(colours);
  }

  /** Makes a shortest path rainbow, and returns how many colours there are then. */
  private int mend(int source, int target, int[] colours, int used) {
    if (shortest.reached().findFirst().orElseThrow() != source) {
      shortest.from(source);
    }
    IntOpenHashSet onPath = new IntOpenHashSet();
    int fresh = used;
    for (int vertex = target; vertex != source; vertex = shortest.parent(vertex)) {
      int edge = edgeOf[shortest.arrivalArc(vertex)];
      if (!onPath.add(colours[edge])) {
        colours[edge] = fresh++;
      }
    }
    return fresh;
  }

  private int[] byArc(int[] byEdge) {
    Int2IntOpenHashMap names = new Int2IntOpenHashMap();
    return Arrays.stream(edgeOf)
        .map(edge -> names.computeIfAbsent(byEdge[edge], (int colour) -> names.size() + 1))
        .toArray();
  }
}
