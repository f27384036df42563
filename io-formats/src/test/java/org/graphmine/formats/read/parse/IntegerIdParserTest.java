package org.graphmine.formats.read.parse;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerIdParserTest {
  private final VertexId id = new VertexId();

  @Test
  void aNumberOfAnyLengthEndsAtAnyNonDigit() {
    Random random = new Random(1);
    for (int length = 1; length <= 18; length++) {
      long lowest = Long.parseLong("1" + "0".repeat(length - 1));
      for (int stop = '9' + 1; stop < 256 + '0'; stop++) {
        long value = random.nextLong(lowest, 10 * lowest);
        assertThat(IntegerIdParser.read(buffer(Long.toString(value), stop), 0, id))
            .isEqualTo(length);
        assertThat(id.number()).isEqualTo(value);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "-1", "+1", "00", "007", "012345678", "9999999999999999999"})
  void anyOtherSpellingIsLeftToTheCaller(String text) {
    assertThat(IntegerIdParser.read(buffer(text, '\n'), 0, id)).isNegative();
  }

  /** The text and a byte, with stale digits behind them. */
  private static byte[] buffer(String text, int stop) {
    byte[] bytes = Arrays.copyOf(text.getBytes(US_ASCII), text.length() + Long.BYTES);
    Arrays.fill(bytes, text.length(), bytes.length, (byte) '7');
    bytes[text.length()] = (byte) stop;
    return bytes;
  }
}
