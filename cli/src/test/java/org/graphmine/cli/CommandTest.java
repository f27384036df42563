package org.graphmine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.testing.Exit;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command promises about its output, its exit status and its result folder. */
class CommandTest {
  /** The bad line lies beyond what the command looks at before it starts the job. */
  private static final String BAD_AT_THE_END = "1000000 2000000\n".repeat(100_000) + "3\n";

  private final Path folder;
  private final InProcessCommand graphmine;

  CommandTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    this.graphmine = new InProcessCommand(folder);
    Files.writeString(folder.resolve("edges.txt"), "1 2\n");
  }

  @Test
  void aRunIsDirectByDefaultAndShowsEachPhase() throws IOException {
    Exit exit = graphmine.run("analyze ./edges.txt -o ./out").assertSucceeded();

    TestResult result = TestResult.read(folder.resolve("out"));
    assertThat(result.text("run.mode")).isEqualTo("direct");
    assertThat(result.text("run.engine")).isEqualTo("block");
    assertThat(result.count("run.workers")).isOne();
    assertThat(result.count("run.remote_bytes")).isZero();
    assertThat(exit.err()).containsSubsequence("start", "write");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("vertices.tsv", "summary.json", "report.html", "run.log");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--engine block", "--seed 7", "--verbose"})
  void optionsThatGiraphIsNotNeededForKeepTheRunDirect(String option) throws IOException {
    assertThat(graphmine.result("degrees ./edges.txt " + option).text("run.mode"))
        .isEqualTo("direct");
  }

  @Test
  void aFailedReadIsNotBlamedOnTheResultAndNamesItsFile() {
    assertThat(Main.explain(new UncheckedIOException(new AccessDeniedException("/data/costs"))))
        .isEqualTo(
            "graphmine: a file could not be read or written: /data/costs: permission denied.");
  }

  @Test
  void aBadLineIsReportedByFileAndLineAndLeavesNothing() throws IOException {
    Files.writeString(folder.resolve("edges.txt"), BAD_AT_THE_END);

    Exit exit = graphmine.run("degrees ./edges.txt --quiet -o ./out");
    assertThat(exit.assertFailedWith(2)).startsWith(graphmine.path("edges.txt") + ":100001: ");
    assertThat(exit.err()).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("edges.txt");
  }

  @ParameterizedTest
  @CsvSource({
    "degrees ./gone.txt, gone.txt: no such file",
    "pagerank ./edges.txt --damping 2, damping",
    "degrees ./edges.txt --workers 0, worker",
    "pagernak ./edges.txt, pagerank",
    "rwr ./edges.txt --from 1 --from nobody, 'nobody'' is not a vertex'",
    "triangles ./edges.txt --keep 0.5, choose one with --method",
    "triangles ./edges.txt --method wedges --keep 0.5, --keep is for",
    "triangles ./edges.txt --method hybrid --keep 0.5, needs --samples too",
    "triangles ./edges.txt --method sparsify --keep 0.5 --error 0.1, not both",
    "triangles ./edges.txt --method sparsify --keep 0, above 0"
  })
  void badUsageExitsWithTwoAndSaysWhatIsWrong(String arguments, String hint) {
    Exit exit = graphmine.run(arguments + " -o ./out");

    exit.assertFailedWith(2);
    assertThat(exit.err()).contains(hint);
    assertThat(folder.toFile().list()).containsExactly("edges.txt");
  }

  @Test
  void aPartitionWithoutIdsIsNotGuessedOntoAnEdgeList() throws IOException {
    Files.writeString(folder.resolve("edges.part.2"), "0\n1\n");

    assertThat(
            graphmine
                .run("degrees ./edges.txt --partitioner ./edges.part.2 -o ./out")
                .assertFailedWith(2))
        .startsWith(graphmine.path("edges.part.2") + ": names no vertices");
  }

  @Test
  void anEarlierResultIsReplacedOnlyWithOverwriteAndOnlyBySuccess() throws IOException {
    Path edges = folder.resolve("out/edges.txt");
    graphmine.run("generate rmat --scale 3 -o ./out").assertSucceeded();
    String earlier = Files.readString(edges);

    assertThat(graphmine.run("generate rmat --scale 4 -o ./out").assertFailedWith(2))
        .contains("--overwrite");
    Files.writeString(folder.resolve("edges.txt"), BAD_AT_THE_END);
    assertThat(graphmine.run("degrees ./edges.txt -o ./out --overwrite").assertFailedWith(2))
        .startsWith(graphmine.path("edges.txt") + ":");
    assertThat(edges).hasContent(earlier);

    graphmine.run("generate rmat --scale 4 -o ./out --overwrite").assertSucceeded();
    assertThat(Files.readString(edges)).hasLineCount(1 + (16 << 4));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("edges.txt", "out");
  }

  @Test
  void overwriteSparesAFolderThatIsNoResult() throws IOException {
    Path notes = Files.createFile(Files.createDirectory(folder.resolve("out")).resolve("notes"));

    assertThat(graphmine.run("generate rmat --scale 3 -o ./out --overwrite").assertFailedWith(2))
        .contains("not a graphmine result");
    assertThat(notes).exists();
  }

  @Test
  void anOutputThatCannotBeMadeIsRefusedBeforeAnyWork() {
    assertThat(graphmine.run("degrees ./edges.txt -o ./edges.txt/out").assertFailedWith(2))
        .startsWith(graphmine.path("edges.txt/out") + ": cannot be written");
    assertThat(folder.resolve("edges.txt")).hasContent("1 2");
  }
}
