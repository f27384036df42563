package org.graphmine.partitioners.local;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.run.PathResolver;
import org.graphmine.engine.run.StandaloneTask;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.ResultView;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.PartitionResult;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.distributed.DistributedFennel;
import org.graphmine.partitioners.streaming.CutCosts;
import org.graphmine.partitioners.streaming.Fennel;
import org.graphmine.partitioners.streaming.StreamPartitioner;
import org.jspecify.annotations.Nullable;

/**
 * Splits the vertices into even parts with few edges between them.
 *
 * <pre>{@code
 * PartitionResult parts = graph.compute(Partitioning.into(8).method(PartitionMethod.FENNEL).passes(5));
 * }</pre>
 *
 * <p>Without a method, it is distributed Fennel on several workers, Fennel if one of Fennel's own
 * options is set, and otherwise the best method that fits in memory.
 *
 * <p>If the graph is read with weights, as one in memory always is, the weight of the cut is
 * minimised and that of the vertices balanced. Such a graph is partitioned on one machine.
 */
public final class Partitioning implements StandaloneTask<PartitionResult> {
  private final Goal goal;
  private @Nullable PartitionMethod method;
  private boolean distributed;
  private @Nullable Order order;
  private @Nullable Integer passes;
  private @Nullable Double gamma;
  private @Nullable String costs;

  private Partitioning(Goal goal) {
    this.goal = goal;
  }

  /** Into parts with equally many vertices, at the default slack. */
  public static Partitioning into(int parts) {
    return of(Goal.of(parts));
  }

  public static Partitioning of(Goal goal) {
    return new Partitioning(goal);
  }

  public Partitioning method(PartitionMethod value) {
    method = value;
    return this;
  }

  /** Fennel on blocks, which no single machine has to hold the graph for. */
  public Partitioning distributed() {
    distributed = true;
    return method(PartitionMethod.FENNEL);
  }

  /** The order of a streaming method's stream. The default is the highest degree first. */
  public Partitioning order(Order value) {
    order = value;
    return this;
  }

  /** Streams N times, and keeps the best pass. The default is 1. */
  public Partitioning passes(int value) {
    StreamPartitioner.checkPasses(value);
    passes = value;
    return this;
  }

  /** The exponent of Fennel's penalty, from 1 to 10. */
  public Partitioning gamma(double value) {
    Fennel.checkGamma(value);
    gamma = value;
    return this;
  }

  /** For Fennel, the path of a k × k table of what a cut edge costs between two parts. */
  public Partitioning costs(String path) {
    costs = path;
    return this;
  }

  /** Whether it runs on blocks under these options, given a graph without weights. */
  public boolean isDistributed(RunOptions options) {
    boolean fennel = method == null || method == PartitionMethod.FENNEL;
    return fennel && (distributed || options.workers() > 1);
  }

  @Override
  public boolean usesVertexWeights() {
    return true;
  }

  @Override
  public Work plan(Supplier<InputPlan> input, RunOptions options) {
    Supplier<InputPlan> graph = Suppliers.memoize(input::get);
    if (isDistributed(options) && (distributed || !graph.get().weighted())) {
      return planOnBlocks(graph);
    }
    PartitionerConfig config = config(options);
    PartitionWork work = new PartitionWork(graph.get(), goal, config, options.seed());
    return run -> run.compute(work);
  }

  private Work planOnBlocks(Supplier<InputPlan> input) {
    String subject = "distributed Fennel";
    refuseIfSet(costs, "--costs", subject);
    if (order != null && order != Order.DEGREE && order != Order.RANDOM) {
      throw new BadInputException(
          subject + " can stream in degree or random order only. Change --order.");
    }
    DistributedFennel fennel =
        new DistributedFennel(goal, chosenGamma(), chosenOrder(), chosenPasses());
    InputPlan graph = input.get();
    if (graph.weighted()) {
      throw new BadInputException(
          subject + " cannot use weights. Choose another method, or leave out --weighted.");
    }
    List<String> notes = PartitionInput.unusedWeightsNote(graph);
    return run -> run.analyse(graph, List.of(fennel)).put(PartitionResult.NOTES, notes);
  }

  /** What the options ask for, or null if they leave the choice open. */
  private @Nullable PartitionerConfig config(RunOptions options) {
    if (Stream.of(method, order, passes, gamma, costs).allMatch(Objects::isNull)) {
      return null;
    }
    PartitionMethod chosen = requireNonNullElse(method, PartitionMethod.FENNEL);
    String subject = "--method " + chosen;
    if (!chosen.hasOrder()) {
      refuseIfSet(order, "--order", subject);
    }
    if (!chosen.hasPasses()) {
      refuseIfSet(passes, "--passes", subject);
    }
    if (chosen != PartitionMethod.FENNEL) {
      refuseIfSet(gamma, "--gamma", subject);
      refuseIfSet(costs, "--costs", subject);
    }
    CutCosts table =
        costs == null
            ? null
            : CutCosts.read(PathResolver.find(costs, options).location(), costs, goal.parts());
    return new PartitionerConfig(chosen, chosenOrder(), chosenPasses(), chosenGamma(), table);
  }

  private Order chosenOrder() {
    return requireNonNullElse(order, Order.DEGREE);
  }

  private int chosenPasses() {
    return requireNonNullElse(passes, 1);
  }

  private double chosenGamma() {
    return requireNonNullElse(gamma, Penalty.DEFAULT_GAMMA);
  }

  static void refuseIfSet(@Nullable Object value, String option, String subject) {
    if (value != null) {
      throw new BadInputException(
          "%s does not apply to %s. Leave it out.".formatted(option, subject));
    }
  }

  @Override
  public Optional<PartitionResult> findResult(ResultView result) {
    return PartitionResult.find(result);
  }
}
