package org.graphmine.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.engine.run.StandaloneTask;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.Summary;

/** Checks a list of tasks, and turns it into the jobs that compute it. */
final class WorkPlanner {
  /** Plans the reading of the graph: with times and as undirected, or else as the user said. */
  interface Inputs {
    InputPlan plan(boolean withTimes);
  }

  private WorkPlanner() {}

  /** Each of the tasks is a {@link BlockAnalysis}, or the only one is a {@link StandaloneTask}. */
  static Work plan(List<?> tasks, Inputs inputs, PlacementChoice placement, RunOptions options) {
    checkArgument(!tasks.isEmpty(), "there is nothing to compute");
    if (tasks.size() == 1 && tasks.get(0) instanceof StandaloneTask<?> task) {
      return task.plan(() -> inputs.plan(false), options);
    }
    List<BlockAnalysis> analyses = new ArrayList<>();
    for (Object task : tasks) {
      checkArgument(
          task instanceof BlockAnalysis,
          "%s cannot share a job with other tasks. Compute it on its own",
          task.getClass().getSimpleName());
      analyses.add((BlockAnalysis) task);
    }
    checkArgument(
        analyses.stream().map(BlockAnalysis::name).distinct().count() == analyses.size(),
        "two analyses have the same name");
    List<BlockAnalysis> timed = analyses.stream().filter(BlockAnalysis::needsTimes).toList();
    analyses.removeAll(timed);
    if (timed.isEmpty() || analyses.isEmpty()) {
      return placement.analyse(
          inputs.plan(!timed.isEmpty()), timed.isEmpty() ? analyses : timed, options);
    }
    return afterTimedJob(
        placement.analyse(inputs.plan(false), analyses, options), inputs.plan(true), timed);
  }

  /** Edges with times need a job of their own. It goes first, so that a bad time fails early. */
  private static Work afterTimedJob(Work mainJob, InputPlan input, List<BlockAnalysis> timed) {
    return run -> {
      Summary ofTimed = run.analyse(input, timed, HashPlacement.INSTANCE, run.scratch("timed.tsv"));
      Summary summary = mainJob.doIn(run);
      for (BlockAnalysis analysis : timed) {
        for (String key : List.of(analysis.name(), RunStatistics.PHASES + "." + analysis.name())) {
          summary.put(key, requireNonNull(ofTimed.find(key)));
        }
      }
      return summary;
    };
  }
}
