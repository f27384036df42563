package org.graphmine.partitioners.distributed;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Locale;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.result.Summary;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.PartitionFile;
import org.graphmine.partitioners.PartitionResult;
import org.graphmine.partitioners.streaming.Fennel;
import org.graphmine.partitioners.streaming.StreamPartitioner;

/**
 * Fennel on the block engine. Each block places its own vertices, one batch in each superstep,
 * using neighbour parts and loads that are one superstep old. A block knows only the parts of its
 * own vertices and of their neighbours.
 *
 * @param order {@link Order#DEGREE} or {@link Order#RANDOM}; the others need the whole graph
 */
public record DistributedFennel(Goal goal, double gamma, Order order, int passes)
    implements BlockAnalysis {
  public DistributedFennel {
    checkArgument(
        order == Order.DEGREE || order == Order.RANDOM,
        "workers can stream in degree or random order only");
    StreamPartitioner.checkPasses(passes);
    Fennel.checkGamma(gamma);
  }

  @Override
  public String name() {
    return "partition";
  }

  @Override
  public List<String> columns() {
    return List.of(PartitionFile.PART);
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    summary.put(PartitionResult.METHOD, "distributed");
    summary.put(PartitionResult.ORDER, order.toString());
    summary.put(PartitionResult.PASSES, passes);
    summary.put(PartitionResult.BALANCE, goal.balance().name().toLowerCase(Locale.ROOT));
    summary.put(PartitionResult.SLACK, goal.slack());
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> new FennelOnBlock(this, block, then).start(superstep);
  }
}
