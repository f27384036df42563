package org.graphmine.engine.workarounds;

import org.apache.giraph.conf.DefaultImmutableClassesGiraphConfigurable;
import org.apache.giraph.graph.GraphTaskManager.CheckerIfWorkerShouldFailAfterException;
import org.apache.hadoop.io.Writable;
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
    JobPlan.of(getConf()).channel().reportFailure(fault);
    return true;
  }
}
