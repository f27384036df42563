package org.graphmine.engine.job;

import java.io.IOException;
import org.apache.giraph.conf.DefaultImmutableClassesGiraphConfigurable;
import org.apache.giraph.graph.GraphTaskManager.CheckerIfWorkerShouldFailAfterException;
import org.apache.hadoop.io.Writable;
import org.graphmine.formats.VertexId;

/** Tells the client about a fault in any of Giraph's threads, before the task dies. Internal. */
public final class FaultReporter
    extends DefaultImmutableClassesGiraphConfigurable<VertexId, Writable, Writable>
    implements CheckerIfWorkerShouldFailAfterException {
  @Override
  public boolean checkIfWorkerShouldFail(Thread thread, Throwable fault) {
    report(JobPlan.of(getConf()).outlet(), fault);
    return true;
  }

  public static void report(Outlet outlet, Throwable fault) {
    try {
      outlet.conclude(Outcome.of(fault));
    } catch (IOException e) {
      // The client will still see the task die, and the log gets both faults.
      fault.addSuppressed(e);
    }
  }
}
