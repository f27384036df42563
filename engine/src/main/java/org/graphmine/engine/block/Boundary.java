package org.graphmine.engine.block;

import java.io.Serializable;
import java.util.function.IntPredicate;

/**
 * The vertices that a block has in common with the other blocks, its peers, and the exchange of
 * their values.
 *
 * <p>A block numbers the vertices that it knows in <i>slots</i>: first its own, then its
 * <i>ghosts</i>, the neighbours that other blocks own, peer by peer. Each peer holds the same list
 * as its <i>exports</i>. Values are then sent in the order of that list, without ids.
 */
public final class Boundary implements Serializable {
  private static final long serialVersionUID = 1;

  /** Writes something about the vertex in a slot. */
  public interface Sender {
    void write(int slot, PacketWriter out);
  }

  /** Reads it, for the slot that the same vertex has in this block. */
  public interface Receiver {
    void read(int slot, PacketReader in);
  }

  private final int[] firstGhost;
  private final int[][] exports;

  Boundary(int[] firstGhost, int[][] exports) {
    this.firstGhost = firstGhost;
    this.exports = exports;
  }

  /** The number of own vertices and ghosts together. */
  public int slots() {
    return firstGhost[exports.length];
  }

  /** The first slot of a peer's ghosts. They end where those of {@code peer + 1} begin. */
  public int firstGhost(int peer) {
    return firstGhost[peer];
  }

  /** The own vertices that a peer has as ghosts, in the order of its slots. */
  public int[] exports(int peer) {
    return exports[peer];
  }

  /** Sends the own vertices' values to the blocks that have them as ghosts. */
  public void share(double[] values, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      superstep.to(peer).writeDoubles(values, exports[peer]);
    }
  }

  /** As the other {@code share}, for non-negative integers. */
  public void share(long[] values, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketWriter out = superstep.to(peer);
      for (int vertex : exports[peer]) {
        out.writeVarLong(values[vertex]);
      }
    }
  }

  /** Fills the ghosts' slots with what their owners shared in the superstep before. */
  public void receive(double[] values, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      superstep.from(peer).readDoubles(values, firstGhost[peer], firstGhost[peer + 1]);
    }
  }

  /** As the other {@code receive}, for integers. */
  public void receive(long[] values, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketReader in = superstep.from(peer);
      for (int slot = firstGhost[peer]; slot < firstGhost[peer + 1]; slot++) {
        values[slot] = in.readVarLong();
      }
    }
  }

  /** Sends something about each chosen own vertex to the blocks that have it as a ghost. */
  public void shareSelected(IntPredicate chosen, Sender sender, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketWriter out = superstep.to(peer);
      int last = 0;
      for (int position = 0; position < exports[peer].length; position++) {
        if (chosen.test(exports[peer][position])) {
          out.writeVarLong(position - last);
          sender.write(exports[peer][position], out);
          last = position;
        }
      }
    }
  }

  /** Reads what {@link #shareSelected} sent. That must be the last thing in each stream. */
  public void receiveSelected(Receiver receiver, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketReader in = superstep.from(peer);
      for (int slot = firstGhost[peer]; in.hasNext(); ) {
        slot += in.readVarInt();
        receiver.read(slot, in);
      }
    }
  }

  /** The reverse direction: sends something about each chosen ghost to its owner. */
  public void returnSelected(IntPredicate chosen, Sender sender, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketWriter out = superstep.to(peer);
      int last = firstGhost[peer] - 1;
      for (int slot = firstGhost[peer]; slot < firstGhost[peer + 1]; slot++) {
        if (chosen.test(slot)) {
          out.writeVarLong(slot - last);
          sender.write(slot, out);
          last = slot;
        }
      }
      out.writeVarLong(0);
    }
  }

  /** Reads what {@link #returnSelected} sent, for the own vertices. */
  public void collectSelected(Receiver receiver, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketReader in = superstep.from(peer);
      for (int position = -1, gap; (gap = in.readVarInt()) > 0; ) {
        position += gap;
        receiver.read(exports[peer][position], in);
      }
    }
  }

  /** Sends what was counted for the ghosts to their owners. */
  public void returnCounts(long[] counts, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketWriter out = superstep.to(peer);
      for (int slot = firstGhost[peer]; slot < firstGhost[peer + 1]; slot++) {
        out.writeVarLong(counts[slot]);
      }
    }
  }

  /** As {@link #returnCounts}, for real numbers. */
  public void returnSums(double[] sums, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketWriter out = superstep.to(peer);
      for (int slot = firstGhost[peer]; slot < firstGhost[peer + 1]; slot++) {
        out.writeDouble(sums[slot]);
      }
    }
  }

  /** As {@link #collectCounts}, for real numbers. */
  public void collectSums(double[] sums, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketReader in = superstep.from(peer);
      for (int vertex : exports[peer]) {
        sums[vertex] += in.readDouble();
      }
    }
  }

  /** Adds to the own vertices' counts what the peers returned in the superstep before. */
  public void collectCounts(long[] counts, Superstep superstep) {
    for (int peer = 0; peer < exports.length; peer++) {
      PacketReader in = superstep.from(peer);
      for (int vertex : exports[peer]) {
        counts[vertex] += in.readVarLong();
      }
    }
  }
}
