package org.graphmine.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.graphmine.formats.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManyPartsTest {
  private final InputFixtures inputs;
  private final List<String> written = new ArrayList<>();
  private final Random random = new Random(1);

  ManyPartsTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "source,target\n"})
  void smallFilesShareSplitsAndAreReadInOrder(String header) throws IOException {
    for (int part = 0; part < 300; part++) {
      inputs.file("graph/part-%03d".formatted(part), header + rows(","));
    }

    List<Split> splits = InputFixtures.plan(inputs.at("graph")).splits(2);

    assertThat(splits).hasSizeBetween(2, 4);
    assertThat(InputFixtures.records(splits)).isEqualTo(written);
  }

  @Test
  void aPartOfAnotherShapeGetsItsOwnLayoutAndIsCounted() throws IOException {
    inputs.file("graph/part-0", rows(" "));
    inputs.file("graph/part-1", rows(" "));
    inputs.file("graph/part-2", rows(","));
    inputs.file("graph/part-3", "source,target\n" + rows(","));
    inputs.file("graph/part-4", rows(","));
    List<Split> splits = InputFixtures.plan(inputs.at("graph")).splits(1);

    assertThat(InputFixtures.records(splits)).isEqualTo(written);
    try (EdgeCursor cursor = splits.get(0).open()) {
      while (cursor.next()) {
        // Only the counts are wanted.
      }
      assertThat(cursor.counts().arcs()).isEqualTo(written.size());
    }
  }

  @Test
  void aBadLineInALaterFileOfASplitIsReportedByItsOwnFileAndLine() throws IOException {
    inputs.file("graph/part-0", rows(" "));
    inputs.file("graph/part-1", rows(" ").repeat(10) + "7\n");

    assertThatThrownBy(
            () -> InputFixtures.records(InputFixtures.plan(inputs.at("graph")).splits(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("graph/part-1:301:");
  }

  @Test
  void aFileThatListsEdgesTwiceSharesNoSplitWithOneThatDoesNot() throws IOException {
    InputPlan plan =
        InputFixtures.plan(inputs.file("a.metis", "3 2\n2\n1 3\n2\n"), inputs.file("b", "1 3\n"));

    assertThat(plan.splits(1)).map(Split::leavesOutReverseArcs).containsExactly(false, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2\n", "1 2\n3", "1 2\n3 4\n5 6\n"})
  void aReaderRefusesAFileWhoseSizeHasChanged(String later) throws IOException {
    InputPlan plan = InputFixtures.plan(inputs.file("edges", "1 2\n3 4\n"));
    inputs.file("edges", later);

    assertThatThrownBy(() -> InputFixtures.records(plan.splits(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("edges: changed from 8 to " + later.length() + " bytes");
  }

  private String rows(String separator) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 30; row++) {
      String edge = random.nextInt(100_000) + ">" + random.nextInt(100_000);
      written.add(edge);
      text.append(edge.replace(">", separator)).append('\n');
    }
    return text.toString();
  }
}
