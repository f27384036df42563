package org.graphmine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeVerbTest {
  private static final String EXAMPLE = "tumour tree ../examples/tumours/events.tsv -o ./out";

  @TempDir Path folder;

  private InProcessCommand command() {
    return new InProcessCommand(folder);
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve("out").resolve(file));
  }

  @Test
  void theExampleGivesItsPlantedTreeAndTheStoredResultGivesTheSamePage() throws IOException {
    command().run(EXAMPLE).assertSucceeded();
    String page = text("report.html");
    Files.delete(folder.resolve("out/report.html"));
    command().run("report ./out").assertSucceeded();

    assertThat(text("tree.dot"))
        .contains(
            "\"root\" -> \"A\"",
            "\"A\" -> \"B\"",
            "\"B\" -> \"C\"",
            "\"A\" -> \"D\"",
            "\"root\" -> \"E\"",
            "\"E\" -> \"F\"");
    assertThat(text("report.html"))
        .isEqualTo(page)
        .contains("The order of events", "Samples by events");
  }

  @Test
  void exactWarnsThatNoiseFlattensTheTree() throws IOException {
    assertThat(command().run(EXAMPLE + " --method exact").out())
        .contains("Most events hang from the root");
    assertThat(text("tree.tsv").lines().skip(1)).hasSize(6).allMatch(row -> row.endsWith("\t"));
  }

  @Test
  void namesStayText() throws IOException {
    Files.writeString(
        folder.resolve("e.tsv"),
        "sample\t007\t</script><i>\"&lt;\\\n<u>\t1\t1\nb\t1\t0\nc\t0\t0\n");

    command().run("tumour tree ./e.tsv --csv --bootstrap 0 -o ./out").assertSucceeded();

    assertThat(text("tree.csv")).contains("\n'007,root,2,");
    assertThat(text("tree.dot")).contains("\"007\" -> \"</script><i>\\\"&lt;\\\\\"", "&amp;lt;");
    assertThat(text("report.html")).doesNotContain("</script><i>", "<u>");
  }

  @Test
  void badInputLeavesNothing() throws IOException {
    Path input = Files.writeString(folder.resolve("e.tsv"), "sample\tA\ns\t0\n");

    assertThat(command().run("tumour tree ./e.tsv -o ./out").status()).isEqualTo(2);
    assertThat(command().run(EXAMPLE + " --top 0").err()).contains("--top must be at least 1");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(input);
    }
  }
}
