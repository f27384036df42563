package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartitionIT {
  @TempDir Path folder;

  /** The 9 million entries alone would take 36 MB as integers. */
  @Test
  @Tag(Graphmine.SLOW)
  void streamsAFileWhoseEdgesExceedTheHeap() throws IOException {
    int clique = 1500;
    try (Writer out = Files.newBufferedWriter(folder.resolve("cliques.adj"))) {
      for (int first = 0; first < 4 * clique; first += clique) {
        StringBuilder members = new StringBuilder();
        for (int vertex = first; vertex < first + clique; vertex++) {
          members.append(' ').append(vertex);
        }
        for (int vertex = first; vertex < first + clique; vertex++) {
          out.append(Integer.toString(vertex)).append(members).append('\n');
        }
      }
    }
    TestResult result =
        Graphmine.in(folder)
            .result(
                "partition cliques.adj --parts 4 --order file --gamma 1 --slack 1 --memory 32m");
    assertThat(result.count("graph.edges")).isEqualTo(4L * clique * (clique - 1) / 2);
    assertThat(result.count("partition.cut_edges")).isZero();
  }

  @Test
  void gpmetisDoesNotOutliveAKilledRun() throws IOException {
    Path started = folder.resolve("pid");
    Path script =
        Files.writeString(
            folder.resolve("gpmetis"),
            "#!/bin/sh\necho $$ > '%s'\nexec sleep 600\n".formatted(started));
    assertThat(script.toFile().setExecutable(true)).isTrue();
    Files.writeString(folder.resolve("edges.txt"), "1 2\n2 3\n");
    String path = "PATH=" + folder + ":" + System.getenv("PATH");
    Graphmine graphmine = Graphmine.in(folder).with(path);
    try (Graphmine.Running running =
        graphmine.start("compare edges.txt --parts 2 --methods hash")) {
      Graphmine.await("gpmetis to start", () -> started.toFile().length() > 0);
      ProcessHandle gpmetis =
          ProcessHandle.of(Long.parseLong(Files.readString(started).strip())).orElseThrow();
      try {
        running.process().destroyForcibly();
        Graphmine.await("gpmetis to end", () -> !gpmetis.isAlive());
      } finally {
        gpmetis.destroyForcibly();
      }
    }
  }
}
