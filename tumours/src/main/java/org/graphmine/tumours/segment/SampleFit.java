package org.graphmine.tumours.segment;

import static org.graphmine.formats.read.text.MalformedLineException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graphmine.formats.BadInputException;
import org.graphmine.tumours.segment.ProbeTable.CnvkitColumns;
import org.graphmine.tumours.segment.ProbeTable.SampleColumn;

/** The segmentation of one sample while it is made. Its chromosomes may be fitted in parallel. */
final class SampleFit {
  /** A segment with the columns that only a {@code .cns} has. */
  record Row(Segment segment, String genes, double weight) {}

  /** All that is kept of a sample once its input has been let go. */
  record Finished(SegmentedSample sample, List<Row> rows, Genome genome, boolean fromCnvkit) {}

  private record ChromosomeFit(List<Row> rows, double objective) {}

  /** What CNVkit calls a bin outside genes, and leaves out of its own segments. */
  private static final List<String> NOT_GENES =
      List.of("", "-", ".", "Antitarget", "Background", "CGH");

  private final ProbeTable table;
  private final String name;
  private final SegmentOptions options;
  private final List<Profile> profiles;
  private final int probes;
  private final double noise;
  private final ChromosomeFit[] fits;

  SampleFit(ProbeTable table, SampleColumn sample, SegmentOptions options) {
    this.table = table;
    this.name = sample.name();
    this.options = options;
    profiles =
        table.chromosomes().stream()
            .map(chromosome -> new Profile(table, sample, chromosome))
            .filter(profile -> profile.size() > 0)
            .toList();
    if (profiles.isEmpty()) {
      throw refusal(
          "has no usable values: each is missing, at most -15, or without a place or a weight."
              + " Remove the sample");
    }
    probes = profiles.stream().mapToInt(Profile::size).sum();
    noise = Profile.noise(profiles);
    fits = new ChromosomeFit[profiles.size()];
  }

  int chromosomeCount() {
    return profiles.size();
  }

  void fitChromosome(int chromosome) {
    Profile profile = profiles.get(chromosome);
    double[] values = profile.fittedValues(options, noise);
    double penalty = options.penalty().forChromosome(noise, probes, profile.size());
    List<Row> rows = new ArrayList<>();
    double objective = 0;
    int from = 0;
    for (int to : Fpop.segmentEnds(values, profile.weights, penalty)) {
      // Summing differences from the first value gives equal values exactly that mean, so one that
      // lies on the threshold is called.
      double weight = 0;
      double sum = 0;
      for (int i = from; i < to; i++) {
        weight += profile.weights[i];
        sum += profile.weights[i] * (values[i] - values[from]);
      }
      double mean = values[from] + sum / weight;
      for (int i = from; i < to; i++) {
        objective += profile.weights[i] * (values[i] - mean) * (values[i] - mean);
      }
      objective += penalty;
      rows.add(new Row(segment(profile, from, to, mean), genes(profile, from, to), weight));
      from = to;
    }
    fits[chromosome] = new ChromosomeFit(rows, objective);
  }

  private Segment segment(Profile profile, int from, int to, double fittedMean) {
    boolean linear = options.scale() == SegmentOptions.Scale.LINEAR;
    double mean = linear ? Math.log(fittedMean) / Math.log(2) : fittedMean;
    return new Segment(
        profile.chromosome,
        table.starts()[profile.rows[from]],
        table.ends()[profile.rows[to - 1]],
        to - from,
        mean,
        Segment.Call.of(mean, options.threshold()));
  }

  /** A probe may itself list several genes. */
  private String genes(Profile profile, int from, int to) {
    CnvkitColumns cnvkit = table.cnvkit();
    Set<String> genes = new LinkedHashSet<>();
    for (int i = from; cnvkit != null && i < to; i++) {
      Collections.addAll(genes, cnvkit.genes().get(profile.rows[i]).split(",", -1));
    }
    genes.removeAll(NOT_GENES);
    return genes.isEmpty() ? "-" : String.join(",", genes);
  }

  /** To be called once every chromosome is fitted. */
  Finished finish() {
    List<Row> rows = new ArrayList<>();
    double objective = 0;
    for (ChromosomeFit fit : fits) {
      rows.addAll(fit.rows());
      objective += fit.objective();
    }
    if (!Double.isFinite(objective)) {
      throw refusal("has values too large to be squared. Give log2 ratios");
    }
    SegmentedSample sample =
        new SegmentedSample(
            name,
            probes,
            table.rowCount() - probes,
            noise,
            options.penalty().forSample(noise, probes),
            objective,
            rows.size(),
            count(rows, Segment.Call.GAIN),
            count(rows, Segment.Call.LOSS));
    Genome genome = Genome.of(table, profiles, rows.stream().map(Row::segment).toList());
    return new Finished(sample, rows, genome, table.cnvkit() != null);
  }

  private static int count(List<Row> rows, Segment.Call call) {
    return (int) rows.stream().filter(row -> row.segment().call() == call).count();
  }

  private BadInputException refusal(String problem) {
    return new BadInputException(
        table.file() + ": the sample " + quote(name) + " " + problem + ".");
  }
}
