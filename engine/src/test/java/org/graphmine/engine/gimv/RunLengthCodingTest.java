package org.graphmine.engine.gimv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Loopback;
import org.graphmine.engine.block.PacketReader;
import org.junit.jupiter.api.Test;

class RunLengthCodingTest {
  private static final int WORDS = 4;
  private static final long[] KINDS = {0, -1, 0x8000_0000_0000_0005L};

  /** Every sketch whose words are all zeros, all ones or mixed. */
  private static List<long[]> sketches() {
    return IntStream.range(0, 81)
        .mapToObj(
            code -> IntStream.of(1, 3, 9, 27).mapToLong(unit -> KINDS[code / unit % 3]).toArray())
        .toList();
  }

  @Test
  void aSketchComesBackOverStaleWordsAndLeavesItsNeighboursAlone() {
    for (long[] sketch : sketches()) {
      long[] sent = {-1, sketch[0], sketch[1], sketch[2], sketch[3], -1};
      long[] received = {9, 9, 9, 9, 9, 9, 9};
      PacketReader in = Loopback.send(out -> RunLengthCoding.write(sent, 1, WORDS, out));
      RunLengthCoding.read(in, received, 2, WORDS);
      assertThat(received).containsExactly(9, 9, sketch[0], sketch[1], sketch[2], sketch[3], 9);
      assertThat(in.hasNext()).isFalse();
    }
  }

  @Test
  void aRunCostsAByteAndOnlyMixedWordsAreSent() {
    long[] sketch = new long[43];
    sketch[0] = -1;
    sketch[1] = -1;
    sketch[2] = 5;
    // The 40 words of zeros are too many for one run.
    PacketReader in =
        Loopback.send(
            out -> assertThat(RunLengthCoding.write(sketch, 0, 43, out)).isEqualTo(4 + Long.BYTES));
    long[] received = new long[43];
    RunLengthCoding.read(in, received, 0, 43);
    assertThat(received).isEqualTo(sketch);
    assertThat(in.hasNext()).isFalse();
  }

  @Test
  void theVertexEnginesSketchComesBackIntoAReusedMessage() throws IOException {
    Sketch reused = new Sketch();
    for (long[] words : sketches()) {
      Sketch sent = new Sketch();
      sent.words = words;
      ByteArrayOutputStream wire = new ByteArrayOutputStream();
      sent.write(new DataOutputStream(wire));
      reused.readFields(new DataInputStream(new ByteArrayInputStream(wire.toByteArray())));
      assertThat(reused.words).isEqualTo(words);
    }
  }
}
