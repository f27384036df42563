package org.graphmine.engine.block;

import java.util.function.Consumer;

/** Lets tests of other packages read back what they write to a block. */
public final class Loopback {
  private Loopback() {}

  public static PacketReader send(Consumer<PacketWriter> writing) {
    BlockMessage message = new BlockMessage();
    PacketWriter out = new PacketWriter(0, message::add);
    writing.accept(out);
    out.flush();
    return message.openBySender(1)[0];
  }
}
