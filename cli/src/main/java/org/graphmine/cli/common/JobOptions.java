package org.graphmine.cli.common;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where and how to run the job. */
final class JobOptions {
  @Option(
      names = "--engine",
      paramLabel = "block|vertex",
      order = Verb.SHARED + 20,
      description = "block (the default) is fast; vertex is plain Giraph, the reference.")
  private Engine engine = Engine.BLOCK;

  @Option(
      names = "--workers",
      paramLabel = "N",
      order = Verb.SHARED + 21,
      description =
          "Run on Giraph, with N workers. Default: directly in this process, on all cores.")
  private @Nullable Integer workers;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      order = Verb.SHARED + 22,
      converter = MemorySize.class,
      description =
          "The heap of the run, or of each worker, such as 512m or 8g. Default: three quarters of"
              + " this machine's memory in all.")
  private @Nullable Long memory;

  @Option(
      names = "--worker-timeout",
      paramLabel = "SECONDS",
      order = Verb.SHARED + 28,
      description =
          "Give up if a worker on this machine is stopped or frozen for this long; 0 waits for"
              + " ever. Default: "
              + RunOptions.DEFAULT_WORKER_TIMEOUT_SECONDS
              + ".")
  private @Nullable Integer workerTimeout;

  @Option(
      names = "-D",
      paramLabel = "KEY=VALUE",
      order = Verb.SHARED + 29,
      description = "Run on Giraph, with this setting for Giraph or Hadoop.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--cluster",
      paramLabel = "CONF_DIR",
      order = Verb.SHARED + 24,
      description =
          "Run on the YARN cluster that this Hadoop configuration folder describes. Paths may then"
              + " be hdfs://... too.")
  private @Nullable Path cluster;

  @Option(
      names = "--zookeeper",
      paramLabel = "HOST:PORT,...",
      order = Verb.SHARED + 25,
      description = "The cluster's ZooKeeper, if the folder names none.")
  private @Nullable String zooKeeper;

  @Option(
      names = "--queue",
      paramLabel = "NAME",
      order = Verb.SHARED + 26,
      description = "The cluster's queue. Default: the one that the folder names.")
  private @Nullable String queue;

  void applyTo(RunOptions options) {
    checkArgument(
        cluster != null || (zooKeeper == null && queue == null),
        "--zookeeper and --queue go with --cluster");
    checkArgument(
        cluster == null || workerTimeout == null,
        "--worker-timeout is for workers on this machine, and does not go with --cluster");
    if (cluster != null) {
      options.cluster(cluster);
      ClientLog.configure(options.verbose());
    }
    if (zooKeeper != null) {
      options.zooKeeper(zooKeeper);
    }
    if (queue != null) {
      options.set("mapreduce.job.queuename", queue);
    }
    options.engine(engine);
    if (workers != null) {
      options.workers(workers);
    }
    if (memory != null) {
      options.heapBytes(memory);
    }
    if (workerTimeout != null) {
      options.workerTimeoutSeconds(workerTimeout);
    }
    settings.forEach(options::set);
  }
}
