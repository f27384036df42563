package org.graphmine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VertexIdTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 7, -7, 1L << 31, Long.MAX_VALUE, Long.MIN_VALUE})
  void theUsualSpellingOfALongIsThatNumber(long value) {
    VertexId id = VertexId.of(Long.toString(value));
    assertThat(id.isNumber()).isTrue();
    assertThat(id.number()).isEqualTo(value);
    assertThat(id).isEqualTo(VertexId.of(value)).hasSameHashCodeAs(VertexId.of(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007",
        "+7",
        "-07",
        "-0",
        "00",
        "9223372036854775808",
        "-9223372036854775809",
        "9999999999999999999",
        "-9999999999999999999",
        "18446744073709551623"
      })
  void anyOtherIntegerKeepsItsSpellingAndEqualsNoNumber(String text) {
    VertexId id = VertexId.of(text);
    assertThat(id.isNumber()).isFalse();
    assertThat(id.isInteger()).isTrue();
    assertThat(id).hasToString(text).isNotEqualTo(VertexId.of(new BigInteger(text).longValue()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "+", "--1", "1.0", "1e3", "7a", "1/", "1:", "٧"})
  void textThatOnlyResemblesAnIntegerIsNotOne(String text) {
    assertThat(VertexId.of(text).isInteger()).isFalse();
    assertThat(VertexId.of(text)).hasToString(text);
  }

  @Test
  void aCopyOutlivesTheReuseOfItsOriginal() {
    VertexId original = VertexId.of("alice");
    VertexId copy = original.copy();
    original.set(VertexId.of("bob"));
    assertThat(copy).hasToString("alice");
  }

  @Test
  void idsComeBackFromTheirWritableFormIntoOneReusedId() throws IOException {
    Random random = new Random(1);
    List<String> texts =
        new ArrayList<>(
            List.of(
                "x".repeat(70_000),
                "",
                "-1",
                "-2",
                "2147483647",
                "2147483648",
                "-2147483649",
                Long.toString(Long.MIN_VALUE)));
    Stream.generate(() -> RandomIds.any(random)).limit(5000).forEach(texts::add);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String text : texts) {
      VertexId.of(text).write(new DataOutputStream(bytes));
    }

    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    VertexId reused = new VertexId();
    for (String text : texts) {
      reused.readFields(in);
      assertThat(reused).hasToString(text).isEqualTo(VertexId.of(text));
      assertThat(reused.hash(5)).isEqualTo(VertexId.of(text).hash(5));
    }
    assertThat(in.available()).isZero();
  }
}
