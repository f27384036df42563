package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A result that cannot be written leaves the earlier one alone. */
class FailedWriteIT {
  @TempDir Path folder;

  @Test
  void aDiskThatFillsUpLosesNoEarlierResult() throws IOException {
    Files.writeString(folder.resolve("small.txt"), "1 2\n");
    TestGraph.directed().path("a-rather-long-name-", 100_000).writeTo(folder.resolve("large.txt"));
    Graphmine.in(folder).run("degrees small.txt -o out").assertSucceeded();
    String earlier = Files.readString(folder.resolve("out/vertices.tsv"));
    // A limit on the size of files fails a write as a full disk does, and needs no privileges.
    Graphmine cramped =
        new Graphmine(
            folder,
            List.of(
                "bash", "-c", "ulimit -f 512; exec \"$0\" \"$@\"", Graphmine.LAUNCHER.toString()));

    assertThat(cramped.run("degrees large.txt -o out --overwrite").assertFailedWith(1))
        .contains("File too large");
    assertThat(folder.resolve("out/vertices.tsv")).hasContent(earlier);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("small.txt", "large.txt", "out");
  }

  @Test
  void anOutputThatCannotBeMadeIsRefusedBeforeAnyWork() throws IOException {
    Files.writeString(folder.resolve("edges.txt"), "1 2\n");

    assertThat(Graphmine.in(folder).run("degrees edges.txt -o edges.txt/out").assertFailedWith(2))
        .startsWith("edges.txt/out: cannot be written");
    assertThat(folder.resolve("edges.txt")).hasContent("1 2");
  }
}
