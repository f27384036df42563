package org.graphmine.formats.read;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.sparse.CountingSort;
import org.graphmine.formats.sparse.SparseRows;
import org.jspecify.annotations.Nullable;

/**
 * A whole simple undirected graph in the memory of one machine, as compressed sparse rows. It is
 * for the methods that cannot be distributed.
 *
 * <p>The neighbours of v are {@code neighbours[starts[v]]} up to, and without, {@code
 * neighbours[starts[v + 1]]}, in no particular order.
 *
 * @param edgeWeights parallel to {@code neighbours}; null unless the graph was read with weights
 * @param vertexWeights null unless, besides, the input has them
 */
public record SimpleGraph(
    IdList ids,
    int[] starts,
    int[] neighbours,
    double @Nullable [] edgeWeights,
    double @Nullable [] vertexWeights) {
  private static final int MAX_ENDS = it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE;
  private static final int SMALL_IDS = 1 << 26;

  /** A graph without weights. */
  public SimpleGraph(IdList ids, int[] starts, int[] neighbours) {
    this(ids, starts, neighbours, null, null);
  }

  /** A graph that was read, and the order of its ids. */
  public record Loaded(SimpleGraph graph, IdOrder idOrder) {}

  /**
   * Reads a graph, and records {@code graph} and {@code input} in the summary. Vertices are
   * numbered in the order of the file: by their own lines if it has those, else as they first
   * appear.
   */
  public static Loaded read(InputPlan input, Summary summary) {
    return read(input, false, summary);
  }

  /**
   * The same, with weights if {@code weighted}. Those of repeats and of opposite arcs add up, and
   * an edge that its format lists at both ends counts once.
   */
  public static Loaded read(InputPlan input, boolean weighted, Summary summary) {
    IdDictionary dictionary = new IdDictionary(SMALL_IDS);
    if (input.isVertexByVertex()) {
      input.forEachRecord(cursor -> dictionary.intern(cursor.source()));
    }
    IntArrayList ends = new IntArrayList();
    DoubleArrayList arcWeights = new DoubleArrayList();
    VertexWeights vertexWeights = new VertexWeights();
    ReadCounts read =
        input.forEachRecord(
            cursor -> {
              int source = dictionary.intern(cursor.source());
              if (weighted) {
                vertexWeights.add(source, cursor);
              }
              if (cursor.isArc()) {
                if (ends.size() >= MAX_ENDS - 2) {
                  throw new BadInputException(
                      "the graph has over a billion edges, too many for one machine's method.");
                }
                ends.add(source);
                ends.add(dictionary.intern(cursor.target()));
                if (weighted) {
                  arcWeights.add(cursor.isSecondDirection() ? 0 : cursor.weight());
                }
              }
            });
    RowBuilder rows = new RowBuilder(dictionary.size(), ends.elements(), ends.size());
    SimpleGraph graph = rows.toGraph(dictionary.ids());
    long arcs = rows.loops.cardinality() + (input.undirected() ? 2 * graph.edges() : rows.arcs);
    input.describe(read, graph.vertices(), arcs, OptionalLong.of(graph.edges()), summary);
    if (weighted) {
      graph =
          new SimpleGraph(
              graph.ids,
              graph.starts,
              graph.neighbours,
              graph.sumByEdge(ends, arcWeights),
              vertexWeights.toArray(graph.vertices()));
    }
    return new Loaded(graph, read.idOrder());
  }

  /** Both ends of an edge add its arcs in the same order, so that they round alike. */
  private double[] sumByEdge(IntArrayList ends, DoubleArrayList arcWeights) {
    CountingSort sort = new CountingSort(vertices());
    for (int end = 0; end < ends.size(); end++) {
      sort.count(ends.getInt(end));
    }
    SparseRows endsAt = sort.allocate();
    for (int end = 0; end < ends.size(); end++) {
      sort.place(ends.getInt(end), end);
    }
    double[] sums = new double[neighbours.length];
    int[] positionOf = new int[vertices()];
    for (int vertex = 0; vertex < vertices(); vertex++) {
      for (int at = starts[vertex]; at < starts[vertex + 1]; at++) {
        positionOf[neighbours[at]] = at;
      }
      for (int at = endsAt.starts()[vertex]; at < endsAt.starts()[vertex + 1]; at++) {
        int end = endsAt.entries()[at];
        int other = ends.getInt(end ^ 1);
        if (other != vertex) {
          sums[positionOf[other]] += arcWeights.getDouble(end / 2);
        }
      }
    }
    return sums;
  }

  /** The graph on the ids 0, 1, 2, ... whose edges are the pairs in {@code ends}. */
  public static SimpleGraph of(int vertices, int... ends) {
    IdList ids = new IdList();
    for (int vertex = 0; vertex < vertices; vertex++) {
      ids.add(VertexId.of(vertex));
    }
    return new RowBuilder(vertices, ends, ends.length).toGraph(ids);
  }

  public int vertices() {
    return starts.length - 1;
  }

  public long edges() {
    return starts[vertices()] / 2;
  }

  public int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** Sorts arcs into rows, each row's out-arcs first, and then removes loops and duplicates. */
  private static final class RowBuilder {
    private final int[] starts;
    private final int[] outEnds;
    private final int[] entries;
    private final BitSet loops = new BitSet();
    private long arcs;

    RowBuilder(int vertices, int[] ends, int length) {
      CountingSort sort = new CountingSort(vertices);
      for (int at = 0; at < length; at++) {
        sort.count(ends[at]);
      }
      SparseRows rows = sort.allocate();
      starts = rows.starts();
      entries = rows.entries();
      for (int at = 0; at < length; at += 2) {
        sort.place(ends[at], ends[at + 1]);
      }
      outEnds = sort.currentEnds();
      for (int at = length - 2; at >= 0; at -= 2) {
        sort.place(ends[at + 1], ends[at]);
      }
    }

    SimpleGraph toGraph(IdList ids) {
      int[] lastSeenIn = new int[outEnds.length];
      Arrays.fill(lastSeenIn, -1);
      int packed = 0;
      for (int vertex = 0; vertex < outEnds.length; vertex++) {
        int from = starts[vertex];
        starts[vertex] = packed;
        for (int at = from; at < starts[vertex + 1]; at++) {
          int other = entries[at];
          if (other == vertex) {
            loops.set(vertex);
          } else if (lastSeenIn[other] != vertex) {
            lastSeenIn[other] = vertex;
            entries[packed++] = other;
            arcs += at < outEnds[vertex] ? 1 : 0;
          }
        }
      }
      starts[outEnds.length] = packed;
      return new SimpleGraph(ids, starts, Arrays.copyOf(entries, packed));
    }
  }
}
