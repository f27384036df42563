package org.graphmine.engine.workarounds;

import java.util.List;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.giraph.comm.netty.ByteCounterDelegate;
import org.apache.giraph.worker.DefaultWorkerContext;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.engine.job.TotalsMaster;

/**
 * Adds to each superstep's totals the bytes that this worker wrote to its sockets.
 *
 * <p>Giraph's counter of message bytes includes those that never leave the worker, and its metrics
 * print pages on every superstep. So this reads the counter in the Netty pipeline, which is private
 * and read by reflection. Giraph is retired, so the fields will not change. It counts all traffic:
 * the shuffle of the input, the messages, and about a kilobyte a superstep of totals and reports to
 * the master.
 */
public class TrafficMeter extends DefaultWorkerContext {

  private static final List<String> PATH_TO_COUNTER =
      List.of("serviceWorker", "workerClient", "nettyClient", "outboundByteCounter", "delegate");

  private long reported;

  @Override
  public void postSuperstep() {
    if (getWorkerCount() > 1) {
      // Giraph resets this counter each superstep for incoming bytes only.
      long sent = counter().getBytesProcessedPerSuperstep();
      reduce(TotalsMaster.REDUCER, new Totals().add(JobReporter.SENT_BYTES, sent - reported));
      reported = sent;
    }
  }

  private ByteCounterDelegate counter() {
    Object found = this;
    try {
      for (String field : PATH_TO_COUNTER) {
        found = FieldUtils.readField(found, field, true);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Giraph's byte counter is not accessible", e);
    }
    return (ByteCounterDelegate) found;
  }
}
