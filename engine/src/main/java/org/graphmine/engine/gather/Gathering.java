package org.graphmine.engine.gather;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.job.HeapTooSmallException;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.ResultTable;

/**
 * Gathers the graph on block 0, runs a {@link WholeGraph.Method} there, and returns its columns to
 * the owners of the vertices. That takes five supersteps. A job's only block is the whole graph
 * already, and nothing is copied. Internal.
 */
public final class Gathering implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String VERTICES = "gather.vertices.";
  private static final String ENTRIES = "gather.entries";
  private static final String HEAP_BYTES = "gather.heap";
  private static final long MAX_ENTRIES = it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE;

  /** The rest of the heap is for the worker's own block. */
  private static final double HEAP_FRACTION = 0.5;

  // In the messages, and then in the arrays.
  private static final int BYTES_PER_VERTEX = 48;
  private static final int BYTES_PER_ENTRY = 8;
  private static final int BYTES_PER_ENTRY_WITH_VALUES = 40;

  private final Block block;
  private final List<String> columns;
  private final long methodBytesPerVertex;
  private final WholeGraph.Method method;
  private final Step then;

  /**
   * Plans a gathering.
   *
   * @param columns the columns that the method makes
   * @param methodBytesPerVertex the memory that the method needs beside the graph
   */
  public Gathering(
      Block block,
      List<String> columns,
      long methodBytesPerVertex,
      WholeGraph.Method method,
      Step then) {
    this.block = block;
    this.columns = List.copyOf(columns);
    this.methodBytesPerVertex = methodBytesPerVertex;
    this.method = method;
    this.then = then;
  }

  /** The first step. If the graph does not fit one worker, it goes on with {@code otherwise}. */
  public Step orElse(Step otherwise) {
    return superstep -> {
      if (block.blocks() == 1) {
        method.run(new WholeGraph(block.links(), block.results()), superstep.threads());
        return then.run(superstep);
      }
      superstep.totals().add(VERTICES + block.index(), block.size());
      superstep.totals().add(ENTRIES, RowTransfer.entries(block.links()));
      superstep.totals().add(HEAP_BYTES, block.index() == 0 ? Runtime.getRuntime().maxMemory() : 0);
      return next -> fits(next.gathered()) ? shareNumbers(next) : otherwise.run(next);
    };
  }

  /** The first step of an analysis that has no other way. It is named in the refusal. */
  public Step orRefuse(String analysis) {
    return orElse(
        superstep -> {
          throw tooLarge(analysis, superstep.gathered());
        });
  }

  private RuntimeException tooLarge(String analysis, Totals sizes) {
    if (!fitsArrays(sizes)) {
      return new BadInputException(
          analysis + " gathers the graph on one worker, which holds at most a billion edges.");
    }
    return new HeapTooSmallException(
        String.format(
            Locale.ROOT,
            "%s gathers the graph on one worker, which needs a heap of %,.0f MB for it and has"
                + " %,.0f MB. Try more --memory.",
            analysis,
            heapNeeded(sizes) / 1e6,
            sizes.getLong(HEAP_BYTES) / 1e6));
  }

  private boolean fits(Totals sizes) {
    return fitsArrays(sizes) && heapNeeded(sizes) <= sizes.getLong(HEAP_BYTES);
  }

  private boolean fitsArrays(Totals sizes) {
    return Math.max(sizes.getLong(ENTRIES), block.graph().vertices()) <= MAX_ENTRIES;
  }

  private double heapNeeded(Totals sizes) {
    double perEntry = hasValues() ? BYTES_PER_ENTRY_WITH_VALUES : BYTES_PER_ENTRY;
    double perVertex = (double) BYTES_PER_VERTEX + methodBytesPerVertex;
    return (perEntry * sizes.getLong(ENTRIES) + perVertex * block.graph().vertices())
        / HEAP_FRACTION;
  }

  private boolean hasValues() {
    return block.links().sources().values() != null;
  }

  /** The whole graph numbers the vertices block by block. */
  private Step shareNumbers(Superstep superstep) {
    int[] firstOf = new int[block.blocks() + 1];
    for (int peer = 0; peer < block.blocks(); peer++) {
      firstOf[peer + 1] = firstOf[peer] + (int) superstep.gathered().getLong(VERTICES + peer);
    }
    int entries = (int) superstep.gathered().getLong(ENTRIES);
    long[] numbers = new long[block.boundary().slots()];
    Arrays.setAll(numbers, slot -> (long) firstOf[block.index()] + slot);
    block.boundary().share(numbers, superstep);
    return next -> {
      block.boundary().receive(numbers, next);
      RowTransfer.send(block, numbers, next.to(0));
      return last -> compute(firstOf, entries, last);
    };
  }

  private Step compute(int[] firstOf, int entries, Superstep superstep) {
    if (block.index() == 0) {
      RowTransfer rows = new RowTransfer(firstOf[block.blocks()], entries, hasValues());
      for (int peer = 0; peer < block.blocks(); peer++) {
        rows.receive(superstep.from(peer));
      }
      WholeGraph graph = rows.toGraph();
      method.run(graph, superstep.threads());
      sendColumns(graph.results(), firstOf, superstep);
    }
    return this::receiveColumns;
  }

  private void sendColumns(ResultTable results, int[] firstOf, Superstep superstep) {
    for (int peer = 0; peer < block.blocks(); peer++) {
      for (String name : columns) {
        ColumnTransfer.send(
            results.column(name), firstOf[peer], firstOf[peer + 1], superstep.to(peer));
      }
    }
  }

  private Step receiveColumns(Superstep superstep) {
    for (String name : columns) {
      block.results().put(name, ColumnTransfer.receive(block.size(), superstep.from(0)));
    }
    return then.run(superstep);
  }
}
