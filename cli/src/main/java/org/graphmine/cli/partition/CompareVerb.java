package org.graphmine.cli.partition;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.Task;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.local.Comparison;
import org.graphmine.partitioners.local.PartitionMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code graphmine compare}. */
@Command(
    name = "compare",
    description = "Tabulates the cut, balance and time of partitioning methods, and of gpmetis.",
    footer = {
      "  graphmine compare edges.txt",
      "  graphmine compare edges.txt --methods fennel,ldg --orders bfs,degree --runs 5"
    })
public final class CompareVerb extends PartitioningVerb {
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
  private @Nullable List<Order> orders;

  @Option(
      names = "--passes",
      split = ",",
      paramLabel = "N",
      order = 4,
      description = "For the streaming methods, the numbers of passes. Default: 1.")
  private @Nullable List<Integer> passes;

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 5,
      description = "The runs of each row, each with a seed of its own. Default: ${DEFAULT-VALUE}.")
  private int runs = Comparison.DEFAULT_RUNS;

  @Option(names = "--no-metis", order = 6, description = "Leave out gpmetis.")
  private boolean noMetis;

  @Mixin private BalanceOptions balance;

  @Override
  protected List<Task<?>> tasks(RunOptions options) {
    noteUnusedGiraphOptions(options);
    Comparison task =
        new Comparison(parts.stream().map(balance::goal).toList())
            .methods(methods)
            .runs(runs)
            .withMetis(!noMetis);
    Optional.ofNullable(orders).ifPresent(task::orders);
    Optional.ofNullable(passes).ifPresent(task::passes);
    return List.of(task);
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
