package org.graphmine.engine.hooks;

import java.io.IOException;
import org.apache.giraph.conf.DefaultImmutableClassesGiraphConfigurable;
import org.apache.giraph.graph.GraphTaskManager.CheckerIfWorkerShouldFailAfterException;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.formats.VertexId;

/**
 * Tells the client about a fault in any of Giraph's threads, before Giraph ends the task's JVM
 * without saying why. Internal.
 */
public final class FaultReporter
    extends DefaultImmutableClassesGiraphConfigurable<VertexId, Writable, Writable>
    implements CheckerIfWorkerShouldFailAfterException {
  @Override
  public boolean checkIfWorkerShouldFail(Thread thread, Throwable fault) {
    report(JobPlan.of(getConf()).channel(), fault);
    return true;
  }

  public static void report(JobOutputChannel channel, Throwable fault) {
    try {
      channel.conclude(JobOutcome.of(fault));
    } catch (IOException e) {
      // The client will still see the task die, and the log gets both faults.
      fault.addSuppressed(e);
    }
  }
}
