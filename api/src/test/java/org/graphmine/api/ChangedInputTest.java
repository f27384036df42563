package org.graphmine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.computations.components.Components;
import org.graphmine.formats.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangedInputTest {
  private final Path folder;
  private final Path edges;

  ChangedInputTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    this.edges = Files.writeString(folder.resolve("edges.txt"), "1 2\n3 4\n");
    assertThat(edges.toFile().setLastModified(1000)).isTrue();
  }

  @Test
  void aFileRewrittenAtTheSameSizeEndsTheRunAndLeavesNoResult() {
    Graphmine graph = changedAtStart(() -> write("1 2\n2 3\n"));

    assertThatThrownBy(() -> graph.run(folder.resolve("out").toString(), new Components()))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(edges + ": was modified during the run.");
    assertThat(folder.toFile().list()).containsExactly("edges.txt");
  }

  @Test
  void aFileCutShortEndsARunInMemory() {
    assertThatThrownBy(() -> changedAtStart(() -> write("1 2\n")).compute(new Components()))
        .hasMessageStartingWith(edges + ": changed from 8 to 4 bytes during the run.");
  }

  @Test
  void aRemovedFileEndsTheRun() {
    assertThatThrownBy(() -> changedAtStart(edges.toFile()::delete).compute(new Components()))
        .hasMessageStartingWith(edges + ": was removed during the run.");
  }

  private Graphmine changedAtStart(Runnable change) {
    return Graphmine.graph(edges.toString())
        .onProgress(
            progress -> {
              if (progress.phase().equals("start")) {
                change.run();
              }
            });
  }

  private void write(String text) {
    try {
      Files.writeString(edges, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
