package org.graphmine.formats.read;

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

/**
 * A whole simple undirected graph in the memory of one machine, as compressed sparse rows. It is
 * for the methods that cannot be distributed.
 *
 * <p>The neighbours of v are {@code neighbours[starts[v]]} up to, and without, {@code
 * neighbours[starts[v + 1]]}, in no particular order.
 */
public record SimpleGraph(IdList ids, int[] starts, int[] neighbours) {
  private static final int MAX_ENDS = it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE;
  private static final int SMALL_IDS = 1 << 26;

  /** A graph that was read, and the order of its ids. */
  public record Loaded(SimpleGraph graph, IdOrder idOrder) {}

  /**
   * Reads a graph, and records {@code graph} and {@code input} in the summary. Vertices are
   * numbered in the order of the file: by their own lines if it has those, else as they first
   * appear.
   */
  public static Loaded read(InputPlan input, Summary summary) {
    IdDictionary dictionary = new IdDictionary(SMALL_IDS);
    if (input.isVertexByVertex()) {
      input.forEachRecord(cursor -> dictionary.intern(cursor.source()));
    }
    IntArrayList ends = new IntArrayList();
    ReadCounts read =
        input.forEachRecord(
            cursor -> {
              int source = dictionary.intern(cursor.source());
              if (cursor.isArc()) {
                if (ends.size() >= MAX_ENDS - 2) {
                  throw new BadInputException(
                      "the graph has over a billion edges, too many for one machine's method.");
                }
                ends.add(source);
                ends.add(dictionary.intern(cursor.target()));
              }
            });
    RowBuilder rows = new RowBuilder(dictionary.size(), ends.elements(), ends.size());
    SimpleGraph graph = rows.toGraph(dictionary.ids());
    long arcs = rows.loops.cardinality() + (input.undirected() ? 2 * graph.edges() : rows.arcs);
    input.describe(read, graph.vertices(), arcs, OptionalLong.of(graph.edges()), summary);
    return new Loaded(graph, read.idOrder());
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
