package org.graphmine.engine.launch.cluster;

import com.google.common.math.LongMath;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.yarn.api.records.NodeReport;
import org.apache.hadoop.yarn.api.records.NodeState;
import org.apache.hadoop.yarn.api.records.QueueConfigurations;
import org.apache.hadoop.yarn.api.records.QueueInfo;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.TaskJvm;
import org.jspecify.annotations.Nullable;

/**
 * The size of a job's YARN containers, and whether a queue can ever hold them all. Giraph needs all
 * its tasks at once, and YARN would let a job that is too large wait forever.
 */
record Containers(long heapMebibytes, long mebibytes, int cores) {
  private static final int DEFAULT_MEBIBYTES = 4096;

  /**
   * A JVM's memory outside its heap: this fraction for the garbage collector, plus a fixed amount.
   */
  private static final double OVERHEAD_SHARE = 0.1;

  private static final int OVERHEAD_MEBIBYTES = 300;

  /**
   * Derives the container size from the heap size if the user gave one, and otherwise the heap size
   * from the cluster's container size.
   */
  static Containers of(JobConf conf, RunOptions options) {
    int cores = conf.getInt(MRJobConfig.MAP_CPU_VCORES, 1);
    long configured = conf.getLong(MRJobConfig.MAP_MEMORY_MB, 0);
    long container = configured > 0 ? configured : DEFAULT_MEBIBYTES;
    if (options.heapBytes().isEmpty()) {
      long heap = (long) ((container - OVERHEAD_MEBIBYTES) / (1 + OVERHEAD_SHARE));
      return new Containers(Math.max(heap, container / 2), container, cores);
    }
    long heap = options.heapBytes().getAsLong() >> 20;
    boolean bothGiven = options.settings().containsKey(MRJobConfig.MAP_MEMORY_MB);
    return new Containers(
        heap,
        bothGiven ? container : (long) (heap * (1 + OVERHEAD_SHARE)) + OVERHEAD_MEBIBYTES,
        cores);
  }

  void applyTo(JobConf conf, RunOptions options) {
    conf.setLong(MRJobConfig.MAP_MEMORY_MB, mebibytes);
    // The cluster's JVM options are kept. Our -Xmx comes last and so overrides theirs. Our choice
    // of
    // garbage collector is left out if they name one, since a JVM refuses two.
    String given = conf.get(MRJobConfig.MAP_JAVA_OPTS, "");
    boolean namesCollector =
        (given + conf.get(MRJobConfig.MAPRED_MAP_ADMIN_JAVA_OPTS, ""))
            .matches(".*-XX:\\+Use\\w+GC.*");
    Stream<String> own =
        TaskJvm.flags().stream().filter(flag -> !namesCollector || !flag.endsWith("GC"));
    conf.set(
        MRJobConfig.MAP_JAVA_OPTS,
        given + " " + own.collect(Collectors.joining(" ")) + " -Xmx" + heapMebibytes + "m");
    conf.set(MRJobConfig.MAP_LOG_LEVEL, options.verbose() ? "INFO" : "WARN");
  }

  /** The reason why {@code tasks} containers can never run at once, or empty if they can. */
  Optional<String> capacityProblem(int tasks, YarnClient yarn, JobConf conf)
      throws IOException, YarnException {
    long increment =
        Math.max(1, conf.getInt(YarnConfiguration.RM_SCHEDULER_MINIMUM_ALLOCATION_MB, 1));
    long containerMebibytes = LongMath.divide(mebibytes, increment, RoundingMode.UP) * increment;
    long masterMebibytes =
        conf.getLong(MRJobConfig.MR_AM_VMEM_MB, MRJobConfig.DEFAULT_MR_AM_VMEM_MB);
    long largest =
        yarn.createApplication()
            .getNewApplicationResponse()
            .getMaximumResourceCapability()
            .getMemorySize();
    if (containerMebibytes > largest) {
      return Optional.of(
          "a worker needs a container of %d MiB, and the cluster's largest has %d MiB. Use a smaller --memory, and more --workers."
              .formatted(containerMebibytes, largest));
    }
    long total = 0;
    long containersThatFit = 0;
    for (NodeReport node : yarn.getNodeReports(NodeState.RUNNING)) {
      total += node.getCapability().getMemorySize();
      containersThatFit += node.getCapability().getMemorySize() / containerMebibytes;
    }
    String queue = conf.getQueueName();
    long limit = (long) (total * maxCapacityFraction(yarn.getQueueInfo(queue)));
    if (tasks <= containersThatFit && tasks * containerMebibytes + masterMebibytes <= limit) {
      return Optional.empty();
    }
    return Optional.of(
        "the queue '%s' can never hold this job. It needs %d containers of %d MiB at once and %d MiB for YARN's application master, and the queue's limit is %d MiB. Use fewer --workers, a smaller --memory, or another --queue."
            .formatted(queue, tasks, containerMebibytes, masterMebibytes, limit));
  }

  /**
   * A queue that does not exist may still be created for the job. If not, YARN refuses it at once.
   */
  private static double maxCapacityFraction(@Nullable QueueInfo queue) {
    if (queue == null) {
      return 1;
    }
    Map<String, QueueConfigurations> byLabel =
        Objects.requireNonNullElse(queue.getQueueConfigurations(), Map.of());
    double share =
        byLabel.values().stream()
            .mapToDouble(QueueConfigurations::getAbsoluteMaxCapacity)
            .max()
            .orElse(queue.getMaximumCapacity());
    return share > 0 ? share : 1;
  }
}
