package org.graphmine.engine.workarounds;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.mapred.JobConf;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.giraph.BlockComputation;
import org.graphmine.engine.block.giraph.BlockInputFormat;
import org.graphmine.engine.block.giraph.BlockPartitioner;
import org.graphmine.engine.block.giraph.BlockValue;
import org.graphmine.engine.block.giraph.PacketCombiner;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.engine.vertex.GraphLoading;
import org.graphmine.engine.vertex.LinkInputFormat;
import org.graphmine.engine.vertex.VertexMaster;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.storage.Location;

/**
 * The configuration of a Giraph job, with the reason for each setting that is a workaround.
 *
 * <p>Giraph's keys are strings here: its own constants would load most of Giraph into the client of
 * an embedded run, which only passes the settings on.
 */
public final class GiraphSettings {

  private final LinkedHashMap<String, String> settings = new LinkedHashMap<>();

  public GiraphSettings(JobPlan plan, Engine engine, RunOptions options, int threads) {
    set(ConfOptions.PLAN.getKey(), Serialization.toText(plan));
    set("giraph.minWorkers", options.workers());
    set("giraph.maxWorkers", options.workers());
    set("giraph.userPartitionCount", plan.partitions());
    set("giraph.numComputeThreads", threads);
    set("giraph.numInputThreads", threads);
    set("giraph.logLevel", options.verbose() ? "info" : "warn");
    // There would be a Hadoop counter for each superstep, and Hadoop allows only 120.
    set("giraph.useSuperstepCounters", false);
    // The master waits each superstep for counters that are never read. Where it shares a task with
    // a worker, it also expects one too few, and so may wait the whole two minutes.
    set("giraph.maxCounterWaitMsecs", 0);
    // Fewer threads to start, fewer thread switches for each request, and less to shut down.
    set("giraph.nettyClientUseExecutionHandler", false);
    set("giraph.nettyServerUseExecutionHandler", false);
    set("giraph.nettyClientThreads", threads);
    set("giraph.nettyServerThreads", threads);
    // All workers connect to each other at once, and a refused connection is retried only later.
    set("giraph.tcpBacklog", options.workers() + 50);
    // Without a limit, a fast sender queues its whole output in memory.
    set("giraph.waitForRequestsConfirmation", true);
    set("giraph.maxNumberOfOpenRequests", 64 + 2 * options.workers());
    set("giraph.workerContextClass", TrafficMeter.class);
    // A task that fails must tell the client why, before Giraph ends its JVM.
    set("giraph.checkerIfWorkerShouldFailAfterExceptionClass", FaultReporter.class);
    if (engine == Engine.BLOCK) {
      useBlocks();
    } else {
      useVertices();
      settings.putAll(plan.placement().giraphSettings());
    }
  }

  private void useBlocks() {
    set("giraph.computationClass", BlockComputation.class);
    set("giraph.vertexInputFormatClass", BlockInputFormat.class);
    set("giraph.vertexValueCombinerClass", BlockValue.Combiner.class);
    set("giraph.messageCombinerClass", PacketCombiner.class);
    set("giraph.graphPartitionerFactoryClass", BlockPartitioner.class);
    set("giraph.masterComputeClass", TotalsMaster.class);
  }

  private void useVertices() {
    set("giraph.computationClass", GraphLoading.DropRepeats.class);
    set("giraph.edgeInputFormatClass", LinkInputFormat.class);
    set("giraph.masterComputeClass", VertexMaster.class);

    // Only to satisfy the start-up checks: the master names the real one before each superstep.
    set("giraph.outgoingMessageValueClass", LongWritable.class);
  }

