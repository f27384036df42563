package org.graphmine.engine.launch.cluster;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.launch.TaskJvm;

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
    // of garbage collector is left out if they name one, since a JVM refuses two.
    String given = conf.get(MRJobConfig.MAP_JAVA_OPTS, "");
    boolean namesCollector =
        (given + conf.get(MRJobConfig.MAPRED_MAP_ADMIN_JAVA_OPTS, ""))
            .matches(".*-XX:\\+Use\\w+GC.*");
    Stream<String> own =
        TaskJvm.flags().stream().filter(flag -> !namesCollector || !flag.endsWith("GC"));
    conf.set(
        MRJobConfig.MAP_JAVA_OPTS,
        given + " " + own.collect(Collectors.joining(" ")) + " -Xmx" + heapMebibytes + "m");
    // The application master's web server needs this, and Hadoop 3.3 does not add it itself.
    conf.set(
        MRJobConfig.MR_AM_COMMAND_OPTS,
        conf.get(MRJobConfig.MR_AM_COMMAND_OPTS, MRJobConfig.DEFAULT_MR_AM_COMMAND_OPTS)
            + " --add-opens=java.base/java.lang=ALL-UNNAMED");
    conf.set(MRJobConfig.MAP_LOG_LEVEL, options.verbose() ? "INFO" : "WARN");
  }

  /** The reason why {@code tasks} containers cannot run at once, or empty if they may. */
  Optional<String> capacityProblem(int tasks, QueueCapacity capacity, JobConf conf) {
    // A cluster without a node is one that starts them on demand.
    if (!ConfOptions.CHECK_CAPACITY.get(conf) || capacity.nodeMebibytes().isEmpty()) {
      return Optional.empty();
    }
    long increment =
        Math.max(1, conf.getInt(YarnConfiguration.RM_SCHEDULER_MINIMUM_ALLOCATION_MB, 1));
    long containerMebibytes = LongMath.divide(mebibytes, increment, RoundingMode.UP) * increment;
    long masterMebibytes =
        conf.getLong(MRJobConfig.MR_AM_VMEM_MB, MRJobConfig.DEFAULT_MR_AM_VMEM_MB);
    String ifItGrows =
        "If the cluster grows on demand, add -D " + ConfOptions.CHECK_CAPACITY.getKey() + "=false.";
    if (containerMebibytes > capacity.largestMebibytes()) {
      return Optional.of(
          "a worker needs a container of %d MiB, and the cluster's largest has %d MiB. Use a smaller --memory, and more --workers. %s"
              .formatted(containerMebibytes, capacity.largestMebibytes(), ifItGrows));
    }
    long limit = capacity.limitMebibytes();
    if (tasks <= capacity.containersThatFit(containerMebibytes)
        && tasks * containerMebibytes + masterMebibytes <= limit) {
      return Optional.empty();
    }
    return Optional.of(
        "the queue '%s' can never hold this job on the nodes that run now. It needs %d containers of %d MiB at once and %d MiB for YARN's application master, and the queue's limit is %d MiB. Use fewer --workers, a smaller --memory, or another --queue. %s"
            .formatted(
                conf.getQueueName(), tasks, containerMebibytes, masterMebibytes, limit, ifItGrows));
  }
}
