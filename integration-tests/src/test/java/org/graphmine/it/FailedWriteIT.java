package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result that cannot be written leaves the earlier one alone. */
class FailedWriteIT {
  @TempDir Path folder;

  @ParameterizedTest(name = "options:{0}")
  @ValueSource(strings = {"", " --memory 200m", " --workers 2"})
  void aDiskThatFillsUpLosesNoEarlierResult(String options) throws IOException {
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

    assertThat(cramped.run("degrees large.txt -o out --overwrite" + options).assertFailedWith(1))
        .contains("File too large");
    assertThat(folder.resolve("out/vertices.tsv")).hasContent(earlier);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("small.txt", "large.txt", "out");
  }
}
