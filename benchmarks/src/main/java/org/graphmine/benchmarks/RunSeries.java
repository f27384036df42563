package org.graphmine.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The runs of one contender at one task. */
final class RunSeries {
  private record Run(Measurement cost, double computeSeconds) {}

  private final Contender contender;
  private final Workload task;
  private final Path edges;
  private final Score.Rules rules;
  private final List<Run> runs = new ArrayList<>();
  private Optional<Answer> answer = Optional.empty();
  private JsonNode summary = MissingNode.getInstance();

  RunSeries(Contender contender, Workload task, Path edges, Score.Rules rules) {
    this.contender = contender;
    this.task = task;
    this.edges = edges;
    this.rules = rules;
  }

  /** Completes them a round at a time, so that a machine whose speed drifts treats them alike. */
  static void alternate(Collection<RunSeries> all) throws IOException, InterruptedException {
    while (!all.stream().allMatch(RunSeries::isComplete)) {
      for (RunSeries series : all) {
        if (!series.isComplete()) {
          series.runOnce();
        }
      }
    }
  }

  private boolean isComplete() {
    return !runs.isEmpty()
        && (!runs.get(0).cost.finished()
            || runs.size() >= rules.runs()
            || runs.stream().mapToDouble(run -> run.cost.seconds()).sum() >= rules.budget());
  }

  private void runOnce() throws IOException, InterruptedException {
    Benchmark.emptyScratch();
    List<String> command = new ArrayList<>(rules.prefix());
    command.addAll(contender.command(task, edges, Score.FOLDER));
    // A contender that has finished once may finish again.
    double limit = runs.isEmpty() ? rules.limit() : Double.POSITIVE_INFINITY;
    Measurement cost = Measurement.within(limit, new ProcessBuilder(command));
    if (!cost.finished()) {
      runs.add(new Run(cost, Double.NaN));
      return;
    }
    runs.add(new Run(cost, contender.computeSeconds(task, cost, Score.FOLDER)));
    if (answer.isEmpty() && contender.writesRows()) {
      Answer rows = Answer.in(Score.FOLDER, task.column);
      answer = Optional.of(task.isGrouping() ? rows.relabelled() : rows);
    }
    if (contender.isOurs()) {
      summary = Benchmark.Result.at(Score.FOLDER, cost).summary();
    }
  }

  Score score() {
    Measurement first = runs.get(0).cost;
    return new Score(
        first.finished() ? runs.size() : 0,
        Benchmark.median(runs, run -> run.cost.seconds()),
        Benchmark.median(runs, Run::computeSeconds),
        Benchmark.median(runs, run -> run.cost.peakGigabytes()),
        answer,
        first.output(),
        summary);
  }
}
