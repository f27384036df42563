package org.graphmine.cli.partition;

import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import picocli.CommandLine.Option;

/** How even the parts must be. */
final class BalanceOptions {
  @Option(
      names = "--balance",
      paramLabel = "vertices|edges",
      order = 20,
      description = "What is balanced between the parts. Default: vertices.")
  private Balance balance = Balance.VERTICES;

  @Option(
      names = "--slack",
      paramLabel = "FACTOR",
      order = 21,
      description = "A part may hold up to FACTOR times the mean. Default: ${DEFAULT-VALUE}.")
  private double slack = Goal.DEFAULT_SLACK;

  Goal goal(int parts) {
    return new Goal(parts, balance, slack);
  }
}
