package org.graphmine.tumours.segment;

import static org.graphmine.formats.result.SummaryFields.objects;
import static org.graphmine.formats.result.SummaryFields.rows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphmine.formats.result.Summary;
import org.graphmine.report.content.TrackPlot.Range;
import org.graphmine.tumours.segment.Genome.Probe;

/**
 * What {@code summary.json} holds of a segmentation. Only this record spells its keys.
 *
 * @param genomes one for each sample, thinned
 */
record SegmentSummary(
    SegmentOptions options,
    List<SegmentedSample> samples,
    GenomeAxis axis,
    List<CallFrequency> frequencies,
    List<Genome> genomes) {
  /** The probes that the plots of all samples share, which keeps the page to a few megabytes. */
  private static final int PLOTTED_PROBES = 150_000;

  private static final int MIN_PLOTTED_PROBES = 250;

  static SegmentSummary of(
      SegmentOptions options, List<SegmentedSample> samples, List<Genome> genomes) {
    GenomeAxis axis = GenomeAxis.covering(genomes);
    int limit = Math.max(MIN_PLOTTED_PROBES, PLOTTED_PROBES / genomes.size());
    return new SegmentSummary(
        options,
        samples,
        axis,
        CallFrequency.along(axis, genomes),
        genomes.stream().map(all -> all.thinned(Math.min(limit, 2 * Genome.MAX_PROBES))).toList());
  }

  Summary toSummary() {
    return new Summary()
        .put("segment.options.penalty", options.penalty().toString())
        .put("segment.options.outliers", options.outliers().name().toLowerCase(Locale.ROOT))
        .put("segment.options.scale", options.scale().name().toLowerCase(Locale.ROOT))
        .put("segment.options.threshold", options.threshold())
        .put("segment.samples", samples.stream().map(SegmentSummary::write).toList())
        .put("segment.plots.chromosomes", axis.ranges().stream().map(this::write).toList())
        .put("segment.plots.frequencies", frequencies.stream().map(this::write).toList())
        .put("segment.plots.genomes", genomes.stream().map(this::write).toList());
  }

  private static Summary write(SegmentedSample sample) {
    Summary entry =
        new Summary()
            .put("name", sample.name())
            .put("probes", sample.probes())
            .put("dropped", sample.dropped())
            .put("noise", sample.noise())
            .putNull("penalty");
    sample.penalty().ifPresent(penalty -> entry.put("penalty", penalty));
    return entry
        .put("objective", sample.objective())
        .put("segments", sample.segments())
        .put("gains", sample.gains())
        .put("losses", sample.losses());
  }

  private Summary write(Range range) {
    return new Summary()
        .put("name", range.name())
        .put("start", (long) range.start())
        .put("end", (long) range.end());
  }

  private List<Number> write(CallFrequency at) {
    return List.of(
        at.chromosome(), Math.round(at.start()), Math.round(at.end()), at.gained(), at.lost());
  }

  private Summary write(Genome genome) {
    return new Summary()
        .put("probes", genome.probes().stream().map(this::write).toList())
        .put("segments", genome.segments().stream().map(this::write).toList());
  }

  private List<Number> write(Probe probe) {
    return List.of(
        axis.indexOf(probe.chromosome()), probe.position(), Math.rint(1000 * probe.value()) / 1000);
  }

  private List<Number> write(Segment at) {
    return List.of(axis.indexOf(at.chromosome()), at.start(), at.end(), at.probes(), at.mean());
  }

  static Optional<SegmentSummary> in(Summary summary) {
    if (!summary.has("segment.samples")) {
      return Optional.empty();
    }
    SegmentOptions options = readOptions(summary.getSection("segment.options"));
    Summary plots = summary.getSection("segment.plots");
    GenomeAxis axis = new GenomeAxis(objects(plots, "chromosomes", SegmentSummary::readRange));
    return Optional.of(
        new SegmentSummary(
            options,
            objects(summary, "segment.samples", SegmentSummary::readSample),
            axis,
            rows(plots, "frequencies", SegmentSummary::readFrequency),
            objects(plots, "genomes", genome -> readGenome(genome, axis, options.threshold()))));
  }

  private static SegmentOptions readOptions(Summary options) {
    return new SegmentOptions(
        SegmentPenalty.parse(options.getString("penalty")),
        SegmentOptions.Outliers.valueOf(options.getString("outliers").toUpperCase(Locale.ROOT)),
        SegmentOptions.Scale.valueOf(options.getString("scale").toUpperCase(Locale.ROOT)),
        options.getDouble("threshold"));
  }

  private static SegmentedSample readSample(Summary sample) {
    return new SegmentedSample(
        sample.getString("name"),
        (int) sample.getLong("probes"),
        (int) sample.getLong("dropped"),
        sample.getDouble("noise"),
        sample.find("penalty") instanceof Number penalty
            ? OptionalDouble.of(penalty.doubleValue())
            : OptionalDouble.empty(),
        sample.getDouble("objective"),
        (int) sample.getLong("segments"),
        (int) sample.getLong("gains"),
        (int) sample.getLong("losses"));
  }

  private static Range readRange(Summary range) {
    return new Range(range.getString("name"), range.getDouble("start"), range.getDouble("end"));
  }

  private static CallFrequency readFrequency(List<Number> row) {
    return new CallFrequency(
        row.get(0).intValue(),
        row.get(1).doubleValue(),
        row.get(2).doubleValue(),
        row.get(3).intValue(),
        row.get(4).intValue());
  }

  private static Genome readGenome(Summary genome, GenomeAxis axis, double threshold) {
    return new Genome(
        rows(
            genome,
            "probes",
            row ->
                new Probe(
                    axis.nameAt(row.get(0).intValue()),
                    row.get(1).longValue(),
                    row.get(2).doubleValue())),
        rows(
            genome,
            "segments",
            row ->
                new Segment(
                    axis.nameAt(row.get(0).intValue()),
                    row.get(1).longValue(),
                    row.get(2).longValue(),
                    row.get(3).intValue(),
                    row.get(4).doubleValue(),
                    Segment.Call.of(row.get(4).doubleValue(), threshold))));
  }
}
