package org.graphmine.benchmarks;

import static org.graphmine.benchmarks.Contender.GRAPHMINE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How graphmine fares with ten times the edges, and on two cores against one. It reads the
 * generated files, with their loops and repeats.
 *
 * @param scale of the small R-MAT graph
 */
record Scaling(int scale, Set<Baseline> baselines, Score.Rules rules, Benchmark judge) {
  /** What the run on the large graph with two cores is compared with. */
  enum Baseline {
    SMALL_GRAPH,
    ONE_CORE
  }

  // Eight times the vertices, and ten times the edges.
  private static final int FURTHER_SCALE = 3;
  private static final int LARGE_EDGE_FACTOR = 20;

  static Path largeGraph(int scale) throws IOException, InterruptedException {
    return Benchmark.rmat(scale + FURTHER_SCALE, LARGE_EDGE_FACTOR);
  }

  void measure(Set<Workload> tasks) throws IOException, InterruptedException {
    System.out.printf(
        "%n| task | text, MB | cores | whole process, s | computing, s | memory, GB | runs |%n");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    List<Runnable> verdicts = new ArrayList<>();
    for (Workload task : tasks) {
      Optional<Score> small =
          baselines.contains(Baseline.SMALL_GRAPH)
              ? Optional.of(score(task, Benchmark.rmat(scale, 16)).get(0))
              : Optional.empty();
      List<Score> large = score(task, largeGraph(scale));
      // Triangles grow faster than the edges, and have no target.
      if (small.isPresent() && task != Workload.TRIANGLES) {
        verdicts.add(() -> checkGrowth(task, small.get(), large.get(0)));
      }
      if (large.size() > 1) {
        double distance =
            large.get(1).answer().orElseThrow().distanceTo(large.get(0).answer().orElseThrow());
        double speedUp = large.get(1).computeSeconds() / large.get(0).computeSeconds();
        verdicts.add(
            () -> judge.atMost(task + ", L1 distance of one core's answer", distance, 1e-9));
        verdicts.add(() -> judge.atLeast(task + ", two cores over one, large graph", speedUp, 1.7));
      }
      if (task == Workload.PAGERANK) {
        double bytes =
            large.get(0).gigabytes() * 1e9 / ((long) LARGE_EDGE_FACTOR << (scale + FURTHER_SCALE));
        verdicts.add(
            () -> judge.atMost("pagerank, bytes for each arc of the large file", bytes, 12));
      }
    }
    System.out.println();
    verdicts.forEach(Runnable::run);
  }

  private void checkGrowth(Workload task, Score before, Score after) {
    judge.atMost(task + ", growth of time", after.timesAsLongAs(before), 13);
    judge.atMost(task + ", growth of memory", after.gigabytes() / before.gigabytes(), 11);
  }

  /** The score on two cores, and then that on one if it is wanted. */
  private List<Score> score(Workload task, Path edges) throws IOException, InterruptedException {
    List<Integer> cores = baselines.contains(Baseline.ONE_CORE) ? List.of(2, 1) : List.of(2);
    List<RunSeries> series =
        cores.stream()
            .map(count -> new RunSeries(GRAPHMINE, task, edges, rules.onCores(count)))
            .toList();
    RunSeries.alternate(series);
    List<Score> scores = series.stream().map(RunSeries::score).toList();
    for (int at = 0; at < scores.size(); at++) {
      Score score = scores.get(at);
      System.out.printf(
          "| %s | %,.0f | %d | %.2f | %.2f | %.2f | %d |%n",
          task,
          Files.size(edges) / 1e6,
          cores.get(at),
          score.seconds(),
          score.computeSeconds(),
          score.gigabytes(),
          score.runs());
    }
    return scores;
  }
}
