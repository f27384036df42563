package org.graphmine.engine.gimv;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.job.Totals;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;

/** Runs a {@link SketchProgram} on one block. Only sketches that changed are sent or merged. */
final class SketchOnBlock implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String CHANGED = "gimv.changed";

  private final SketchGimv gimv;
  private final SketchProgram program;
  private final Block block;
  private final Step then;
  private final Adjacency upstream;
  private final int words;
  private final DoubleArrayList sizes = new DoubleArrayList();

  /** Every slot's sketch as of the last hop. */
  private final long[] sketches;

  /** The own vertices' sketches in this hop, which must not be seen before the next. */
  private final long[] grown;

  /** The slots whose sketch the last hop changed. */
  private boolean[] changed;

  SketchOnBlock(SketchGimv gimv, Block block, Step then) {
    this.gimv = gimv;
    this.program = gimv.program();
    this.block = block;
    this.then = then;
    this.upstream = gimv.flow().upstream(block.links());
    this.words = program.words();
    int slots = block.boundary().slots();
    if ((long) slots * words > it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE) {
      throw new BadInputException(
          "the sketches are too large for so few blocks. Use more --workers, or fewer"
              + " --registers.");
    }
    this.sketches = new long[slots * words];
    this.grown = new long[block.size() * words];
    this.changed = new boolean[slots];
  }

  Step start(Superstep superstep) {
    VertexId id = new VertexId();
    double size = 0;
    for (int vertex = 0; vertex < block.size(); vertex++) {
      program.initial(block.results().ids().get(vertex, id), sketches, vertex * words);
      size += program.size(sketches, vertex * words);
      changed[vertex] = true;
    }
    superstep.totals().add(SketchGimv.GROWTH, size).add(CHANGED, block.size());
    return sendChanged(superstep);
  }

  private Step hop(Superstep superstep) {
    boolean settled = superstep.gathered().getLong(CHANGED) == 0;
    if (gimv.stopsAfterHop(sizes, settled, superstep.gathered(), block.journal())) {
      return then.run(superstep);
    }
    block.boundary().receiveSome(this::receive, superstep);
    boolean[] growing = new boolean[changed.length];
    long[] fold = new long[words];
    for (int vertex = 0; vertex < block.size(); vertex++) {
      growing[vertex] = foldRow(vertex, fold);
    }
    changed = growing;
    adoptGrown(superstep.totals());
    return sendChanged(superstep);
  }

  /** Says whether the vertex's sketch grows. */
  private boolean foldRow(int vertex, long[] fold) {
    int[] slots = upstream.slots();
    int edge = upstream.from()[vertex];
    int end = upstream.to()[vertex];
    while (edge < end && !changed[slots[edge]]) {
      edge++;
    }
    if (edge == end) {
      return false;
    }
    int at = vertex * words;
    System.arraycopy(sketches, at, fold, 0, words);
    for (; edge < end; edge++) {
      if (changed[slots[edge]]) {
        program.combineAll(fold, sketches, slots[edge] * words);
      }
    }
    if (Arrays.equals(fold, 0, words, sketches, at, at + words)) {
      return false;
    }
    System.arraycopy(fold, 0, grown, at, words);
    return true;
  }

  private void adoptGrown(Totals totals) {
    double growth = 0;
    long count = 0;
    for (int vertex = 0; vertex < block.size(); vertex++) {
      if (changed[vertex]) {
        int at = vertex * words;
        growth += program.size(grown, at) - program.size(sketches, at);
        count++;
        System.arraycopy(grown, at, sketches, at, words);
      }
    }
    totals.add(SketchGimv.GROWTH, growth).add(CHANGED, count);
  }

  private Step sendChanged(Superstep superstep) {
    block
        .boundary()
        .shareSome(
            vertex -> changed[vertex],
            (vertex, out) -> Runs.write(sketches, vertex * words, words, out),
            superstep);
    return this::hop;
  }

  private void receive(int slot, PacketReader in) {
    Runs.read(in, sketches, slot * words, words);
    changed[slot] = true;
  }
}
