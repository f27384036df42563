package org.graphmine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class IdOrderTest {
  private static final Comparator<String> CODE_POINTS =
      Comparator.comparing(text -> text.codePoints().toArray(), Arrays::compare);

  @Test
  void byValueAgreesWithBigIntegerAndBreaksTiesByCodePoint() {
    assertAgrees(
        IdOrder.BY_VALUE,
        Comparator.<String, BigInteger>comparing(BigInteger::new).thenComparing(CODE_POINTS),
        RandomIds::integer);
  }

  @Test
  void byCodePointAgreesWithCodePointsAlsoForNumbersAndSurrogatePairs() {
    assertAgrees(IdOrder.BY_CODE_POINT, CODE_POINTS, RandomIds::any);
  }

  private static void assertAgrees(
      IdOrder order, Comparator<String> oracle, Function<Random, String> ids) {
    Random random = new Random(2);
    for (int pair = 0; pair < 20_000; pair++) {
      String left = ids.apply(random);
      String right = ids.apply(random);
      assertThat(Integer.signum(order.compare(VertexId.of(left), VertexId.of(right))))
          .as("%s against %s", left, right)
          .isEqualTo(Integer.signum(oracle.compare(left, right)));
    }
  }
}
