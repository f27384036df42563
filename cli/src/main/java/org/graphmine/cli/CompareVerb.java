package org.graphmine.cli;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.Work;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.local.ComparisonWork;
import org.graphmine.partitioners.local.Gpmetis;
import org.graphmine.partitioners.local.PartitionMethod;
import org.graphmine.partitioners.local.PartitionerConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "compare",
    description = "Tabulates the cut, balance and time of partitioning methods, and of gpmetis.",
    footer = {
      "  graphmine compare edges.txt",
      "  graphmine compare edges.txt --methods fennel,ldg --orders bfs,degree --runs 5"
    })
final class CompareVerb extends OneMachineVerb {
  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "K",
      order = 1,
      description = "The numbers of parts. Default: 2,8,32.")
  private List<Integer> parts = List.of(2, 8, 32);

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "NAME",
      order = 2,
      converter = MethodName.class,
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private List<PartitionMethod> methods = List.of(PartitionMethod.values());

  @Option(
      names = "--orders",
      split = ",",
      paramLabel = "NAME",
      order = 3,
      description = "For the streaming methods, any of ${COMPLETION-CANDIDATES}. Default: random.")
  private List<Order> orders = List.of(Order.RANDOM);

  @Option(
      names = "--passes",
      split = ",",
      paramLabel = "N",
      order = 4,
      description = "For the streaming methods, the numbers of passes. Default: 1.")
  private List<Integer> passes = List.of(1);

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 5,
      description = "The runs of each row, each with a seed of its own. Default: ${DEFAULT-VALUE}.")
  private int runs = 3;

  @Option(names = "--no-metis", order = 6, description = "Leave out gpmetis.")
  private boolean noMetis;

  @Mixin private BalanceOptions balance;

  @Override
  Work prepare(RunOptions options) {
    runOnOneMachine(options);
    refuseUnless(methods.stream().anyMatch(PartitionMethod::hasOrder), "these methods", "--orders");
    refuseUnless(
        methods.stream().anyMatch(PartitionMethod::hasPasses), "these methods", "--passes");
    List<Goal> goals = parts.stream().distinct().map(balance::goal).toList();
    List<PartitionerConfig> recipes = methods.stream().flatMap(this::recipes).distinct().toList();
    // What is on the PATH here says nothing of the machines of a cluster.
    boolean leftOut = noMetis || options.cluster().isPresent();
    Optional<Gpmetis> gpmetis =
        leftOut ? Optional.empty() : Gpmetis.find(Strings.nullToEmpty(System.getenv("PATH")));
    ComparisonWork work =
        new ComparisonWork(
            plan(options), goals, recipes, gpmetis.orElse(null), runs, options.seed());
    String metis =
        gpmetis.map(Gpmetis::executable).orElse(leftOut ? "left out" : "not on the PATH");
    return run -> run.compute(work).put("compare.gpmetis", metis);
  }

  private Stream<PartitionerConfig> recipes(PartitionMethod method) {
    return orders.stream()
        .flatMap(order -> passes.stream().map(count -> PartitionerConfig.of(method, order, count)));
  }

  /** Reads a method's name as the help spells it. */
  static final class MethodName implements ITypeConverter<PartitionMethod> {
    @Override
    public PartitionMethod convert(String name) {
      try {
        return PartitionMethod.named(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
