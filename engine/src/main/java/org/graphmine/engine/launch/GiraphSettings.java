package org.graphmine.engine.launch;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.formats.Serialization;

/**
 * The configuration of a job, with every Giraph workaround and its reason.
 *
 * <p>Keys and classes are plain text here, so that a client need not load Giraph or Hadoop.
 */
final class GiraphSettings {
  private static final String BLOCK = "org.graphmine.engine.block.";
  private static final String VERTEX = "org.graphmine.engine.vertex.";
  private static final String JOB = "org.graphmine.engine.job.";

  private final LinkedHashMap<String, String> settings = new LinkedHashMap<>();

  GiraphSettings(JobPlan plan, Engine engine, RunOptions options, int threads) {
    set(JobPlan.KEY, Serialization.toText(plan));
    set("giraph.minWorkers", options.workers());
    set("giraph.maxWorkers", options.workers());
    set("giraph.userPartitionCount", plan.partitions());
    set("giraph.numComputeThreads", threads);
    set("giraph.numInputThreads", threads);
    set("giraph.logLevel", options.verbose() ? "info" : "warn");
    // There would be a Hadoop counter for each superstep, and Hadoop allows only 120.
    set("giraph.useSuperstepCounters", false);
    // The master waits each superstep for counters that nobody reads. Where it shares a task with
    // a worker, it also expects one too few, and so may wait the whole two minutes.
    set("giraph.maxCounterWaitMsecs", 0);
    // Fewer threads to start, fewer hand-overs for each request, and less to shut down.
    set("giraph.nettyClientUseExecutionHandler", false);
    set("giraph.nettyServerUseExecutionHandler", false);
    set("giraph.nettyClientThreads", threads);
    set("giraph.nettyServerThreads", threads);
    set("giraph.tcpBacklog", options.workers() + 50);
    // Without a limit, a fast sender queues its whole output in memory.
    set("giraph.waitForRequestsConfirmation", true);
    set("giraph.maxNumberOfOpenRequests", 64 + 2 * options.workers());
    if (engine == Engine.BLOCK) {
      useBlocks();
    } else {
      useVertices();
      settings.putAll(plan.placement().giraphSettings());
    }
  }

  private void useBlocks() {
    set("giraph.computationClass", BLOCK + "BlockComputation");
    set("giraph.vertexInputFormatClass", BLOCK + "BlockInputFormat");
    set("giraph.vertexValueCombinerClass", BLOCK + "BlockValue$Joiner");
    set("giraph.messageCombinerClass", BLOCK + "Parcel$Gatherer");
    set("giraph.graphPartitionerFactoryClass", BLOCK + "BlockPartitioner");
    set("giraph.masterComputeClass", JOB + "TotalsMaster");
    set("giraph.workerContextClass", JOB + "TrafficMeter");
  }

  private void useVertices() {
    set("giraph.computationClass", VERTEX + "Loading$DropRepeats");
    set("giraph.edgeInputFormatClass", VERTEX + "LinkInputFormat");
    set("giraph.masterComputeClass", VERTEX + "VertexMaster");
    set("giraph.workerContextClass", VERTEX + "RowWriter");
    // Only to satisfy the start-up checks: the master names the real one before each superstep.
    set("giraph.outgoingMessageValueClass", "org.apache.hadoop.io.LongWritable");
  }

  /** Adds what tasks need when they are processes on this machine. */
  GiraphSettings embedded() {
    set("mapreduce.job.id", "job_embedded_0001");
    // Giraph cannot ask for any free port. It counts up from this one until it finds one, so runs
    // that start apart rarely have to. The range lies below the ports that clients are given.
    set("giraph.ipcInitialPort", ThreadLocalRandom.current().nextInt(12_000, 28_000));
    set("giraph.maxIpcPortBindAttempts", 200);
    // The client notices a dead task at once. A time-out could only mistake a long pause for one.
    set("giraph.zkSessionMsecTimeout", EmbeddedZooKeeper.SESSION_MILLIS);
    set("giraph.maxMasterSuperstepWaitMsecs", EmbeddedZooKeeper.SESSION_MILLIS);
    set("giraph.useInputSplitLocality", false);
    // Deleting each superstep's nodes takes as many requests as making them.
    set("giraph.keepZooKeeperData", true);
    set("giraph.master.observers", "org.graphmine.engine.launch.BarrierPreparer");
    // A task that fails must tell the client why, before Giraph ends its JVM.
    set("giraph.checkerIfWorkerShouldFailAfterExceptionClass", JOB + "FaultReporter");
    return this;
  }

  /** The settings, with the user's own on top. */
  Serializable with(Map<String, String> overrides) {
    settings.putAll(overrides);
    return settings;
  }

  private void set(String key, Object value) {
    settings.put(key, value.toString());
  }
}
