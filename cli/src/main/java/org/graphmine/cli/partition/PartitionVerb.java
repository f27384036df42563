package org.graphmine.cli.partition;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.Task;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.local.PartitionMethod;
import org.graphmine.partitioners.local.Partitioning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graphmine partition}. */
@Command(
    name = "partition",
    description = "Splits the vertices into even parts with few edges between them.",
    footer = {
      "  graphmine partition edges.txt --parts 8",
      "  graphmine partition huge.graph --parts 32 --method fennel --order file",
      "  graphmine partition edges.txt --parts 4 --passes 10 --balance edges"
    })
public final class PartitionVerb extends PartitioningVerb {
  private static final String DISTRIBUTED = "distributed";

  @Option(
      names = "--parts",
      required = true,
      paramLabel = "K",
      order = 1,
      description = "The number of parts.")
  private int parts;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 2,
      description =
          "multilevel, fennel, distributed (Fennel as a Giraph job), or a rival: ldg, greedy,"
              + " exp-greedy, triangles, linear-triangles, exp-triangles, non-neighbours, balanced,"
              + " hash. Default: distributed with several --workers and no weights, fennel if one"
              + " of the next four options is given, else the best that fits in memory.")
  private @Nullable String method;

  @Option(
      names = "--order",
      paramLabel = "NAME",
      order = 3,
      description =
          "The order of the stream: ${COMPLETION-CANDIDATES}. With file, a METIS file or an"
              + " adjacency list is not loaded. Default: degree, highest first.")
  private @Nullable Order order;

  @Option(
      names = "--passes",
      paramLabel = "N",
      order = 4,
      description = "Stream N times, and keep the best pass. Default: 1.")
  private @Nullable Integer passes;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      order = 5,
      description =
          "The exponent of Fennel's penalty, from 1 to 10. Default: " + Penalty.DEFAULT_GAMMA + ".")
  private @Nullable Double gamma;

  @Option(
      names = "--costs",
      paramLabel = "FILE",
      order = 6,
      description = "For Fennel, a K by K table of what a cut edge costs between two parts.")
  private @Nullable String costs;

  @Mixin private BalanceOptions balance;

  @Override
  protected List<Task<?>> tasks(RunOptions options) {
    Partitioning task = Partitioning.of(balance.goal(parts));
    if (DISTRIBUTED.equals(method)) {
      task.distributed();
    } else if (method != null) {
      task.method(PartitionMethod.named(method));
    }
    Optional.ofNullable(order).ifPresent(task::order);
    Optional.ofNullable(passes).ifPresent(task::passes);
    Optional.ofNullable(gamma).ifPresent(task::gamma);
    Optional.ofNullable(costs).ifPresent(task::costs);
    if (!task.isDistributed(options) || (isWeighted() && !DISTRIBUTED.equals(method))) {
      noteUnusedGiraphOptions(options);
    } else if (options.engine() == Engine.VERTEX && !isWeighted()) {
      note("distributed Fennel has only a block form, and runs on that engine");
    }
    return List.of(task);
  }
}
