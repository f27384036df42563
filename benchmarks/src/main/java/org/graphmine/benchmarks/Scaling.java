package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** How graphmine fares with ten times the edges, and on two cores against one. */
record Scaling(Path small, Path large, Score.Rules rules) {
  private record Row(Workload task, Score oneCore, Score twoCores) {
    double disagreement() {
      return oneCore.answer().orElseThrow().distanceTo(twoCores.answer().orElseThrow());
    }

    double speedUp() {
      return oneCore.computeSeconds() / twoCores.computeSeconds();
    }
  }

  private record Pair(Row small, Row large) {}

  void measure(Set<Workload> tasks, Benchmark judge) throws IOException, InterruptedException {
    System.out.println();
    System.out.println(
        "| task | text, MB | whole process, s | memory, GB | computing, s | on one core, s |"
            + " speed-up | whole process on one core, s |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
    List<Pair> pairs = new ArrayList<>();
    for (Workload task : tasks) {
      pairs.add(new Pair(row(task, small), row(task, large)));
    }
    System.out.println();
    for (Pair pair : pairs) {
      Workload task = pair.small.task;
      Score before = pair.small.twoCores;
      Score after = pair.large.twoCores;
      // Triangles grow faster than the edges, and have no target.
      if (task != Workload.TRIANGLES) {
        judge.atMost(task + ", growth of time", after.timesAsLongAs(before), 13);
        judge.atMost(task + ", growth of memory", after.gigabytes() / before.gigabytes(), 11);
      }
      judge.atMost(
          task + ", L1 distance of one core's answer, large graph",
          pair.large.disagreement(),
          1e-9);
      judge.atLeast(task + ", two cores over one, small graph", pair.small.speedUp(), 1.7);
      judge.atLeast(task + ", two cores over one, large graph", pair.large.speedUp(), 1.7);
    }
  }

  private Row row(Workload task, Path edges) throws IOException, InterruptedException {
    Score two = Score.of(Contender.GRAPHMINE, task, edges, rules.onCores(2));
    Score one = Score.of(Contender.GRAPHMINE, task, edges, rules.onCores(1));
    Row row = new Row(task, one, two);
    System.out.printf(
        "| %s | %,.0f | %.1f | %.2f | %.2f | %.2f | %.2f | %.1f |%n",
        task,
        Files.size(edges) / 1e6,
        two.seconds(),
        two.gigabytes(),
        two.computeSeconds(),
        one.computeSeconds(),
        row.speedUp(),
        one.seconds());
    return row;
  }
}
