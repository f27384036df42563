package org.graphmine.cli;

import static com.google.common.base.Preconditions.checkArgument;

import org.graphmine.engine.RunOptions;
import org.graphmine.formats.read.InputPlan;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A verb whose work as a rule runs on one machine, so that some shared options do not apply. */
abstract class OneMachineVerb extends Verb {

  @Mixin private InputOptions input;
  @Mixin private JobOptions job;
  @Spec private CommandSpec command;

  final InputPlan plan(RunOptions options) {
    return input.plan(options);
  }

  /** Takes the options of a job. */
  final void applyJobOptions(RunOptions options) {
    job.applyTo(options);
  }

  /** Takes them, and points out those that only Giraph has use for. */
  final void runOnOneMachine(RunOptions options) {
    applyJobOptions(options);
    noteGiraphOptions(options);
  }

  final void noteGiraphOptions(RunOptions options) {
    if (isGiven("--engine") || options.workers() > 1) {
      note("this runs in one process, so --engine and --workers are not used");
    }
  }

  final boolean isGiven(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  final void refuseUnless(boolean applies, Object subject, String... options) {
    for (String option : options) {
      checkArgument(
          applies || !isGiven(option), "%s does not apply to %s. Leave it out", option, subject);
    }
  }
}
