package org.graphmine.engine.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.hadoop.io.DataInputBuffer;
import org.apache.hadoop.io.DataOutputBuffer;
import org.junit.jupiter.api.Test;

class TotalsTest {
  @Test
  void sumsAndOtherValuesCrossTheWireIntoAReusedObject() throws IOException {
    Totals sent =
        new Totals()
            .add("long", Long.MIN_VALUE)
            .add("double", 0.1)
            .merge("sizes", Histogram.of(new long[] {3, 3, 9}));
    DataOutputBuffer out = new DataOutputBuffer();
    sent.write(out);
    DataInputBuffer in = new DataInputBuffer();
    in.reset(out.getData(), out.getLength());

    Totals received = new Totals().add("long", 5L).add("stale", 1L);
    received.readFields(in);

    assertThat(in.available()).isZero();
    assertThat(received.has("stale")).isFalse();
    assertThat(received.getLong("long")).isEqualTo(Long.MIN_VALUE);
    assertThat(received.getDouble("double")).isEqualTo(0.1);
    assertThat(received.get("sizes", Histogram.class).count()).isEqualTo(3);
  }
}
