package org.graphmine.tumours.unmix;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphmine.tumours.unmix.UnmixResult.Locus;
import org.graphmine.tumours.unmix.UnmixSummary.Bin;
import org.graphmine.tumours.unmix.UnmixSummary.Marker;

/** Reduces the states' profiles to what a plot can show. */
final class ProfileThinning {
  private static final int BINS = 800;
  private static final int MARKERS = 24;

  private ProfileThinning() {}

  /** Bins of equally many neighbouring probes. Chromosomes are in order of appearance. */
  static List<Bin> genome(UnmixResult result) {
    List<Locus> loci = result.loci();
    Map<String, List<Integer>> rowsByChromosome = new LinkedHashMap<>();
    for (int row = 0; row < loci.size(); row++) {
      rowsByChromosome.computeIfAbsent(loci.get(row).chromosome(), c -> new ArrayList<>()).add(row);
    }
    List<Bin> bins = new ArrayList<>();
    for (List<Integer> rows : rowsByChromosome.values()) {
      rows.sort(Comparator.comparingLong(row -> loci.get(row).position()));
      for (List<Integer> part : Lists.partition(rows, (loci.size() + BINS - 1) / BINS)) {
        Locus first = loci.get(part.get(0));
        long end = loci.get(part.get(part.size() - 1)).position();
        bins.add(new Bin(first.chromosome(), first.position(), end, means(result.mixture(), part)));
      }
    }
    return bins;
  }

  private static List<Double> means(Mixture mixture, List<Integer> rows) {
    double[] means = new double[mixture.components()];
    for (int row : rows) {
      for (int state = 0; state < means.length; state++) {
        means[state] += mixture.profiles()[row][state] / rows.size();
      }
    }
    return Doubles.asList(means);
  }

  /** For each state in turn, the features in which it most exceeds all the other states. */
  static List<Marker> markers(UnmixResult result) {
    double[][] profiles = result.mixture().profiles();
    int states = result.mixture().components();
    Set<Integer> rows = new LinkedHashSet<>();
    for (int state = 0; state < states; state++) {
      int own = state;
      Comparator<Integer> byLead = Comparator.comparingDouble(row -> lead(profiles[row], own));
      rows.addAll(
          IntStream.range(0, profiles.length)
              .boxed()
              .collect(Comparators.greatest(MARKERS / states, byLead)));
    }
    return rows.stream()
        .map(row -> new Marker(nameOf(result, row), Doubles.asList(profiles[row])))
        .toList();
  }

  private static double lead(double[] values, int state) {
    double lead = Double.POSITIVE_INFINITY;
    for (int other = 0; other < values.length; other++) {
      if (other != state) {
        lead = Math.min(lead, values[state] - values[other]);
      }
    }
    return lead;
  }

  /** The first leading column that has a name comes before one of row numbers. */
  private static String nameOf(UnmixResult result, int row) {
    List<String> cells = result.features().get(row);
    return cells.get(cells.size() > 1 && result.leadingColumns().get(0).isEmpty() ? 1 : 0);
  }
}
