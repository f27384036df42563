package org.graphmine.partitioners.local;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.run.StandaloneTask;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.ResultView;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.streaming.StreamPartitioner;
import org.jspecify.annotations.Nullable;

/**
 * Runs several partitioning methods on one graph, on one machine, and scores them all with the same
 * code. METIS takes part if its {@code gpmetis} is on the PATH. If the graph is read with weights,
 * every method gets them.
 */
public final class Comparison implements StandaloneTask<ComparisonResult> {
  public static final int DEFAULT_RUNS = 3;

  private final List<Goal> goals;
  private List<PartitionMethod> methods = List.of(PartitionMethod.values());
  private @Nullable List<Order> orders;
  private @Nullable List<Integer> passes;
  private int runs = DEFAULT_RUNS;
  private boolean withMetis = true;

  /** Each method is run for each goal. They may differ only in their number of parts. */
  public Comparison(List<Goal> goals) {
    checkArgument(!goals.isEmpty(), "there is nothing to compare");
    checkArgument(
        goals.stream().allMatch(goal -> goal.parts() > 1), "a comparison needs at least 2 parts");
    checkArgument(
        goals.stream().allMatch(goal -> goal.balance() == goals.get(0).balance()),
        "all goals must balance the same thing");
    this.goals = goals.stream().distinct().toList();
  }

  /** The default is all of them. */
  public Comparison methods(List<PartitionMethod> value) {
    checkArgument(!value.isEmpty(), "there is nothing to compare");
    methods = List.copyOf(value);
    return this;
  }

  /** Each streaming method is run in each of these orders. The default is a random one. */
  public Comparison orders(List<Order> value) {
    checkArgument(!value.isEmpty(), "a streaming method needs an order");
    orders = List.copyOf(value);
    return this;
  }

  /** Each streaming method is run with each of these numbers of passes. The default is 1. */
  public Comparison passes(List<Integer> value) {
    checkArgument(!value.isEmpty(), "a streaming method needs a number of passes");
    value.forEach(StreamPartitioner::checkPasses);
    passes = List.copyOf(value);
    return this;
  }

  /** The runs of each row, each with a seed of its own. */
  public Comparison runs(int value) {
    checkArgument(value >= 1, "there must be at least one run, not %s", value);
    runs = value;
    return this;
  }

  public Comparison withMetis(boolean value) {
    withMetis = value;
    return this;
  }

  @Override
  public boolean usesVertexWeights() {
    return true;
  }

  @Override
  public Work plan(Supplier<InputPlan> input, RunOptions options) {
    if (methods.stream().noneMatch(PartitionMethod::hasOrder)) {
      Partitioning.refuseIfSet(orders, "--orders", "these methods");
    }
    if (methods.stream().noneMatch(PartitionMethod::hasPasses)) {
      Partitioning.refuseIfSet(passes, "--passes", "these methods");
    }
    List<PartitionerConfig> configs = methods.stream().flatMap(this::configs).distinct().toList();
    // What is on the PATH here says nothing of the machines of a cluster.
    boolean leftOut = !withMetis || options.cluster().isPresent();
    Optional<Gpmetis> gpmetis =
        leftOut ? Optional.empty() : Gpmetis.find(Strings.nullToEmpty(System.getenv("PATH")));
    ComparisonWork work =
        new ComparisonWork(input.get(), goals, configs, gpmetis.orElse(null), runs, options.seed());
    String metis =
        gpmetis.map(Gpmetis::executable).orElse(leftOut ? "left out" : "not on the PATH");
    return run -> run.compute(work).put(ComparisonResult.GPMETIS, metis);
  }

  private Stream<PartitionerConfig> configs(PartitionMethod method) {
    List<Integer> counts = requireNonNullElse(passes, List.of(1));
    return requireNonNullElse(orders, List.of(Order.RANDOM)).stream()
        .flatMap(order -> counts.stream().map(count -> PartitionerConfig.of(method, order, count)));
  }

  @Override
  public Optional<ComparisonResult> findResult(ResultView result) {
    return ComparisonResult.find(result);
  }
}
