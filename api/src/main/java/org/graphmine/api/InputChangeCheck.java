package org.graphmine.api;

import java.util.ArrayList;
import java.util.List;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.Summary;

/**
 * Ends a run whose input has changed before its result is published. The client checks, since the
 * tasks on a cluster may see only an upload.
 */
final class InputChangeCheck {
  private final List<InputPlan> plans = new ArrayList<>();

  /** Adds an input to those that are checked, and returns it. */
  InputPlan watch(InputPlan plan) {
    plans.add(plan);
    return plan;
  }

  /** The work, followed by the check. A change is also the likeliest cause of a failure. */
  Work after(Work work) {
    return run -> {
      Summary summary;
      try {
        summary = work.doIn(run);
      } catch (BadInputException | RunFailedException fault) {
        plans.forEach(InputPlan::checkUnchanged);
        throw fault;
      }
      plans.forEach(InputPlan::checkUnchanged);
      return summary;
    };
  }
}
