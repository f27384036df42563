package org.graphmine.computations.pagerank;

import static com.google.common.base.Preconditions.checkArgument;

import org.graphmine.engine.gimv.ScalarProgram;

/**
 * A random walk with restart, as GIM-V: (×, sum, replace). At each step it follows an arc, chosen
 * by weight, with the probability {@code damping}. Otherwise, and always at a sink, it jumps to a
 * vertex chosen as its first one was.
 */
interface RandomWalkProgram extends ScalarProgram {
  double damping();

  static void checkDamping(double damping) {
    checkArgument(damping >= 0 && damping <= 1, "the damping factor must lie between 0 and 1");
  }

  @Override
  default double offer(double rank, double outWeight) {
    return outWeight == 0 ? 0 : damping() * rank / outWeight;
  }

  @Override
  default double pooled(double rank, double outWeight) {
    return outWeight == 0 ? rank : 0;
  }

  @Override
  default double restart(double initial, double rankOfSinks) {
    return initial * (1 - damping() + damping() * rankOfSinks);
  }

  @Override
  default double combine2(double weight, double offered) {
    return weight * offered;
  }

  @Override
  default double identity() {
    return 0;
  }

  @Override
  default double combineAll(double left, double right) {
    return left + right;
  }

  @Override
  default double assign(double old, double fold) {
    return fold;
  }
}
