package org.graphmine.engine.block;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.graphmine.engine.block.csr.EdgeBatch;
import org.graphmine.engine.block.csr.EdgeEnd;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mixes runs with single edges in several streams, and decodes them. */
class RunWriterTest {
  private final Random random = new Random(3);
  private final List<String> expected = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyEndComesBackWithItsIdAndTag(boolean eitherEnd) {
    List<Packet> packets = new ArrayList<>();
    for (int sender = 0; sender < 3; sender++) {
      PacketWriter out = new PacketWriter(sender, packets::add);
      RunWriter runs = new RunWriter(out, EdgeEnd.OUT, EdgeEnd.IN, eitherEnd);
      for (int run = 0; run < 200; run++) {
        writeIntegers(runs, eitherEnd);
        writeNames(runs, eitherEnd);
        VertexId name = VertexId.of(name(random.nextInt(5000)));
        out.writeEdge(name, EdgeEnd.BOTH, VertexId.of(Long.MAX_VALUE), EdgeEnd.NONE);
        expect(name, EdgeEnd.BOTH, VertexId.of(Long.MAX_VALUE), EdgeEnd.NONE);
      }
      out.flush();
      assertThat(out.names()).as("names spelled out").isLessThanOrEqualTo(5000 + 200);
    }

    assertThat(decode(packets)).isEqualTo(expected);
  }

  /** Names of many lengths, of which some differ only in their first or last byte. */
  private static String name(int number) {
    return (char) ('a' + number % 2) + "n".repeat(number / 2 % 25) + number / 50;
  }

  private void writeIntegers(RunWriter runs, boolean eitherEnd) {
    int[] ends = random.ints(2L * random.nextInt(50), 0, 30).toArray();
    for (int at = 0; at < ends.length; at += 2) {
      expectArc(VertexId.of(ends[at]), VertexId.of(ends[at + 1]), eitherEnd);
    }
    runs.writeIntegers(ends, ends.length);
  }

  private void writeNames(RunWriter runs, boolean eitherEnd) {
    int[] numbers = random.ints(0, 5000).distinct().limit(2L * random.nextInt(100)).toArray();
    StringBuilder text = new StringBuilder();
    int[] bounds = new int[2 * numbers.length];
    for (int at = 0; at < numbers.length; at++) {
      bounds[2 * at] = text.length();
      bounds[2 * at + 1] = text.append(name(numbers[at])).length();
      text.append(' ');
      if (at % 2 == 1) {
        expectArc(VertexId.of(name(numbers[at - 1])), VertexId.of(name(numbers[at])), eitherEnd);
      }
    }
    byte[] bytes = Arrays.copyOf(text.toString().getBytes(US_ASCII), text.length() + Long.BYTES);
    runs.writeNames(bytes, bounds, numbers.length);
  }

  private void expectArc(VertexId source, VertexId target, boolean eitherEnd) {
    if (eitherEnd && source.compareTo(target) < 0) {
      expect(source, EdgeEnd.OUT, target, EdgeEnd.NONE);
    } else {
      boolean onlyAtTarget = eitherEnd || source.equals(target);
      expect(target, EdgeEnd.IN, source, onlyAtTarget ? EdgeEnd.NONE : EdgeEnd.OUT);
    }
  }

  private void expect(VertexId first, int firstTag, VertexId second, int secondTag) {
    expected.add(first + "/" + firstTag);
    expected.add(second + "/" + secondTag);
  }

  private static List<String> decode(List<Packet> packets) {
    VertexIndex index = new VertexIndex();
    List<String> decoded = new ArrayList<>();
    int[] ends = new int[EdgeBatch.MAX_ENDS];
    try (ThreadPool threads = new ThreadPool(2)) {
      for (EdgeBatch batch : EdgeDecoder.decode(packets, false, index, threads)) {
        batch.copyTo(ends);
        for (int at = 0; at < batch.ends(); at++) {
          VertexId id = index.get(EdgeEnd.indexOf(ends[at]), new VertexId());
          decoded.add(id + "/" + EdgeEnd.tagOf(ends[at]));
        }
      }
    }
    return decoded;
  }
}
