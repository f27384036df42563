package org.graphmine.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The medians of some runs of one contender at one task. Where the first run was stopped, its
 * figures are only lower bounds, and there is no answer.
 *
 * @param answer empty also if the contender writes no rows
 * @param output what its first run printed
 * @param summary graphmine's; a missing node for a peer
 */
record Score(
    int runs,
    double seconds,
    double computeSeconds,
    double gigabytes,
    Optional<Answer> answer,
    String output,
    JsonNode summary) {
  /**
   * How often, and for how long, a contender may run.
   *
   * @param budget once its runs have taken so many seconds together, no further one starts
   * @param limit its first run is stopped after so many seconds
   * @param prefix a command to run it under
   */
  record Rules(int runs, double budget, double limit, List<String> prefix) {
    /** The same without a limit, on the first so many cores. */
    Rules onCores(int cores) {
      return new Rules(
          runs, budget, Double.POSITIVE_INFINITY, List.of("taskset", "-c", "0-" + (cores - 1)));
    }
  }

  /** Where the last run left its result. */
  static final Path FOLDER = Benchmark.SCRATCH.resolve("result");

  static Score of(Contender contender, Workload task, Path edges, Rules rules)
      throws IOException, InterruptedException {
    RunSeries series = new RunSeries(contender, task, edges, rules);
    RunSeries.alternate(List.of(series));
    return series.score();
  }

  boolean finished() {
    return runs > 0;
  }

  /** How many times as long as another this one took, from start to end. */
  double timesAsLongAs(Score other) {
    return seconds / other.seconds;
  }
}
