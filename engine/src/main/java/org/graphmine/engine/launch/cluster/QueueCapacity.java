package org.graphmine.engine.launch.cluster;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.yarn.api.records.NodeState;
import org.apache.hadoop.yarn.api.records.QueueConfigurations;
import org.apache.hadoop.yarn.api.records.QueueInfo;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.jspecify.annotations.Nullable;

/**
 * The memory that a queue could have if the cluster were idle.
 *
 * @param largestMebibytes the largest container that YARN grants
 * @param nodeMebibytes the memory of each node that runs now
 * @param share the fraction of all that which the queue may use
 */
record QueueCapacity(long largestMebibytes, List<Long> nodeMebibytes, double share) {

  static QueueCapacity of(String queue, YarnClient yarn) throws IOException, YarnException {
    return new QueueCapacity(
        yarn.createApplication()
            .getNewApplicationResponse()
            .getMaximumResourceCapability()
            .getMemorySize(),
        yarn.getNodeReports(NodeState.RUNNING).stream()
            .map(node -> node.getCapability().getMemorySize())
            .toList(),
        maxCapacityFraction(yarn.getQueueInfo(queue)));
  }

  long limitMebibytes() {
    return (long) (nodeMebibytes.stream().mapToLong(Long::longValue).sum() * share);
  }

  long containersThatFit(long containerMebibytes) {
    return nodeMebibytes.stream().mapToLong(node -> node / containerMebibytes).sum();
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
