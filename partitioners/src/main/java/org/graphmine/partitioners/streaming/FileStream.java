package org.graphmine.partitioners.streaming;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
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
import org.graphmine.formats.read.VertexWeights;
import org.graphmine.formats.result.Summary;
import org.graphmine.partitioners.Weights;

/**
 * Streams a file that lists the neighbours of each vertex together, and reads it again for each
 * pass. It holds the ids and one vertex's neighbours, so its memory grows with the vertices and not
 * with the edges.
 */
public final class FileStream implements VertexStream {
  /**
   * Limits the array for small integer ids, whose size depends on the largest id, not on their
   * count.
   */
  private static final int HEAP_BYTES_PER_SMALL_ID = 64;

  private static final int MAX_SMALL_IDS = 1 << 28;

  private final InputPlan input;
  private final IdDictionary dictionary;
  private final StreamabilityCheck check = new StreamabilityCheck();
  private final ReadCounts read;
  private final long loops;
  private final boolean weighted;
  private final Weights weights;

  /** The weights of the edges of the vertex that is being visited, if weights are read. */
  private double[] rowWeights = DoubleArrays.EMPTY_ARRAY;

  /**
   * Reads the input once, to count its vertices and edges and to check whether it can be streamed.
   */
  public FileStream(InputPlan input) {
    this(input, false);
  }

  /** The same, with weights if {@code weighted}. Those of the vertices are kept in memory. */
  public FileStream(InputPlan input, boolean weighted) {
    this.input = input;
    this.weighted = weighted;
    long smallIds = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_SMALL_ID;
    this.dictionary = new IdDictionary((int) Math.min(MAX_SMALL_IDS, smallIds));
    RowReader rows = new RowReader(check, Integer.MAX_VALUE);
    this.read = rows.readAll();
    this.loops = rows.hasLoop.cardinality();
    this.weights =
        weighted
            ? new Weights(
                ids(),
                edges(),
                at -> rowWeights[at],
                check.weightSum.getSum() / 2,
                rows.vertexWeights.toArray(vertices()))
            : Weights.unit(vertices(), edges());
  }

  /** Why the input cannot be streamed, or empty if it can. */
  public Optional<String> obstacle() {
    if (weighted && !input.numbersVerticesFromOne()) {
      return Optional.of("only a METIS file gives an edge's whole weight at each of its ends");
    }
    if (check.repeatedVertex >= 0) {
      return Optional.of(
          "the neighbours of vertex %s are not listed together"
              .formatted(ids().get(check.repeatedVertex, new VertexId())));
    }
    return check.asymmetry == 0
        ? Optional.empty()
        : Optional.of("some edge is listed at only one of its ends");
  }

  public IdList ids() {
    return dictionary.ids();
  }

  public IdOrder idOrder() {
    return read.idOrder();
  }

  /** All the arcs in the input, including loops and duplicates. */
  public long arcsRead() {
    return read.arcs();
  }

  @Override
  public int vertices() {
    return dictionary.size();
  }

  @Override
  public long edges() {
    return check.degreeSum / 2;
  }

  @Override
  public Weights weights() {
    return weights;
  }

  /** Records {@code graph} and {@code input}. */
  public void describe(Summary summary) {
    input.describe(read, vertices(), check.degreeSum + loops, OptionalLong.of(edges()), summary);
  }

  @Override
  public void forEach(Visitor visitor) {
    if (obstacle().isPresent()) {
      throw new IllegalStateException(obstacle().get());
    }
    if (!new RowReader(visitor, vertices()).readAll().equals(read)) {
      throw inputChanged();
    }
  }

  private static BadInputException inputChanged() {
    return new BadInputException("the input changed while it was being read. Run again.");
  }

  /** Counts the edges, and checks that each vertex appears once and each edge at both its ends. */
  private final class StreamabilityCheck implements Visitor {
    private final BitSet arrived = new BitSet();
    private int repeatedVertex = -1;
    private long degreeSum;
    private final DoubleSummaryStatistics weightSum = new DoubleSummaryStatistics();

    /**
     * Zero if the input is symmetric: the hash of an edge is added at one end and subtracted at the
     * other.
     */
    private long asymmetry;

    @Override
    public void visit(int vertex, int[] neighbours, int from, int to) {
      if (arrived.get(vertex) && repeatedVertex < 0) {
        repeatedVertex = vertex;
      }
      arrived.set(vertex);
      degreeSum += to - from;
      for (int at = from; at < to; at++) {
        int other = neighbours[at];
        long edge = (long) Math.min(vertex, other) << Integer.SIZE | Math.max(vertex, other);
        asymmetry += Integer.signum(other - vertex) * HashCommon.murmurHash3(edge);
        if (weighted) {
          weightSum.accept(rowWeights[at]);
        }
      }
    }
  }

  /** Collects the records of each vertex into a row without loops and duplicates. */
  private final class RowReader implements Consumer<EdgeCursor> {
    private final Visitor visitor;
    private final int maxVertices;
    private final VertexId source = new VertexId();
    private final BitSet hasLoop = new BitSet();
    private final VertexWeights vertexWeights = new VertexWeights();

    /**
     * A bit for each vertex, set while it is in the row. BitSet.clear is slow for the highest set
     * bit.
     */
    private int[] inRow = new int[1];

    /** If weights are read, where in the row each of its vertices is. */
    private int[] positions = IntArrays.EMPTY_ARRAY;

    private int[] row = IntArrays.EMPTY_ARRAY;
    private int size;
    private int vertex = -1;

    RowReader(Visitor visitor, int maxVertices) {
      this.visitor = visitor;
      this.maxVertices = maxVertices;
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
        if (weighted && visitor == check) {
          vertexWeights.add(vertex, cursor);
        }
      }
      if (cursor.isArc()) {
        int other = number(cursor.target());
        boolean isNew = add(other);
        if (weighted && other != vertex) {
          addWeight(other, isNew, cursor.weight());
        }
      }
    }

    private int number(VertexId id) {
      int number = dictionary.intern(id);
      if (number >= maxVertices) {
        throw inputChanged();
      }
      return number;
    }

    /** Tells whether the row has grown. */
    private boolean add(int other) {
      int word = other / Integer.SIZE;
      inRow = IntArrays.grow(inRow, word + 1);
      if (other == vertex) {
        hasLoop.set(vertex);
      } else if ((inRow[word] & 1 << other) == 0) {
        inRow[word] |= 1 << other;
        row = IntArrays.grow(row, size + 1);
        row[size++] = other;
        return true;
      }
      return false;
    }

    private void addWeight(int other, boolean isNew, double weight) {
      if (isNew) {
        positions = IntArrays.grow(positions, other + 1);
        positions[other] = size - 1;
        rowWeights = DoubleArrays.grow(rowWeights, size);
        rowWeights[size - 1] = 0;
      }
      rowWeights[positions[other]] += weight;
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
