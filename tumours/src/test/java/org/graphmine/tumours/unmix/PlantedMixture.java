package org.graphmine.tumours.unmix;

import com.google.common.collect.Collections2;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Samples mixed from known states. State 0 is normal, and the others have 1 to 4 copies in blocks
 * of 10 probes. The noise is normal on the log2 scale.
 */
record PlantedMixture(double[][] profiles, double[][] fractions, double[][] log2) {
  private static final double[] RATIOS = {0.5, 1, 1, 1, 1.5, 2};

  /** With fractions from Dirichlet(1/2), so that many samples nearly lack some state. */
  static PlantedMixture of(int states, int samples, int features, double noise, long seed) {
    return of(states, samples, features, noise, seed, random -> Math.pow(random.nextGaussian(), 2));
  }

  /** With fractions that are uniform on the simplex. */
  static PlantedMixture uniform(int states, int samples, int features, double noise, long seed) {
    return of(states, samples, features, noise, seed, random -> -Math.log(1 - random.nextDouble()));
  }

  private static PlantedMixture of(
      int states,
      int samples,
      int features,
      double noise,
      long seed,
      ToDoubleFunction<Random> weight) {
    Random random = new Random(seed);
    double[][] profiles = new double[features][states];
    for (int row = 0; row < features; row++) {
      profiles[row][0] = 1;
      for (int state = 1; state < states; state++) {
        profiles[row][state] =
            row % 10 == 0 ? RATIOS[random.nextInt(RATIOS.length)] : profiles[row - 1][state];
      }
    }
    double[][] fractions = new double[samples][];
    for (int sample = 0; sample < samples; sample++) {
      double[] draws =
          IntStream.range(0, states).mapToDouble(state -> weight.applyAsDouble(random)).toArray();
      double sum = Arrays.stream(draws).sum();
      fractions[sample] = Arrays.stream(draws).map(draw -> draw / sum).toArray();
    }
    PlantedMixture planted = new PlantedMixture(profiles, fractions, new double[features][samples]);
    for (int sample = 0; sample < samples; sample++) {
      planted.remix(sample, fractions[sample], noise, random);
    }
    return planted;
  }

  /** Makes a sample again, from other weights. */
  void remix(int sample, double[] weights, double noise, Random random) {
    fractions[sample] = weights;
    for (int row = 0; row < profiles.length; row++) {
      double value = 0;
      for (int state = 0; state < weights.length; state++) {
        value += weights[state] * profiles[row][state];
      }
      log2[row][sample] =
          Math.log(Math.max(value, 0.05)) / Math.log(2) + noise * random.nextGaussian();
    }
  }

  /** The first samples become the pure states, without noise. */
  PlantedMixture withPureSamples() {
    for (int state = 0; state < profiles[0].length; state++) {
      double[] weights = new double[profiles[0].length];
      weights[state] = 1;
      remix(state, weights, 0, new Random(0));
    }
    return this;
  }

  /** The RMS error of the fractions from a sample on, under the best matching of the states. */
  double fractionError(Mixture found, int from) {
    return error(
        Arrays.copyOfRange(fractions, from, fractions.length),
        Arrays.copyOfRange(found.fractions(), from, fractions.length));
  }

  static double error(double[][] planted, double[][] found) {
    List<Integer> states = IntStream.range(0, planted[0].length).boxed().toList();
    double least = Double.POSITIVE_INFINITY;
    for (List<Integer> order : Collections2.permutations(states)) {
      double squares = 0;
      for (int row = 0; row < planted.length; row++) {
        for (int state : states) {
          squares += Math.pow(planted[row][state] - found[row][order.get(state)], 2);
        }
      }
      least = Math.min(least, squares);
    }
    return Math.sqrt(least / planted.length / states.size());
  }

  /** A probe table, with 50 probes on each chromosome. */
  String toTable() {
    StringBuilder text = new StringBuilder("chromosome\tposition");
    for (int sample = 1; sample <= fractions.length; sample++) {
      text.append(String.format(Locale.ROOT, "\tT%02d", sample));
    }
    for (int row = 0; row < log2.length; row++) {
      text.append('\n').append(1 + row / 50).append('\t').append(1_000_000 * (1 + row % 50));
      for (double value : log2[row]) {
        text.append(String.format(Locale.ROOT, "\t%.2f", value));
      }
    }
    return text.append('\n').toString();
  }
}
