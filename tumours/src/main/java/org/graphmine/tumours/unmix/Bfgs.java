package org.graphmine.tumours.unmix;

import java.util.Arrays;
import org.ddogleg.optimization.UnconstrainedMinimization;
import org.ddogleg.optimization.functions.FunctionNtoN;
import org.ddogleg.optimization.functions.FunctionNtoS;
import org.ddogleg.optimization.quasinewton.LineSearchMore94;
import org.ddogleg.optimization.quasinewton.QuasiNewtonBFGS;
import org.ddogleg.optimization.wrap.QuasiNewtonBFGS_to_UnconstrainedMinimization;

/**
 * Runs DDogleg's BFGS, with Moré and Thuente's line search, and keeps the best point that it tries.
 * A simplex has at most 90 parameters, too few for L-BFGS's limit on memory to gain anything.
 */
final class Bfgs {
  /** A function that is computed together with its gradient. */
  interface Differentiable {
    double evaluate(double[] point, double[] gradient);
  }

  /** Trial points of line searches count as steps too. */
  private static final int MAX_STEPS = 20_000;

  /** DDogleg repeats a line search that rounding has stopped, a thousand times over. */
  private static final int MAX_STEPS_WITHOUT_GAIN = 100;

  private static final double TOLERANCE = 1e-11;

  /** DDogleg limits a step by a lower bound. No logarithm of a double is below this one. */
  private static final double LOWER_BOUND = -1000;

  private final Differentiable function;
  private final double[] point;
  private final double[] gradient;
  private final double[] best;
  private double value;
  private double bestValue;
  private int stepsWithoutGain;

  private Bfgs(Differentiable function, double[] start) {
    this.function = function;
    point = start.clone();
    best = start.clone();
    gradient = new double[start.length];
    value = function.evaluate(point, gradient);
    bestValue = value;
  }

  /** A local minimum, or the best point found within the limit on steps. */
  static double[] minimise(Differentiable function, double[] start) {
    return new Bfgs(function, start).run();
  }

  private double[] run() {
    // With any tolerance on the step, DDogleg can accept a worse point, and then throws.
    LineSearchMore94 lineSearch = new LineSearchMore94().setConvergence(1e-4, 0.9, 0);
    UnconstrainedMinimization search =
        new QuasiNewtonBFGS_to_UnconstrainedMinimization(new QuasiNewtonBFGS(lineSearch));
    search.setFunction(new Value(), new Gradient(), LOWER_BOUND);
    search.initialize(best.clone(), TOLERANCE, TOLERANCE);
    for (int step = 0; step < MAX_STEPS && stepsWithoutGain < MAX_STEPS_WITHOUT_GAIN; step++) {
      stepsWithoutGain++;
      if (search.iterate()) {
        break;
      }
    }
    return best;
  }

  private void moveTo(double[] next) {
    if (Arrays.equals(next, point)) {
      return;
    }
    System.arraycopy(next, 0, point, 0, point.length);
    // The line search interpolates between values, so they have to be finite.
    value = Math.min(function.evaluate(point, gradient), Float.MAX_VALUE);
    if (value < bestValue) {
      bestValue = value;
      System.arraycopy(point, 0, best, 0, point.length);
      stepsWithoutGain = 0;
    }
  }

  private final class Value implements FunctionNtoS {
    @Override
    public int getNumOfInputsN() {
      return point.length;
    }

    @Override
    public double process(double[] input) {
      moveTo(input);
      return value;
    }
  }

  private final class Gradient implements FunctionNtoN {
    @Override
    public int getN() {
      return point.length;
    }

    @Override
    public void process(double[] input, double[] output) {
      moveTo(input);
      System.arraycopy(gradient, 0, output, 0, gradient.length);
    }
  }
}
