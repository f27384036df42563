package org.graphmine.cli;

import java.util.List;
import java.util.stream.Stream;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.PathResolver;
import org.graphmine.engine.launch.Work;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.distributed.DistributedFennel;
import org.graphmine.partitioners.local.PartitionMethod;
import org.graphmine.partitioners.local.PartitionWork;
import org.graphmine.partitioners.local.PartitionerConfig;
import org.graphmine.partitioners.streaming.CutCosts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "partition",
    description = "Splits the vertices into even parts with few edges between them.",
    footer = {
      "  graphmine partition edges.txt --parts 8",
      "  graphmine partition huge.graph --parts 32 --method fennel --order file",
      "  graphmine partition edges.txt --parts 4 --passes 10 --balance edges"
    })
final class PartitionVerb extends OneMachineVerb {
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
              + " hash. Default: distributed with several --workers, fennel if one of the next four"
              + " options is given, else the best that fits in memory.")
  private @Nullable String method;

  @Option(
      names = "--order",
      paramLabel = "NAME",
      order = 3,
      description =
          "The order of the stream: ${COMPLETION-CANDIDATES}. With file, a METIS file or an"
              + " adjacency list is not loaded. Default: degree, highest first.")
  private Order order = Order.DEGREE;

  @Option(
      names = "--passes",
      paramLabel = "N",
      order = 4,
      description = "Stream so many times, and keep the best pass. Default: ${DEFAULT-VALUE}.")
  private int passes = 1;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      order = 5,
      description = "The exponent of Fennel's penalty, from 1 to 10. Default: ${DEFAULT-VALUE}.")
  private double gamma = Penalty.DEFAULT_GAMMA;

  @Option(
      names = "--costs",
      paramLabel = "FILE",
      order = 6,
      description = "For Fennel, a K by K table of what a cut edge costs between two parts.")
  private @Nullable String costs;

  @Mixin private BalanceOptions balance;

  @Override
  Work prepare(RunOptions options) {
    Goal goal = balance.goal(parts);
    applyJobOptions(options);
    boolean fennelOnWorkers = options.workers() > 1 && (method == null || method.equals("fennel"));
    if (fennelOnWorkers || DISTRIBUTED.equals(method)) {
      return distributed(goal, options);
    }
    noteGiraphOptions(options);
    PartitionerConfig recipe = recipe(options);
    PartitionWork work = new PartitionWork(plan(options), goal, recipe, options.seed());
    return run -> run.compute(work);
  }

  private Work distributed(Goal goal, RunOptions options) {
    refuseUnless(false, "Fennel as a Giraph job", "--costs");
    if (options.engine() == Engine.VERTEX) {
      note("Fennel as a Giraph job has only a block form, and runs on that engine");
    }
    DistributedFennel fennel = new DistributedFennel(goal, gamma, order, passes);
    InputPlan input = plan(options);
    return run -> run.analyse(input, List.of(fennel));
  }

  /** What the options ask for, or nothing if they leave the choice open. */
  private @Nullable PartitionerConfig recipe(RunOptions options) {
    if (method == null
        && Stream.of("--order", "--passes", "--gamma", "--costs").noneMatch(this::isGiven)) {
      return null;
    }
    PartitionMethod chosen =
        method == null ? PartitionMethod.FENNEL : PartitionMethod.named(method);
    String subject = "--method " + chosen;
    refuseUnless(chosen.hasOrder(), subject, "--order");
    refuseUnless(chosen.hasPasses(), subject, "--passes");
    refuseUnless(chosen == PartitionMethod.FENNEL, subject, "--gamma", "--costs");
    CutCosts table =
        costs == null
            ? null
            : CutCosts.read(PathResolver.find(costs, options).location(), costs, parts);
    return new PartitionerConfig(chosen, order, passes, gamma, table);
  }
}
