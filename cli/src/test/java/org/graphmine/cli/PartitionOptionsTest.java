package org.graphmine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionOptionsTest {
  @ParameterizedTest
  @CsvSource({
    "partition g --parts 2 --method multilevel --order bfs, --order does not apply to --method"
        + " multilevel",
    "partition g --parts 2 --method hash --passes 2, --passes does not apply to --method hash",
    "partition g --parts 2 --method ldg --gamma 2, --gamma does not apply to --method ldg",
    "partition g --parts 2 --method distributed --order bfs, degree or random order only",
    "partition g --parts 2 --method fenel, there is no method 'fenel'",
    "partition g --parts 2 --passes 0, at least one pass",
    "partition g --parts 2 --gamma 0.5, gamma must be from 1",
    "compare g --methods hash --orders bfs, --orders does not apply"
  })
  void refusesAnOptionBeforeReadingAnything(String line, String message) {
    String[] arguments = line.split(" ");
    StringWriter err = new StringWriter();
    assertThat(Main.commandLine(arguments).setErr(new PrintWriter(err)).execute(arguments))
        .isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }
}
