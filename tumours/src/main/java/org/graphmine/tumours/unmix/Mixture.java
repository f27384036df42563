package org.graphmine.tumours.unmix;

import java.util.Arrays;

/**
 * Samples as mixtures of states. States are in order of falling mean fraction, and samples and
 * features in that of the input. The arrays are not copied.
 *
 * @param profiles for each feature, its linear value in each state, which may be negative
 * @param fractions for each sample, the share of each state; they sum to 1
 * @param residuals for each sample, the root mean square of its differences from its mixture
 * @param eigenvalues those of the samples' centred Gram matrix, falling
 * @param gamma the samples' negative barycentric coordinates are summed and divided by this
 * @param objective the simplex's log volume, plus that penalty
 * @param sampleCoordinates for each sample, its place on the first two principal axes
 * @param stateCoordinates the same for each state
 */
public record Mixture(
    double[][] profiles,
    double[][] fractions,
    double[] residuals,
    double[] eigenvalues,
    double gamma,
    double objective,
    double[][] sampleCoordinates,
    double[][] stateCoordinates) {

  /** The name of a state in files and plots; state 0 is {@code c1}. */
  static String stateName(int state) {
    return "c" + (state + 1);
  }

  /** The number of states. */
  public int components() {
    return stateCoordinates.length;
  }

  /** How many values of the profiles are below 0. */
  public long negativeValues() {
    return Arrays.stream(profiles).flatMapToDouble(Arrays::stream).filter(x -> x < 0).count();
  }
}
