package org.graphmine.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GapTest {
  @TempDir Path folder;

  @Test
  void ranksAgreeUpToAFactorButOnlyAtTheTopVertices() throws IOException {
    Answer ranks = answer("1\t0.5\n2\t0.25\n3\t0.125\n");
    assertThat(Gap.rankDistance(ranks, "1:0.25\n2:0.125\n")).isZero();
    assertThat(Gap.rankDistance(ranks, "2:0.25\n1:0.125\n")).isPositive();
    assertThat(Gap.rankDistance(ranks, "2:0.25\n3:0.125\n")).isPositive();
  }

  @Test
  void unusedIdsAreAllowedForAmongTheComponents() throws IOException {
    Answer groups = answer("1\t1\n2\t1\n3\t1\n4\t4\n5\t4\n");
    String output = "Graph has 6 nodes\n1:%d\n4:2\n0:1\nThere are %d components\n";
    assertThat(Gap.componentDistance(groups, output.formatted(3, 3))).isZero();
    assertThat(Gap.componentDistance(groups, output.formatted(4, 3))).isPositive();
    assertThat(Gap.componentDistance(groups, output.formatted(3, 4))).isPositive();
  }

  private Answer answer(String rows) throws IOException {
    Files.writeString(folder.resolve("part-0"), rows);
    return Answer.in(folder);
  }
}
