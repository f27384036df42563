package org.graphmine.computations.triangles;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Boundary;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Superstep;

/**
 * Tests whether wedges close. Each goes to the block that owns its lower end, which reads that
 * vertex's row once for all the wedges that end there.
 */
final class WedgeClosureCheck {
  private static final int NONE = -1;

  private final long[] hashes;

  /** By own vertex, the last wedge that ends at it. */
  private final int[] last;

  /** By wedge: the one before it at the same vertex, and the hashes of its other two corners. */
  private final IntArrayList earlier = new IntArrayList();

  private final LongArrayList centres = new LongArrayList();
  private final LongArrayList farEnds = new LongArrayList();

  /** The slots of the far ends, by hash. One without a slot here is no own vertex's neighbour. */
  private final Long2IntOpenHashMap slotByHash = new Long2IntOpenHashMap(1 << 16, 0.25f);

  private WedgeClosureCheck(int vertices, long[] hashes) {
    this.hashes = hashes;
    this.last = new int[vertices];
    Arrays.fill(last, NONE);
  }

  /** Sends each wedge to the block that can test it. */
  static WedgeSampler.Sink sender(Block block, long[] hashes, Superstep superstep) {
    Boundary boundary = block.boundary();
    return (centre, lower, higher) -> {
      boolean own = lower < block.size();
      int owner = own ? block.index() : ownerOfGhost(boundary, lower);
      PacketWriter out = superstep.to(owner);
      out.writeInt(own ? lower : lower - boundary.firstGhost(owner));
      out.writeLong(hashes[centre]);
      out.writeLong(hashes[higher]);
    };
  }

  private static int ownerOfGhost(Boundary boundary, int slot) {
    int peer = 0;
    while (boundary.firstGhost(peer + 1) <= slot) {
      peer++;
    }
    return peer;
  }

  /** Returns those wedges, sent in the superstep before, that an edge closes. */
  static SampledTriangles test(Block block, Adjacency edges, long[] hashes, Superstep superstep) {
    WedgeClosureCheck closures = new WedgeClosureCheck(block.size(), hashes);
    for (int peer = 0; peer < block.blocks(); peer++) {
      int[] exports = block.boundary().exports(peer);
      for (PacketReader in = superstep.from(peer); in.hasNext(); ) {
        int place = in.readInt();
        closures.receive(peer == block.index() ? place : exports[place], in);
      }
    }
    closures.findFarEnds();
    return edges
        .chunks(superstep.threads())
        .forEach(() -> closures.new Tester(edges), Tester::test)
        .stream()
        .map(tester -> tester.seen)
        .reduce(new SampledTriangles(), SampledTriangles::merge);
  }

  private void receive(int vertex, PacketReader in) {
    earlier.add(last[vertex]);
    last[vertex] = centres.size();
    centres.add(in.readLong());
    long farEnd = in.readLong();
    farEnds.add(farEnd);
    slotByHash.put(farEnd, NONE);
  }

  private void findFarEnds() {
    for (int slot = 0; slot < hashes.length; slot++) {
      slotByHash.replace(hashes[slot], slot);
    }
  }

  /** One thread's marks, and what it has found. */
  private final class Tester {
    private final Adjacency edges;
    private final int[] neighbourOf = new int[hashes.length];
    private final SampledTriangles seen = new SampledTriangles();

    Tester(Adjacency edges) {
      this.edges = edges;
      Arrays.fill(neighbourOf, NONE);
    }

    void test(int from, int to) {
      for (int vertex = from; vertex < to; vertex++) {
        if (last[vertex] != NONE) {
          mark(vertex);
          testAt(vertex);
        }
      }
    }

    private void mark(int vertex) {
      int[] slots = edges.slots();
      for (int at = edges.from()[vertex], end = edges.to()[vertex]; at < end; at++) {
        neighbourOf[slots[at]] = vertex;
      }
    }

    private void testAt(int vertex) {
      for (int wedge = last[vertex]; wedge != NONE; wedge = earlier.getInt(wedge)) {
        int slot = slotByHash.get(farEnds.getLong(wedge));
        if (slot != NONE && neighbourOf[slot] == vertex) {
          seen.add(centres.getLong(wedge), hashes[vertex], hashes[slot]);
        }
      }
    }
  }
}
