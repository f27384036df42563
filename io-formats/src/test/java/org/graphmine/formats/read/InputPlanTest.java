package org.graphmine.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputPlanTest {
  private final InputFixtures inputs;

  InputPlanTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @Test
  void aFolderIsReadInNameOrderWithoutHiddenAndMarkerFiles() throws IOException {
    inputs.file("graph/part-1.gz", InputFixtures.gzip("3 4\n"));
    inputs.file("graph/part-0", "1 2");
    inputs.file("graph/part-2", "");
    inputs.file("graph/sub/part-0", "5 6\n");
    inputs.file("graph/_SUCCESS", "8 8\n");
    inputs.file("graph/.part-0.crc", "9 9\n");
    InputPlan plan = InputFixtures.plan(inputs.at("graph"));
    for (int bytes = 1; bytes <= 5; bytes++) {
      assertThat(InputFixtures.records(plan.splitsOf(bytes))).containsExactly("1>2", "3>4", "5>6");
    }
  }

  @Test
  void onlyTheEdgeListOfAGeneratedFolderIsRead() throws IOException {
    inputs.file("graph/edges.txt", "1 2\n");
    inputs.file("graph/summary.json", "{\n}\n");
    assertThat(InputFixtures.records(inputs.at("graph"))).containsExactly("1>2");
  }

  @Test
  void anErrorInAFolderNamesTheFile() throws IOException {
    inputs.file("graph/a", "1 2\n");
    inputs.file("graph/b", "1 2\n3 4\n5\n");
    assertThatThrownBy(() -> InputFixtures.records(inputs.at("graph")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("graph/b:3: ");
  }

  @ParameterizedTest
  @CsvSource({
    "'# Undirected graph: ca-GrQc.txt', true",
    "'% sym unweighted', true",
    "'# Directed graph: web.txt', false",
    "'% asym unweighted', false",
    "'% symbols of chemistry', false",
    "'# Not an undirected graph', false"
  })
  void theHeaderAndNotTheFileNameGivesTheDirection(String header, boolean undirected)
      throws IOException {
    assertThat(InputFixtures.plan(inputs.file("undirected.txt", header + "\n1 2\n")).undirected())
        .isEqualTo(undirected);
  }

  @Test
  void theUndirectedOptionOverrulesTheHeader() throws IOException {
    NamedLocation file = inputs.file("a", "# Directed graph\n1 2\n");
    assertThat(InputPlan.of(List.of(file), new ReadOptions().undirected(true)).undirected())
        .isTrue();
  }

  @Test
  void theHeaderOfOnePartAppliesToAll() throws IOException {
    assertThat(
            InputFixtures.plan(
                    inputs.file("a", "# Undirected graph\n1 2\n"), inputs.file("b", "3 4\n"))
                .undirected())
        .isTrue();
  }

  @Test
  void headersThatContradictEachOtherAreRefused() throws IOException {
    NamedLocation one = inputs.file("one.txt", "# Undirected graph\n1 2\n");
    NamedLocation other = inputs.file("other.txt", "# Directed graph\n3 4\n");
    assertThatThrownBy(() -> InputFixtures.plan(one, other))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("one.txt", "other.txt", "--undirected");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n", "# only a comment\n", "\ufeff"})
  void aFileWithoutEdgesIsRefused(String text) throws IOException {
    NamedLocation file = inputs.file("edges.txt", text);
    assertThatThrownBy(() -> InputFixtures.plan(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("edges.txt: no edges");
  }

  @Test
  void aMissingFileIsRefusedByName() {
    assertThatThrownBy(() -> InputFixtures.plan(inputs.at("gone.txt")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("gone.txt: no such file");
  }
}
