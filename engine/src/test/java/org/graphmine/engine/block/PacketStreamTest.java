package org.graphmine.engine.block;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.hadoop.io.IntWritable;
import org.graphmine.engine.block.giraph.PacketCombiner;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Test;

class PacketStreamTest {
  private static final int VALUES = 20_000;
  private static final List<String> IDS =
      List.of(
          "0",
          "-1",
          "007",
          "",
          "zoë",
          Integer.toString(Packet.SMALL_ID_LIMIT - 1),
          Integer.toString(Packet.SMALL_ID_LIMIT),
          Long.toString(Long.MIN_VALUE),
          Long.toString(Long.MAX_VALUE));

  @Test
  void streamsSurviveSerialisationAndDeliveryInAnyOrder() throws IOException {
    List<Packet> packets = new ArrayList<>();
    for (int sender : new int[] {0, 1, 3}) {
      PacketWriter out = new PacketWriter(sender, packets::add);
      writeValues(new Random(sender), out);
      out.flush();
    }
    assertThat(packets).hasSizeGreaterThan(12);

    PacketReader[] readers = deliverShuffled(packets).openBySender(4);
    for (int sender : new int[] {0, 1, 3}) {
      assertValues(new Random(sender), readers[sender]);
    }
    assertThat(readers).noneMatch(PacketReader::hasNext);
  }

  @Test
  void aDrainedParcelGivesSenderAfterSenderAndIsThenEmpty() throws IOException {
    List<Packet> packets = new ArrayList<>();
    for (int sender = 0; sender < 3; sender++) {
      PacketWriter out = new PacketWriter(sender, packets::add);
      for (int i = 0; i < 4; i++) {
        out.writeInt(4 * sender + i);
        out.flush();
      }
    }
    BlockMessage message = deliverShuffled(packets);
    PacketReader in = new PacketReader();
    message.drain().forEach(in::append);
    assertThat(IntStream.generate(in::readInt).limit(12).toArray())
        .isEqualTo(IntStream.range(0, 12).toArray());
    assertThat(in.hasNext()).isFalse();
    assertThat(message.drain()).isEmpty();
  }

  @Test
  void aNameLongerThanAPacketArrivesWhole() {
    VertexId name = VertexId.of("x".repeat(200_000));
    PacketReader in =
        Loopback.send(
            out -> {
              out.writeInt(1);
              out.writeId(name);
              out.writeInt(2);
            });
    assertThat(in.readInt()).isEqualTo(1);
    assertThat(in.readId(new VertexId())).isEqualTo(name);
    assertThat(in.readInt()).isEqualTo(2);
  }

  @Test
  void doublesWrittenTogetherCrossPacketsFromAnyAlignment() {
    Random random = new Random(3);
    double[] values = random.doubles(100).toArray();
    int[] indices = random.ints(VALUES, 0, values.length).toArray();
    PacketReader in =
        Loopback.send(
            out -> {
              out.writeVarLong(300);
              out.writeDoubles(values, indices);
              out.writeInt(7);
            });
    double[] received = new double[1 + VALUES];
    assertThat(in.readVarLong()).isEqualTo(300);
    received[0] = in.readDouble();
    in.readDoubles(received, 1, VALUES);
    assertThat(received)
        .startsWith(Arrays.stream(indices).mapToDouble(i -> values[i]).toArray())
        .endsWith(0);
    assertThat(in.readInt()).isEqualTo(7);
  }

  @Test
  void anEmptyStreamSendsNothing() {
    List<Packet> packets = new ArrayList<>();
    new PacketWriter(0, packets::add).flush();
    assertThat(packets).isEmpty();
  }

  /** Like Giraph, this reads every message into one reused object. */
  private static BlockMessage deliverShuffled(List<Packet> packets) throws IOException {
    Collections.shuffle(packets, new Random(7));
    PacketCombiner combiner = new PacketCombiner();
    BlockMessage gathered = combiner.createInitialMessage();
    BlockMessage arrived = new BlockMessage();
    for (Packet packet : packets) {
      ByteArrayOutputStream wire = new ByteArrayOutputStream();
      new BlockMessage().add(packet).write(new DataOutputStream(wire));
      arrived.readFields(new DataInputStream(new ByteArrayInputStream(wire.toByteArray())));
      combiner.combine(new IntWritable(0), gathered, arrived);
    }
    return gathered;
  }

  private static void writeValues(Random random, PacketWriter out) {
    for (int i = 0; i < VALUES; i++) {
      out.writeInt(random.nextInt());
      out.writeVarLong(random.nextLong() >>> (1 + random.nextInt(63)));
      out.writeId(VertexId.of(IDS.get(random.nextInt(IDS.size()))), random.nextInt(4));
      out.writeLong(random.nextLong());
      out.writeDouble(random.nextGaussian());
    }
  }

  private static void assertValues(Random random, PacketReader in) {
    VertexId id = new VertexId();
    for (int i = 0; i < VALUES; i++) {
      assertThat(in.readInt()).isEqualTo(random.nextInt());
      assertThat(in.readVarLong()).isEqualTo(random.nextLong() >>> (1 + random.nextInt(63)));
      int tag = in.readTaggedId(id);
      assertThat(id).hasToString(IDS.get(random.nextInt(IDS.size())));
      assertThat(tag).isEqualTo(random.nextInt(4));
      assertThat(in.readLong()).isEqualTo(random.nextLong());
      assertThat(in.readDouble()).isEqualTo(random.nextGaussian());
    }
  }
}
