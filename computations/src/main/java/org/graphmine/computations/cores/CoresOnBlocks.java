package org.graphmine.computations.cores;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.gather.Gathering;

/**
 * Core numbers on several blocks. In each round, a block settles its {@link CoreBounds} and sends
 * those that fell.
 */
final class CoresOnBlocks implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String FALLEN = "cores.fallen";

  /**
   * Along a chain or a mesh, a bound takes a round each time that it crosses to another block. A
   * graph that has not settled after this many rounds is peeled on one worker, if it fits.
   */
  private static final int ROUNDS_BEFORE_GATHERING = 100;

  private final Block block;
  private final Gathering peeling;
  private final Step then;
  private final CoreBounds bounds;
  private final BitSet unsent = new BitSet();
  private int round;

  CoresOnBlocks(Block block, Gathering peeling, Step then) {
    this.block = block;
    this.peeling = peeling;
    this.then = then;
    this.bounds = new CoreBounds(block.links().neighbours(), block.boundary().slots());
    unsent.set(0, block.size());
  }

  Step send(Superstep superstep) {
    block
        .boundary()
        .shareSelected(
            unsent::get, (vertex, out) -> out.writeVarLong(bounds.get(vertex)), superstep);
    superstep.totals().add(FALLEN, unsent.cardinality());
    unsent.clear();
    return this::receive;
  }

  private Step receive(Superstep superstep) {
    if (superstep.gathered().getLong(FALLEN) == 0) {
      long[] cores = new long[block.size()];
      Arrays.setAll(cores, bounds::get);
      block.results().put(CoreResult.CORE_COLUMN, cores);
      return then.run(superstep);
    }
    block.boundary().receiveSelected((slot, in) -> bounds.lower(slot, in.readVarInt()), superstep);
    block.reporter().progress("round " + ++round);
    return round == ROUNDS_BEFORE_GATHERING
        ? peeling.orElse(this::settle).run(superstep)
        : settle(superstep);
  }

  private Step settle(Superstep superstep) {
    bounds.settle(unsent);
    return send(superstep);
  }
}
