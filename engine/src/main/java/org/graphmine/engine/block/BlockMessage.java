package org.graphmine.engine.block;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.io.Writable;

/** The block engine's only message: some packets. Internal. */
public final class BlockMessage implements Writable, Serializable {
  private static final long serialVersionUID = 1;

  private final ArrayList<Packet> packets = new ArrayList<>();

  /** Synchronised, because several input threads may add to one message. */
  public synchronized BlockMessage add(Packet packet) {
    packets.add(packet);
    return this;
  }

  /** Moves all packets of another message to this one. */
  public void takeFrom(BlockMessage other) {
    packets.addAll(other.packets);
    other.packets.clear();
  }

  /** Removes and returns the packets, sorted by sender and then in the order written. */
  public List<Packet> drain() {
    List<Packet> ordered = new ArrayList<>(packets);
    packets.clear();
    ordered.sort(Comparator.comparingInt(Packet::sender).thenComparingInt(Packet::sequence));
    return ordered;
  }

  /** Removes the packets, and returns a reader for each sender. */
  PacketReader[] openBySender(int senders) {
    PacketReader[] readers = new PacketReader[senders];
    Arrays.setAll(readers, sender -> new PacketReader());
    drain().forEach(packet -> readers[packet.sender()].append(packet));
    return readers;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(packets.size());
    for (Packet packet : packets) {
      out.writeInt(packet.sender());
      out.writeInt(packet.sequence());
      out.writeInt(packet.length());
      out.write(packet.bytes(), 0, packet.length());
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    packets.clear();
    for (int left = in.readInt(); left > 0; left--) {
      int sender = in.readInt();
      int sequence = in.readInt();
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      packets.add(new Packet(sender, sequence, bytes, bytes.length));
    }
  }
}