  /** Adds what tasks need when they are processes on this machine. */
  public GiraphSettings embedded() {
    set("mapreduce.job.id", "job_embedded_0001");
    // Giraph cannot ask for any free port. It counts up from this one until it finds one, and a
    // random start keeps concurrent runs apart. The range lies below the ephemeral ports.
    set("giraph.ipcInitialPort", ThreadLocalRandom.current().nextInt(12_000, 28_000));
    set("giraph.maxIpcPortBindAttempts", 200);
    // The client notices a dead task at once. A timeout would only misreport a long pause.
    set("giraph.zkSessionMsecTimeout", EmbeddedZooKeeper.SESSION_MILLIS);
    set("giraph.maxMasterSuperstepWaitMsecs", EmbeddedZooKeeper.SESSION_MILLIS);
    // All splits are on this machine.
    set("giraph.useInputSplitLocality", false);
    // Deleting each superstep's nodes takes as many requests as making them.
    set("giraph.keepZooKeeperData", true);
    set("giraph.master.observers", BarrierPreparer.class);
    return this;
  }

  /** Adds what tasks need on a cluster. */
  public GiraphSettings onCluster(ZooKeeperEnsemble ensemble, Checkpoints checkpoints) {
    set("giraph.zkList", ensemble.address());
    set("giraph.checkpointDirectory", checkpoints.folder());
    // Giraph proposes a checkpoint at every superstep, and the timer decides.
    set("giraph.checkpointFrequency", 1);
    set("giraph.checkpoint.supported.checker", CheckpointTimer.class);
    // No codec has this file extension, so nothing is compressed. The default, deflate, takes
    // longer than the supersteps it saves.
    set("giraph.checkpoint.compression.codec", ".raw");
    // The client has its own timeout for a busy queue, and explains it. The master's would not.
    set("giraph.maxMasterSuperstepWaitMsecs", Integer.MAX_VALUE);
    // Several jobs may share a host, and each task counts up from the same port.
    set("giraph.maxIpcPortBindAttempts", 200);
    return this;
  }

  /**
   * The settings of a cluster job that is one task without Giraph. It still uses Giraph's input
   * format, which derives the number of tasks from these keys.
   */
  public static Map<String, String> forSingleTask(Location output) {
    return Map.of(
        ConfOptions.OUTPUT.getKey(),
        Serialization.toText(output),
        "giraph.maxWorkers",
        "1",
        "giraph.SplitMasterWorker",
        "false",
        // The work does not report progress to Hadoop.
        "mapreduce.task.timeout",
        "0");
  }

  /** Adds what any submission needs to a cluster's configuration. */
  public static JobConf forClient(JobConf conf) {
    conf.setIfUnset("mapreduce.job.name", "graphmine");
    // Giraph's tasks work only all together, so none may be duplicated, retried or merged.
    conf.setBoolean("mapreduce.map.speculative", false);
    conf.setInt("mapreduce.map.maxattempts", 1);
    conf.setInt("mapreduce.am.max-attempts", 1);
    conf.setBoolean("mapreduce.job.ubertask.enable", false);
    conf.setBoolean("mapreduce.job.user.classpath.first", true);
    // The wildcard covers only jars that Hadoop itself uploads, and these are on HDFS already.
    conf.setBoolean("mapreduce.client.libjars.wildcard", false);
    // YARN is asked how a job ended. A history server that is not there would be retried for long.
    conf.set("mapreduce.jobhistory.address", "");
    conf.setInt("yarn.app.mapreduce.client.max-retries", 1);
    conf.setInt("yarn.app.mapreduce.client-am.ipc.max-retries", 1);
    // With Kerberos, a submission would ask the timeline server for a token. That takes Jersey,
    // which is not on the class path.
    conf.setBoolean("yarn.timeline-service.enabled", false);
    // Long enough for a resource manager to fail over. The default is 15 minutes.
    conf.setLong("yarn.resourcemanager.connect.max-wait.ms", TimeUnit.MINUTES.toMillis(2));
    return conf;
  }

  /** The settings, overridden by the user's own. */
  public Map<String, String> with(Map<String, String> overrides) {
    settings.putAll(overrides);
    return settings;
  }

  private void set(String key, Class<?> type) {
    settings.put(key, type.getName());
  }

  private void set(String key, Object value) {
    settings.put(key, value.toString());
  }
}
