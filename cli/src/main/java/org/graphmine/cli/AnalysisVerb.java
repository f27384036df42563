package org.graphmine.cli;

import java.util.List;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.RunOptions;
import org.graphmine.formats.read.InputPlan;
import picocli.CommandLine.Mixin;

/** A verb that runs some analyses on a graph, as one Giraph job. */
abstract class AnalysisVerb extends Verb {
  @Mixin private InputOptions input;
  @Mixin private JobOptions job;

  abstract List<Analysis> analyses();

  @Override
  final Work prepare(RunOptions options) {
    job.applyTo(options);
    List<Analysis> analyses = analyses();
    InputPlan plan = input.plan();
    return run -> run.analyse(plan, analyses);
  }
}
