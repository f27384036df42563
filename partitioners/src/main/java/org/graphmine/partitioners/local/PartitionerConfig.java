package org.graphmine.partitioners.local;

import java.io.Serializable;
import org.graphmine.formats.result.Summary;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.PartitionResult;
import org.graphmine.partitioners.Partitioner;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.multilevel.Multilevel;
import org.graphmine.partitioners.streaming.CutCosts;
import org.graphmine.partitioners.streaming.Fennel;
import org.graphmine.partitioners.streaming.StreamPartitioner;
import org.jspecify.annotations.Nullable;

/** A method with its settings. Those that it does not have are dropped. */
record PartitionerConfig(
    PartitionMethod method, Order order, int passes, double gamma, @Nullable CutCosts costs)
    implements Serializable {
  PartitionerConfig {
    order = method.hasOrder() ? order : Order.FILE;
    passes = method.hasPasses() ? passes : 1;
    Fennel.checkGamma(gamma);
    StreamPartitioner.checkPasses(passes);
  }

  static PartitionerConfig of(PartitionMethod method, Order order, int passes) {
    return new PartitionerConfig(method, order, passes, Penalty.DEFAULT_GAMMA, null);
  }

  Partitioner partitioner() {
    return method == PartitionMethod.MULTILEVEL ? new Multilevel() : streaming();
  }

  StreamPartitioner streaming() {
    return method.rival == null
        ? Fennel.of(order, passes, gamma, costs)
        : method.rival.of(order, passes);
  }

  /** Whether it can do without the graph in memory. */
  boolean streamsFiles() {
    return order == Order.FILE
        && (method == PartitionMethod.FENNEL
            || (method.rival != null && !method.rival.countsTriangles()));
  }

  void describe(Summary summary) {
    summary.put(PartitionResult.METHOD, method.toString());
    if (method.hasOrder()) {
      summary.put(PartitionResult.ORDER, order.toString()).put(PartitionResult.PASSES, passes);
    }
  }
}
