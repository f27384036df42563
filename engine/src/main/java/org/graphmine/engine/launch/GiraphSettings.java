package org.graphmine.engine.launch;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.mapred.JobConf;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.storage.Location;

/**
 * The configuration of a job, with every Giraph workaround and its reason.
 *
 * <p>Keys and classes are plain text here, so that an embedded run's client need not load Giraph.
 */
final class GiraphSettings {
  private static final String BLOCK = "org.graphmine.engine.block.";
  private static final String VERTEX = "org.graphmine.engine.vertex.";
  private static final String JOB = "org.graphmine.engine.hooks.";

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
    set("giraph.workerContextClass", JOB + "TrafficMeter");
    // A task that fails must tell the client why, before Giraph ends its JVM.
    set("giraph.checkerIfWorkerShouldFailAfterExceptionClass", JOB + "FaultReporter");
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
    set("giraph.messageCombinerClass", BLOCK + "BlockMessage$Gatherer");
    set("giraph.graphPartitionerFactoryClass", BLOCK + "BlockPartitioner");
    set("giraph.masterComputeClass", JOB + "TotalsMaster");
  }

  private void useVertices() {
    set("giraph.computationClass", VERTEX + "GraphLoading$DropRepeats");
    set("giraph.edgeInputFormatClass", VERTEX + "LinkInputFormat");
    set("giraph.masterComputeClass", VERTEX + "VertexMaster");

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
    return this;
  }

  /** Adds what tasks need on a cluster. */
  GiraphSettings onCluster(ZooKeeperEnsemble ensemble, Checkpoints checkpoints) {
    set("giraph.zkList", ensemble.address());
    set("giraph.checkpointDirectory", checkpoints.folder());
    set("giraph.checkpointFrequency", 1);
    set("giraph.checkpoint.supported.checker", Checkpoints.Timer.class.getName());
    // No codec has this ending. The default, deflate, takes longer than the supersteps it saves.
    set("giraph.checkpoint.compression.codec", ".raw");
    // The client gives up on a queue, with a reason. The master would kill the job without one.
    set("giraph.maxMasterSuperstepWaitMsecs", Integer.MAX_VALUE);
    // Several jobs may share a host, and each task counts up from the same port.
    set("giraph.maxIpcPortBindAttempts", 200);
    return this;
  }

  /**
   * The settings of a cluster job that is one task and no Giraph. Its input format counts tasks.
   */
  static Map<String, String> alone(Location output) {
    return Map.of(
        ClusterTask.OUTPUT,
        Serialization.toText(output),
        "giraph.maxWorkers",
        "1",
        "giraph.SplitMasterWorker",
        "false",
        // The work does not stop to tell Hadoop that it is alive.
        "mapreduce.task.timeout",
        "0");
  }

  /** Adds what any submission needs to a cluster's configuration. */
  static JobConf forClient(JobConf conf) {
    conf.setIfUnset("mapreduce.job.name", "graphmine");
    // Giraph's tasks are no use one at a time: none may be duplicated, retried or merged.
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
    // Long enough for a resource manager to fail over. The default is 15 minutes.
    conf.setLong("yarn.resourcemanager.connect.max-wait.ms", TimeUnit.MINUTES.toMillis(2));
    return conf;
  }

  /** The settings, with the user's own on top. */
  Map<String, String> with(Map<String, String> overrides) {
    settings.putAll(overrides);
    return settings;
  }

  private void set(String key, Object value) {
    settings.put(key, value.toString());
  }
}
