package org.graphmine.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;

/** Seeded inputs for the tumour analyses. Every log2 ratio has normal noise. */
final class TumourInputs {
  static final int CHROMOSOMES = 23;
  static final int SEGMENTS_PER_CHROMOSOME = 5;
  static final double NOISE = 0.2;

  /** The log2 ratios of 1, 3 and 4 copies, and of a loss in half of the cells. */
  private static final double[] LEVELS = {-1, 0.58, 1, -0.42};

  private TumourInputs() {}

  /** One sample on equal chromosomes, whose second and fourth fifths are gained or lost. */
  static void writeProfile(Path file, int probes) throws IOException {
    Random random = new Random(1);
    int segments = CHROMOSOMES * SEGMENTS_PER_CHROMOSOME;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("chromosome\tposition\tsample\n");
      long position = 0;
      for (long segment = 0; segment < segments; segment++) {
        long part = segment % SEGMENTS_PER_CHROMOSOME;
        double level = part % 2 == 0 ? 0 : LEVELS[random.nextInt(LEVELS.length)];
        position = part == 0 ? 0 : position;
        for (long i = segment * probes / segments; i < (segment + 1) * probes / segments; i++) {
          position += 300;
          out.write(1 + segment / SEGMENTS_PER_CHROMOSOME + "\t" + position);
          out.write("\t" + noisy(level, random) + "\n");
        }
      }
    }
  }

  /**
   * Mixtures of states whose log2 values are standard normal.
   *
   * @return each sample's fractions, which are uniform on the simplex
   */
  static double[][] writeMixtures(Path file, int samples, int features, int states)
      throws IOException {
    Random random = new Random(2);
    double[][] fractions = new double[samples][];
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("feature");
      for (int sample = 0; sample < samples; sample++) {
        double[] shares = random.doubles(states).map(uniform -> -Math.log1p(-uniform)).toArray();
        double sum = Arrays.stream(shares).sum();
        fractions[sample] = Arrays.stream(shares).map(share -> share / sum).toArray();
        out.write("\ts" + sample);
      }
      double[] pure = new double[states];
      for (int feature = 0; feature < features; feature++) {
        Arrays.setAll(pure, state -> Math.pow(2, random.nextGaussian()));
        out.write("\nf" + feature);
        for (double[] shares : fractions) {
          double mixed = 0;
          for (int state = 0; state < states; state++) {
            mixed += shares[state] * pure[state];
          }
          out.write("\t" + noisy(Math.log(mixed) / Math.log(2), random));
        }
      }
      out.write("\n");
    }
    return fractions;
  }

  /** A 0/1 table from a binary tree, in which an event follows its parent 7 times in 10. */
  static void writeEvents(Path file, int samples, int events) throws IOException {
    Random random = new Random(3);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("sample");
      for (int event = 1; event <= events; event++) {
        out.write("\te" + event);
      }
      boolean[] present = new boolean[events + 1];
      present[0] = true;
      for (int sample = 0; sample < samples; sample++) {
        out.write("\ns" + sample);
        for (int event = 1; event <= events; event++) {
          present[event] = present[(event - 1) / 2] && random.nextDouble() < 0.7;
          out.write(present[event] ? "\t1" : "\t0");
        }
      }
      out.write("\n");
    }
  }

  private static double noisy(double value, Random random) {
    return Math.rint(1000 * (value + NOISE * random.nextGaussian())) / 1000;
  }
}
