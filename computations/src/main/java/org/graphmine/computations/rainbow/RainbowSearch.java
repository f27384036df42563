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
 * path is found, the edges that repeat a colour on a shortest path get new colours. A new colour
 * cannot break any rainbow path, so one sweep both repairs and verifies. Several palette sizes are
 * tried. The fallback is a spanning tree with n − 1 colours, which is always valid.
 */
final class RainbowSearch {
  /** The palette sizes, as multiples of the lower bound. */
  private static final double[] PALETTE_FACTORS = {1.5, 1, 1.25, 2, 3, 5};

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

  /** For each arc, the lower of its own index and its reverse's. That identifies the edge. */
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

  /**
   * Checks all pairs if that takes at most about {@code visits} edge visits, and otherwise a random
   * sample.
   */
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
    for (double palette : PALETTE_FACTORS) {
      int colourLimit = Arrays.stream(best.colours).max().orElse(0);
      int[] colours =
          search.tryPalette((int) (palette * lowerBound), colourLimit, order, sources, random);
      if (colours != null) {
        best = new Found(colours, lowerBound, sources * (2 * vertices - sources - 1) / 2);
      }
    }
    return best;
  }

  /**
   * Gives each non-tree edge a pseudo-random label. A tree edge is a bridge if no other edge leaves
   * the subtree below it, in which case the XOR of the labels at the vertices of that subtree is 0.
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

  /**
   * The path between two vertices in the tree is rainbow, whatever the colours of the other edges.
   */
  private int[] spanningTree() {
    int[] colours = new int[edgeOf.length];
    int[] order = shortest.from(0).reached().toArray();
    for (int at = 1; at < order.length; at++) {
      colours[edgeOf[shortest.arrivalArc(order[at])]] = at - 1;
    }
    return byArc(colours);
  }

  /**
   * Colours the edges at random, and repairs the paths from each of the first {@code sources}
   * vertices in {@code order} to all later ones. Returns null if that needs {@code colourLimit}
   * colours or more.
   */
  private int @Nullable [] tryPalette(
      int palette, int colourLimit, int[] order, int sources, SplittableRandom random) {
    if (palette >= colourLimit) {
      return null;
    }
    int[] colours = new int[edgeOf.length];
    int bridgeColours = 0;
    for (int edge = 0; edge < colours.length; edge++) {
      colours[edge] = bridges.get(edge) ? bridgeColours++ : random.nextInt(palette);
    }
    int used = palette;
    for (int first = 0; first < sources; first++) {
      paths.search(order[first], arc -> colours[edgeOf[arc]]);
      for (int second = first + 1; second < order.length; second++) {
        if (!paths.reaches(order[second])) {
          int before = used;
          used = repairPath(order[first], order[second], colours, used);
          if (used >= colourLimit) {
            return null;
          } else if (used > before) {
            paths.search(order[first], arc -> colours[edgeOf[arc]]);
          }
        }
      }
    }
    return byArc(colours);
  }

  /** Makes a shortest path rainbow, and returns the new number of colours. */
  private int repairPath(int source, int target, int[] colours, int used) {
    if (shortest.reached().findFirst().orElseThrow() != source) {
      shortest.from(source);
    }
    IntOpenHashSet onPath = new IntOpenHashSet();
    int nextColour = used;
    for (int vertex = target; vertex != source; vertex = shortest.parent(vertex)) {
      int edge = edgeOf[shortest.arrivalArc(vertex)];
      if (!onPath.add(colours[edge])) {
        colours[edge] = nextColour++;
      }
    }
    return nextColour;
  }

  /** Converts colours by edge to colours by arc, renumbered from 1 without gaps. */
  private int[] byArc(int[] byEdge) {
    Int2IntOpenHashMap renumbered = new Int2IntOpenHashMap();
    return Arrays.stream(edgeOf)
        .map(
            edge -> renumbered.computeIfAbsent(byEdge[edge], (int colour) -> renumbered.size() + 1))
        .toArray();
  }
}
