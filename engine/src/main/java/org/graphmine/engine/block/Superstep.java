package org.graphmine.engine.block;

import java.util.function.ObjIntConsumer;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.parallel.ThreadPool;
import org.jspecify.annotations.Nullable;

/** One block's view of one superstep: what has arrived, and what it sends on. */
public final class Superstep {
  private final int block;
  private final Totals gathered;
  private final ThreadPool threads;
  private final Totals totals = new Totals();
  private final PacketReader[] readers;
  private final @Nullable PacketWriter[] writers;
  private final ObjIntConsumer<Packet> sink;

  Superstep(
      int block,
      int blocks,
      BlockMessage inbox,
      Totals gathered,
      ThreadPool threads,
      ObjIntConsumer<Packet> sink) {
    this.threads = threads;
    this.block = block;
    this.gathered = gathered;
    this.readers = inbox.openBySender(blocks);
    this.writers = new PacketWriter[blocks];
    this.sink = sink;
  }

  /**
   * The threads that share the step's loops. Only the step's own thread may use the rest of this.
   */
  public ThreadPool threads() {
    return threads;
  }

  /** The totals of all blocks from the superstep before. */
  public Totals gathered() {
    return gathered;
  }

  /** This block's contribution to the totals that the next superstep will see. */
  public Totals totals() {
    return totals;
  }

  /** What a block wrote to this one in the superstep before, in the order written. */
  public PacketReader from(int sender) {
    return readers[sender];
  }

  /** The stream to a block, which may be this one. */
  public PacketWriter to(int receiver) {
    PacketWriter writer = writers[receiver];
    if (writer == null) {
      writer = new PacketWriter(block, packet -> sink.accept(packet, receiver));
      writers[receiver] = writer;
    }
    return writer;
  }

  void flush() {
    for (PacketWriter writer : writers) {
      if (writer != null) {
        writer.flush();
      }
    }
  }
}
