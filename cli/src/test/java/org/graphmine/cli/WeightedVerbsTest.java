package org.graphmine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphmine.testing.Exit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightedVerbsTest {
  @TempDir Path folder;
  private InProcessCommand command;

  /** A ring of four, whose best halves cut its two light edges; and a path of weighted vertices. */
  @BeforeEach
  void writeGraphs() throws IOException {
    command = new InProcessCommand(folder);
    Files.writeString(folder.resolve("ring.txt"), "1 2 0.25\n2 3 9\n3 4 0.5\n4 1 9\n");
    Files.writeString(folder.resolve("path.graph"), "4 3 10\n3 2\n1 1 3\n1 2 4\n1 3\n");
    Files.writeString(folder.resolve("costs"), "0 4\n4 0\n");
    Files.writeString(folder.resolve("parts"), "0\n1\n1\n1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          partition ./ring.txt --parts 2 | the cut weight is 0.75 (4.00% of all edge weight)
          partition ./ring.txt --parts 2 --balance edges | the cut weight is 0.75
          partition ./ring.txt --parts 2 --costs ./costs --passes 5 | the cut costs 3.00000
          evaluate ./path.graph --partition ./parts | the heaviest part has 1.000 times the mean in vertex weight
          compare ./ring.txt --parts 2 --methods multilevel --no-metis | cut weight vertex weight
          """)
  void showsTheWeights(String line, String printed) {
    Exit exit = command.run(line + " --weighted -o ./out");

    exit.assertSucceeded();
    assertThat(exit.out()).contains(printed);
    assertThat(folder.resolve("out/report.html")).content().contains("cut weight");
  }

  @Test
  void theComparisonGetsColumnsForTheWeights() throws IOException {
    command
        .run("compare ./ring.txt --parts 2 --methods multilevel --no-metis --weighted -o ./out")
        .assertSucceeded();

    List<String> lines = Files.readAllLines(folder.resolve("out/compare.csv"));
    assertThat(lines.get(0))
        .endsWith(
            "cut_weight,cut_weight_sd,cut_weight_fraction,cut_weight_fraction_sd,max_weight_load,max_weight_load_sd");
    assertThat(lines.get(1)).endsWith(",0.75,0.0,0.04,0.0,1.0,0.0");
  }

  @ParameterizedTest
  @CsvSource({
    "partition ./ring.txt --parts 2 --method distributed, distributed Fennel cannot use weights",
    "partition ./path.graph --parts 2 --balance edges, cannot be balanced by both",
    "partition ./path.graph --parts 2 --skip-bad-lines, needs every line of a METIS file",
    "compare ./path.graph --parts 3, vertex 1 weighs 3",
    "pagerank ./path.graph, the edges have no weights"
  })
  void refusesWhatDoesNotGoWithWeights(String line, String message) {
    Exit exit = command.run(line + " --weighted -o ./out");

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(message);
  }
}
