package org.graphmine.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void dottedKeysNestAndKeepTheirOrder() {
    Summary summary = new Summary().put("z.count", 3).put("a", true).put("z.deep.share", 0.5);
    assertThat(summary.keys()).containsExactly("z", "a");
    assertThat(summary.getLong("z.count")).isEqualTo(3);
    assertThat(summary.getSection("z").getDouble("deep.share")).isEqualTo(0.5);
  }

  @Test
  void aMissingKeyIsNamed() {
    Summary summary = new Summary().put("a", 1);
    assertThat(summary.has("a.b")).isFalse();
    assertThatThrownBy(() -> summary.getLong("graph.edges"))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("graph.edges");
  }

  @Test
  void putAllMergesSectionsAndTheNewcomerWins() {
    Summary summary =
        new Summary()
            .put("run.a", 1)
            .put("run.b", 2)
            .putAll(new Summary().put("run.b", 3).put("run.c", 4));
    assertThat(summary)
        .hasToString(new Summary().put("run.a", 1).put("run.b", 3).put("run.c", 4).toJson());
  }

  @Test
  void theJsonHoldsEveryKindOfValueExactly() throws IOException {
    Summary summary =
        new Summary()
            .put("a.long", Long.MAX_VALUE)
            .put("a.double", 0.1 + 0.2)
            .put("flag", false)
            .put("top", List.of(new Summary().put("vertex", "\"zoë\"\t\\")))
            .put("bins", List.of(List.of(1, 2), List.of()));
    ObjectMapper json = new ObjectMapper();
    assertThat(json.readTree(summary.toJson()))
        .isEqualTo(
            json.readTree(
                """
                {"a": {"long": 9223372036854775807, "double": 0.30000000000000004}, "flag": false,
                 "top": [{"vertex": "\\"zoë\\"\\t\\\\"}], "bins": [[1, 2], []]}
                """));
  }
}
