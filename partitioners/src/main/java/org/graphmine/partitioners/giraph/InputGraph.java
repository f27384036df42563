package org.graphmine.partitioners.giraph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.BitSet;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.giraph.JobInput.RecordVisitor;
import org.graphmine.partitioners.streaming.Fennel;
import org.graphmine.partitioners.streaming.VertexStream;
import org.jspecify.annotations.Nullable;

/**
 * A job's input on the master, with its vertices numbered.
 *
 * <p>The edges are kept in memory if they fit, because Fennel then sees each at both its ends and
 * can choose the order. Otherwise a vertex input is read again for each pass. An edge input cannot
 * be, since the edges of a vertex may be anywhere in it.
 */
final class InputGraph {
  static final String USE_A_FILE =
      "Partition the graph with 'graphmine partition', and set graphmine.partition.file.";

  /** The list of ends, and two copies of it while the rows are built. */
  private static final int BYTES_PER_EDGE = 24;

  /** The dictionary, and the arrays of the rows and of Fennel. A name takes its bytes as well. */
  private static final int BYTES_PER_VERTEX = 100;

  /** The dictionary's array for small integers may take a sixteenth of the memory. */
  private static final int BYTES_PER_SMALL_ID = 64;

  private static final int MAX_SMALL_IDS = 1 << 28;
  private static final int MAX_EDGES_IN_MEMORY = 1_000_000_000;

  /** A pass in memory costs little beside reading the input once. */
  private static final int PASSES_IN_MEMORY = 10;

  private static final int PASSES_OVER_INPUT = 3;
  private static final long SEED = 1;

  private final JobInput<?, ?, ?> input;
  private final long memoryBytes;
  private final IdDictionary dictionary;
  private long vertexBytes;
  private long edges;

  /** The source and the target of each edge, or null if they did not fit. */
  private @Nullable IntArrayList ends = new IntArrayList();

  /**
   * Reads the input once.
   *
   * @throws BadInputException if what has to be kept takes more than {@code memoryBytes}
   */
  InputGraph(JobInput<?, ?, ?> input, long memoryBytes) {
    this.input = input;
    this.memoryBytes = memoryBytes;
    this.dictionary =
        new IdDictionary((int) Math.min(MAX_SMALL_IDS, memoryBytes / BYTES_PER_SMALL_ID));
    input.read(new FirstReading());
  }

  IdList ids() {
    return dictionary.ids();
  }

  /** The part of each vertex. A worker's time follows its edges, so those are balanced. */
  int[] partition(int parts) {
    int vertices = dictionary.size();
    if (vertices == 0) {
      return new int[0];
    }
    Goal goal = new Goal(Math.min(parts, vertices), Balance.EDGES, Goal.DEFAULT_SLACK);
    if (ends == null) {
      return Fennel.of(Order.FILE, PASSES_OVER_INPUT).partition(new OutEdgeStream(), goal, SEED);
    }
    ends.trim();
    return Fennel.of(Order.DEGREE, PASSES_IN_MEMORY)
        .partition(SimpleGraph.of(vertices, ends.elements()), goal, SEED);
  }

  /** Passes on the source and target of every edge that Giraph loads, loops and repeats too. */
  void forEachEdge(IntIntBiConsumer action) {
    if (ends != null) {
      for (int at = 0; at < ends.size(); at += 2) {
        action.accept(ends.getInt(at), ends.getInt(at + 1));
      }
      return;
    }
    forEachRecord(
        (vertex, targets, from, to) -> {
          for (int at = from; at < to; at++) {
            action.accept(vertex, targets[at]);
          }
        });
  }

  /** Reads the input again. */
  private void forEachRecord(VertexStream.Visitor visitor) {
    LaterReading reading = new LaterReading(visitor);
    input.read(reading);
    reading.endRecord();
  }

  private final class FirstReading implements RecordVisitor {
    private int source;

    @Override
    public void source(VertexId id) {
      source = intern(id);
      checkMemory();
    }

    @Override
    public void target(VertexId id) {
      int target = intern(id);
      edges++;
      checkMemory();
      if (ends != null) {
        ends.add(source);
        ends.add(target);
      }
    }

    private int intern(VertexId id) {
      int known = dictionary.size();
      int vertex = dictionary.intern(id);
      if (vertex == known) {
        vertexBytes += BYTES_PER_VERTEX + (id.isNumber() ? 0 : id.nameLength());
      }
      return vertex;
    }

    private void checkMemory() {
      if (vertexBytes + edges * BYTES_PER_EDGE <= memoryBytes && edges <= MAX_EDGES_IN_MEMORY) {
        return;
      }
      ends = null;
      if (vertexBytes > memoryBytes || !input.isVertexByVertex()) {
        throw new BadInputException(
            "the input is too large to partition on the master: its %d MiB for that were full after %d vertices and %d edges. %s Or give the tasks a larger heap%s."
                .formatted(
                    memoryBytes >> 20,
                    dictionary.size(),
                    edges,
                    USE_A_FILE,
                    input.isVertexByVertex() ? "" : ", or use only a vertex input format"));
      }
    }
  }

  private final class LaterReading implements RecordVisitor {
    private final VertexStream.Visitor visitor;
    private final IntArrayList targets = new IntArrayList();
    private int source = IdDictionary.ABSENT;

    LaterReading(VertexStream.Visitor visitor) {
      this.visitor = visitor;
    }

    @Override
    public void source(VertexId id) {
      endRecord();
      source = find(id);
    }

    @Override
    public void target(VertexId id) {
      targets.add(find(id));
    }

    void endRecord() {
      if (source != IdDictionary.ABSENT) {
        visitor.visit(source, targets.elements(), 0, targets.size());
      }
      targets.clear();
    }

    private int find(VertexId id) {
      int vertex = dictionary.find(id);
      if (vertex == IdDictionary.ABSENT) {
        throw new BadInputException(
            "the input changed while it was being read: the vertex %s is new. Run again."
                .formatted(id));
      }
      return vertex;
    }
  }

  /**
   * Each vertex with the edges of its first record, which are all that one reading shows of it. A
   * repeated edge counts each time. The vertices that are only targets come last.
   */
  private final class OutEdgeStream implements VertexStream {
    @Override
    public int vertices() {
      return dictionary.size();
    }

    /** A stream lists an edge at both its ends. */
    @Override
    public long edges() {
      return (edges + 1) / 2;
    }

    @Override
    public void forEach(Visitor visitor) {
      BitSet arrived = new BitSet();
      forEachRecord(
          (vertex, targets, from, to) -> {
            if (!arrived.get(vertex)) {
              arrived.set(vertex);
              visitor.visit(vertex, targets, from, to);
            }
          });
      for (int vertex = 0; vertex < vertices(); vertex++) {
        if (!arrived.get(vertex)) {
          visitor.visit(vertex, IntArrays.EMPTY_ARRAY, 0, 0);
        }
      }
    }
  }
}
