package org.graphmine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.testing.Exit;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command says when a run does not fit in memory, and how early. */
class MemoryLimitsTest {
  private final Path folder;
  private final InProcessCommand graphmine;

  MemoryLimitsTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    this.graphmine = new InProcessCommand(folder);
    TestGraph.directed().pairs(1).writeTo(folder.resolve("edge.txt"));
  }

  @Test
  void sketchesThatWillNotFitEndTheRunBeforeItsFirstAnalysis() throws IOException {
    TestGraph.directed().pairs(50_000).writeTo(folder.resolve("pairs.txt"));

    Exit exit = graphmine.run("analyze ./pairs.txt --registers 1024 --memory 100m -o ./out");

    assertThat(exit.assertFailedWith(1))
        .contains("will not fit", "--memory", "--registers")
        .doesNotContain("worker");
    assertThat(exit.err()).doesNotContain("degrees", "pagerank");
  }

  @Test
  void aDirectRunThatRunsOutOfMemorySpeaksOfNoWorker() throws IOException {
    Files.writeString(folder.resolve("repeats.txt"), "1 2\n".repeat(5_000_000));

    assertThat(graphmine.run("degrees ./repeats.txt --memory 32m -o ./out").assertFailedWith(1))
        .contains("the run ran out of memory", "32 MiB")
        .doesNotContain("worker");
  }

  @Test
  void aHeapThatJavaCannotStartWithIsNamed() {
    assertThat(graphmine.run("degrees ./edge.txt --memory 999999t -o ./out").assertFailedWith(2))
        .contains("cannot start with a heap of", "this machine has", "--memory");
    assertThat(folder.toFile().list()).containsExactly("edge.txt");
  }
}
