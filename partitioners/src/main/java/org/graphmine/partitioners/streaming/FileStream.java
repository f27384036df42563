package org.graphmine.partitioners.streaming;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.EdgeCursor;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.ReadCounts;
import org.graphmine.formats.result.Summary;

/**
 * Input that comes vertex by vertex, read anew for each pass. It holds the ids and one vertex's
 * neighbours, so its memory grows with the vertices and not with the edges.
 */
public final class FileStream implements VertexStream {
  /** The table of small ids may take this share of the heap, however few of them are used. */
  private static final int HEAP_BYTES_PER_SMALL_ID = 64;

  private static final int MOST_SMALL_IDS = 1 << 28;

  private final InputPlan input;
  private final IdDictionary dictionary;
  private final Census census = new Census();
  private final ReadCounts read;
  private final long loops;

  /** Reads the input once, to count it and to see whether it can be streamed. */
  public FileStream(InputPlan input) {
    this.input = input;
    long smallIds = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_SMALL_ID;
    this.dictionary = new IdDictionary((int) Math.min(MOST_SMALL_IDS, smallIds));
    Rows rows = new Rows(census, Integer.MAX_VALUE);
    this.read = rows.readAll();
    this.loops = rows.looped.cardinality();
  }

  /** Why the input cannot be streamed, if it cannot: a vertex must bring all its neighbours. */
  public Optional<String> obstacle() {
    if (census.scattered >= 0) {
      return Optional.of(
          "the neighbours of vertex %s do not stand together"
              .formatted(ids().get(census.scattered, new VertexId())));
    }
    return census.asymmetry == 0
        ? Optional.empty()
        : Optional.of("some edge is listed at only one of its ends");
  }

  public IdList ids() {
    return dictionary.ids();
  }

  public IdOrder idOrder() {
    return read.idOrder();
  }

  /** All the arcs in the input, with loops and repeats. */
  public long arcsRead() {
    return read.arcs();
  }

  @Override
  public int vertices() {
    return dictionary.size();
  }

  @Override
  public long edges() {
    return census.ends / 2;
  }

  /** Records {@code graph} and {@code input}. */
  public void describe(Summary summary) {
    input.describe(read, vertices(), census.ends + loops, OptionalLong.of(edges()), summary);
  }

  @Override
  public void forEach(Visitor visitor) {
    if (obstacle().isPresent()) {
      throw new IllegalStateException(obstacle().get());
    }
    if (!new Rows(visitor, vertices()).readAll().equals(read)) {
      throw changed();
    }
  }

  private static BadInputException changed() {
    return new BadInputException("the input changed while it was being read. Run again.");
  }

  /** What the first pass finds. */
  private static final class Census implements Visitor {
    private final BitSet arrived = new BitSet();
    private int scattered = -1;
    private long ends;

    /** Each entry adds a hash of its edge at one end and takes it away at the other. */
    private long asymmetry;

    @Override
    public void visit(int vertex, int[] neighbours, int from, int to) {
      if (arrived.get(vertex) && scattered < 0) {
        scattered = vertex;
      }
      arrived.set(vertex);
      ends += to - from;
      for (int at = from; at < to; at++) {
        int other = neighbours[at];
        long edge = (long) Math.min(vertex, other) << Integer.SIZE | Math.max(vertex, other);
        asymmetry += Integer.signum(other - vertex) * HashCommon.murmurHash3(edge);
      }
    }
  }

  /** Gathers the records of each vertex into a row without loops and repeats. */
  private final class Rows implements Consumer<EdgeCursor> {
    private final Visitor visitor;
    private final int mostVertices;
    private final VertexId source = new VertexId();
    private final BitSet looped = new BitSet();

    /** A bit for each vertex, set while it is in the row. BitSet is slow to clear its top bit. */
    private int[] inRow = new int[1];

    private int[] row = IntArrays.EMPTY_ARRAY;
    private int size;
    private int vertex = -1;

    Rows(Visitor visitor, int mostVertices) {
      this.visitor = visitor;
      this.mostVertices = mostVertices;
    }

    ReadCounts readAll() {
      ReadCounts counts = input.forEachRecord(this);
      endRow();
      return counts;
    }

    @Override
    public void accept(EdgeCursor cursor) {
      if (vertex < 0 || !source.equals(cursor.source())) {
        endRow();
        vertex = number(source.set(cursor.source()));
      }
      if (cursor.isArc()) {
        add(number(cursor.target()));
      }
    }

    private int number(VertexId id) {
      int number = dictionary.intern(id);
      if (number >= mostVertices) {
        throw changed();
      }
      return number;
    }

    private void add(int other) {
      int word = other / Integer.SIZE;
      inRow = IntArrays.grow(inRow, word + 1);
      if (other == vertex) {
        looped.set(vertex);
      } else if ((inRow[word] & 1 << other) == 0) {
        inRow[word] |= 1 << other;
        row = IntArrays.grow(row, size + 1);
        row[size++] = other;
      }
    }

    private void endRow() {
      if (vertex >= 0) {
        visitor.visit(vertex, row, 0, size);
      }
      while (size > 0) {
        inRow[row[--size] / Integer.SIZE] = 0;
      }
    }
  }
}
