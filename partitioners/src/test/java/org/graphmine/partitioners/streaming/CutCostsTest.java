package org.graphmine.partitioners.streaming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.partitioners.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutCostsTest {
  @TempDir Path folder;

  private CutCosts read(String lines) throws IOException {
    Path file = Files.writeString(folder.resolve("costs"), lines.replace('/', '\n'));
    return CutCosts.read(LocalFile.of(file), "costs", 2);
  }

  @Test
  void readsCommasAndComments() throws IOException {
    CutCosts costs = read("# racks/0, 2.5//2.5\t0");
    assertThat(costs.of(0, new int[] {0, 1, 2}, 0, 3, new int[] {0, 1, 1}, Weights.unit(3, 2)))
        .isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "0 1/1, 2: expected 2 costs",
    "0 1, 1: the table ends",
    "0 1/1 0/1 1, 3: a row too many",
    "0 1/2 0, 2: the cost from part 1 to 0",
    "1 1/1 0, 1: an edge inside part 0",
    "0 -1/-1 0, 1: '-1' is not a cost",
    "0 1/NaN 0, 2: 'NaN' is not a cost",
    "0 0/0 0, 2: every cost is 0"
  })
  void refusesABadTableAtItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("costs:" + message);
  }
}
