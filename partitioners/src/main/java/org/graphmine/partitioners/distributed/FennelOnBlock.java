package org.graphmine.partitioners.distributed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.engine.aggregate.Sums;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.PartitionFile;
import org.graphmine.partitioners.Quality;

/** Runs the passes of {@link DistributedFennel} on one block, one batch in each superstep. */
final class FennelOnBlock implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String SIZES = "fennel.sizes";
  private static final String LOAD_CHANGES = "fennel.loadChanges";
  private static final String DEFERRED = "fennel.deferred";
  private static final String QUALITY = "fennel.quality";

  /**
   * The earliest choices affect the result most, so the first pass has more batches, of growing
   * size.
   */
  private static final int FIRST_PASS_BATCHES = 64;

  private static final int LATER_PASS_BATCHES = 16;

  private final DistributedFennel fennel;
  private final Block block;
  private final Step then;
  private final BatchPlacer placer;

  /** The part of each slot, as last sent to the other blocks. */
  private final int[] lastSent;

  /** Vertices that did not fit into this block's share of any part's free capacity. */
  private final IntArrayList deferred = new IntArrayList();

  private int[] stream = IntArrays.EMPTY_ARRAY;
  private int pass;
  private int batch;

  FennelOnBlock(DistributedFennel fennel, Block block, Step then) {
    this.fennel = fennel;
    this.block = block;
    this.then = then;
    this.placer = new BatchPlacer(fennel.goal(), fennel.gamma(), block);
    this.lastSent = placer.partOf.clone();
  }

  Step start(Superstep superstep) {
    superstep.totals().merge(SIZES, Sums.single(block.blocks(), block.index(), block.size()));
    return this::pinOneToEachPart;
  }

  /**
   * No part can end up empty if each has a vertex that never moves. The block's last vertices are
   * used: they have the lowest degrees, and so affect the cut least.
   */
  private Step pinOneToEachPart(Superstep superstep) {
    long[] sizes = superstep.gathered().get(SIZES, Sums.class).values();
    int free = block.size();
    for (long part = Arrays.stream(sizes, 0, block.index()).sum();
        part < fennel.goal().parts() && free > 0;
        part++) {
      placer.assign(--free, (int) part);
    }
    stream = IntStream.range(0, free).toArray();
    IntArrays.shuffle(stream, new Random(block.seed() * block.blocks() + block.index()));
    if (fennel.order() == Order.DEGREE) {
      Adjacency neighbours = block.links().neighbours();
      IntArrays.stableSort(stream, (a, b) -> neighbours.degree(b) - neighbours.degree(a));
    }
    return sendMoves(superstep);
  }

  private Step placeBatch(Superstep superstep) {
    receiveMoves(superstep);
    if (batch == batchesInPass()) {
      long[] left = superstep.gathered().get(DEFERRED, Sums.class).values();
      OptionalInt first =
          IntStream.range(0, left.length).filter(peer -> left[peer] > 0).findFirst();
      if (first.isPresent()) {
        return placeDeferred(first.getAsInt(), superstep);
      }
      batch = 0;
      if (++pass == fennel.passes()) {
        return measureQuality(superstep);
      }
      placer.temper(fennel.order(), pass / (fennel.passes() - 1.0));
    }
    block
        .reporter()
        .progress("pass %d, batch %d of %d".formatted(pass + 1, batch + 1, batchesInPass()));
    placer.beginBatch(block.blocks());
    for (int at = batchStart(batch), end = batchStart(++batch); at < end; at++) {
      if (!placer.place(stream[at])) {
        deferred.add(stream[at]);
      }
    }
    return sendMoves(superstep);
  }

  private int batchesInPass() {
    return pass == 0 ? FIRST_PASS_BATCHES : LATER_PASS_BATCHES;
  }

  private int batchStart(int number) {
    double share = number / (double) batchesInPass();
    return (int) (stream.length * (pass == 0 ? share * share * share : share));
  }

  /** Places the deferred vertices of one block, which may use all the free capacity. */
  private Step placeDeferred(int activeBlock, Superstep superstep) {
    if (activeBlock == block.index()) {
      placer.beginBatch(1);
      deferred.forEach(placer::placeAnywhere);
      deferred.clear();
    }
    return sendMoves(superstep);
  }

  private Step sendMoves(Superstep superstep) {
    int[] partOf = placer.partOf;
    block
        .boundary()
        .shareSelected(
            vertex -> partOf[vertex] != lastSent[vertex],
            (vertex, out) -> out.writeVarLong(partOf[vertex]),
            superstep);
    System.arraycopy(partOf, 0, lastSent, 0, block.size());
    superstep.totals().merge(LOAD_CHANGES, new Sums(placer.takeLoadChanges()));
    superstep.totals().merge(DEFERRED, Sums.single(block.blocks(), block.index(), deferred.size()));
    return this::placeBatch;
  }

  private void receiveMoves(Superstep superstep) {
    block
        .boundary()
        .receiveSelected((slot, in) -> placer.partOf[slot] = in.readVarInt(), superstep);
    placer.addLoadChanges(superstep.gathered().get(LOAD_CHANGES, Sums.class).values());
  }

  private Step measureQuality(Superstep superstep) {
    Adjacency neighbours = block.links().neighbours();
    Quality quality = new Quality(fennel.goal().parts());
    long[] parts = new long[block.size()];
    for (int vertex = 0; vertex < parts.length; vertex++) {
      parts[vertex] = placer.partOf[vertex];
      quality.add(
          vertex,
          neighbours.slots(),
          neighbours.from()[vertex],
          neighbours.to()[vertex],
          placer.partOf);
    }
    block.results().put(PartitionFile.PART, parts);
    superstep.totals().merge(QUALITY, quality);
    return following -> {
      following.gathered().get(QUALITY, Quality.class).describe(block.reporter().summary());
      return then.run(following);
    };
  }
}
