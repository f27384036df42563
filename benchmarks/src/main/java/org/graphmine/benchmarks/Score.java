package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The medians of some runs of one contender at one task. Where the first run was stopped, its
 * figures are only lower bounds, and there is no answer.
 */
record Score(
    int runs, double seconds, double computeSeconds, double gigabytes, Optional<Answer> answer) {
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

  private record Lap(Measurement cost, double computeSeconds) {}

  static Score of(Contender contender, Workload task, Path edges, Rules rules)
      throws IOException, InterruptedException {
    List<Lap> laps = new ArrayList<>();
    double spent = 0;
    do {
      Benchmark.emptyScratch();
      List<String> command = new ArrayList<>(rules.prefix);
      command.addAll(contender.command(task, edges, FOLDER));
      // A contender that has finished once may finish again.
      double limit = laps.isEmpty() ? rules.limit : Double.POSITIVE_INFINITY;
      Measurement cost = Measurement.within(limit, new ProcessBuilder(command));
      if (!cost.finished()) {
        return new Score(0, cost.seconds(), Double.NaN, cost.peakGigabytes(), Optional.empty());
      }
      laps.add(new Lap(cost, contender.computeSeconds(task, cost, FOLDER)));
      spent += cost.seconds();
    } while (laps.size() < rules.runs && spent < rules.budget);
    Answer answer = Answer.in(FOLDER, task.column);
    return new Score(
        laps.size(),
        Benchmark.median(laps, lap -> lap.cost.seconds()),
        Benchmark.median(laps, Lap::computeSeconds),
        Benchmark.median(laps, lap -> lap.cost.peakGigabytes()),
        Optional.of(task.isGrouping() ? answer.relabelled() : answer));
  }

  /** How many times as long as another this one took, from start to end. */
  double timesAsLongAs(Score other) {
    return seconds / other.seconds;
  }
}
