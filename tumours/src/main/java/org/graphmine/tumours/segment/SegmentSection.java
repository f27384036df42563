package org.graphmine.tumours.segment;

import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.number;
import static org.graphmine.report.content.Formats.shortened;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.graphmine.formats.result.Summary;
import org.graphmine.report.content.Axis;
import org.graphmine.report.content.Cell;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;
import org.graphmine.report.content.TrackPlot;
import org.graphmine.report.content.TrackPlot.Colour;
import org.graphmine.report.content.TrackPlot.Mark;
import org.graphmine.tumours.segment.Segment.Call;

/** What is printed and drawn of a segmentation. Internal. */
public final class SegmentSection implements Section {
  /** More genomes than this share one figure, with a menu. */
  private static final int MAX_FIGURES = 16;

  private static final int PRINTED_SAMPLES = 10;

  /** With this share of its probes called one way, a sample is hardly centred on 0. */
  private static final double ONE_SIDED = 0.9;

  private final SegmentSummary result;
  private final List<SegmentedSample> samples;

  private SegmentSection(SegmentSummary result) {
    this.result = result;
    this.samples = result.samples();
  }

  /** Empty unless the summary is that of a segmentation. */
  public static Optional<Section> in(Summary summary) {
    return SegmentSummary.in(summary).map(SegmentSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Segments",
        "%,d in %s: %s",
        total(SegmentedSample::segments),
        counted(samples.size(), "sample"),
        calls(total(SegmentedSample::gains), total(SegmentedSample::losses)));
    for (SegmentedSample sample : samples.subList(0, Math.min(samples.size(), PRINTED_SAMPLES))) {
      text.addDetail(
          "%s: %s; %s, %,d dropped, noise %.3f",
          shortened(sample.name()),
          calls(sample.gains(), sample.losses()),
          counted(sample.probes(), "probe"),
          sample.dropped(),
          sample.noise());
    }
    if (samples.size() > PRINTED_SAMPLES) {
      text.addDetail("and %,d more", samples.size() - PRINTED_SAMPLES);
    }
    warning().ifPresent(warning -> text.add("Note", "%s", warning));
  }

  @Override
  public void addTo(PageContent page) {
    page.addInputNote("This is a research tool, and not for diagnosis.");
    warning().ifPresent(page::addInputNote);
    addHeadlines(page);
    if (samples.size() > 1) {
      page.add(frequencyPlot());
    }
    for (int sample = 0; sample < samples.size(); sample++) {
      page.add(genomePlot(samples.get(sample), result.genomes().get(sample)));
    }
    page.add(sampleTable());
    page.add(callTable());
  }

  private void addHeadlines(PageContent page) {
    String threshold = number(result.options().threshold());
    page.add(
        Headline.count(
            samples.size(),
            "sample",
            "samples",
            format(
                "With %s in all. %,d more were dropped, for lack of a value, a place or a weight.",
                counted(total(SegmentedSample::probes), "probe"),
                total(SegmentedSample::dropped))));
    page.add(
        Headline.count(
            total(SegmentedSample::segments),
            "segment",
            "segments",
            format(
                "Runs of probes with one copy number, at the penalty %s. A higher one gives fewer.",
                result.options().penalty())));
    page.add(
        Headline.count(
            total(SegmentedSample::gains),
            "gain",
            "gains",
            "Segments with a mean log2 ratio of "
                + threshold
                + " or more. In pure diploid cells, one more copy gives 0.58."));
    page.add(
        Headline.count(
            total(SegmentedSample::losses),
            "loss",
            "losses",
            "Segments with a mean log2 ratio of −"
                + threshold
                + " or less. In pure diploid cells, one copy less gives −1."));
  }

  private Optional<String> warning() {
    List<String> names = new ArrayList<>();
    for (int sample = 0; sample < samples.size(); sample++) {
      Genome genome = result.genomes().get(sample);
      long most = Math.max(probesCalled(genome, Call.GAIN), probesCalled(genome, Call.LOSS));
      if (most >= ONE_SIDED * samples.get(sample).probes()) {
        names.add(samples.get(sample).name());
      }
    }
    String warning =
        "Nearly all probes are gained, or nearly all lost, in %s. Check that the values are log2"
            + " ratios, centred on 0.";
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(warning.formatted(Cell.of(names).text()));
  }

  private static long probesCalled(Genome genome, Call call) {
    return genome.segments().stream()
        .filter(segment -> segment.call() == call)
        .mapToLong(Segment::probes)
        .sum();
  }

  private Plot frequencyPlot() {
    TrackPlot plot =
        track(
            "Share of samples gained and lost",
            "Gains point up and losses down. A change is drawn at least a thousandth of the genome"
                + " wide.",
            "% of samples");
    Series gained = plot.addSeries("gained", Mark.BAR, Colour.RED);
    Series lost = plot.addSeries("lost", Mark.BAR, Colour.BLUE);
    for (CallFrequency at : result.frequencies()) {
      if (at.gained() > 0) {
        gained.addSpan(at.chromosome(), at.start(), at.end(), 100.0 * at.gained() / samples.size());
      }
      if (at.lost() > 0) {
        lost.addSpan(at.chromosome(), at.start(), at.end(), -100.0 * at.lost() / samples.size());
      }
    }
    return plot.plot();
  }

  private Plot genomePlot(SegmentedSample sample, Genome genome) {
    String note =
        format(
            "%s; noise %.3f. Drawn from %s and %s. Deeper losses than the axis shows lie on its"
                + " edge.",
            calls(sample.gains(), sample.losses()),
            sample.noise(),
            part(genome.segments().size(), sample.segments(), "segment"),
            part(genome.probes().size(), sample.probes(), "probe"));
    // The name is not shortened, since plots with one title would be overlaid.
    TrackPlot plot = track(sample.name(), note, "log2 ratio");
    // A missing chromosome, such as a woman's Y, lies near -10 and would flatten all the rest.
    plot.setFloor(-Math.max(2, 4 * sample.noise()));
    if (samples.size() > MAX_FIGURES) {
      plot.showInMenu("Sample");
    }
    Series probes = plot.addSeries("probe", Mark.DOT, Colour.GREY);
    for (Genome.Probe probe : genome.probes()) {
      int chromosome = result.axis().indexOf(probe.chromosome());
      probes.addSpan(
          chromosome, (double) probe.position(), (double) probe.position(), probe.value());
    }
    addSegments(genome, Call.NEUTRAL, Colour.BLACK, plot);
    addSegments(genome, Call.GAIN, Colour.RED, plot);
    addSegments(genome, Call.LOSS, Colour.BLUE, plot);
    return plot.plot();
  }

  private void addSegments(Genome genome, Call call, Colour colour, TrackPlot plot) {
    Series series = plot.addSeries(call.word(), Mark.LEVEL, colour);
    for (Segment segment : genome.segments()) {
      if (segment.call() == call) {
        int chromosome = result.axis().indexOf(segment.chromosome());
        series.addSpan(
            chromosome, (double) segment.start(), (double) segment.end(), segment.mean());
      }
    }
  }

  private TrackPlot track(String title, String note, String measure) {
    return new TrackPlot(title, note, "chromosome", Axis.linear(measure), result.axis().ranges());
  }

  private Table sampleTable() {
    Table table =
        new Table("Samples", "sample", "probes", "dropped", "noise", "segments", "gains", "losses");
    for (SegmentedSample sample : samples) {
      table.addRow(
          Cell.of(sample.name()),
          Cell.of(sample.probes()),
          Cell.of(sample.dropped()),
          Cell.of(sample.noise()),
          Cell.of(sample.segments()),
          Cell.of(sample.gains()),
          Cell.of(sample.losses()));
    }
    return table;
  }

  private Table callTable() {
    List<Map.Entry<String, Segment>> calls = new ArrayList<>();
    for (int sample = 0; sample < samples.size(); sample++) {
      for (Segment segment : result.genomes().get(sample).segments()) {
        if (segment.call() != Call.NEUTRAL) {
          calls.add(Map.entry(samples.get(sample).name(), segment));
        }
      }
    }
    calls.sort(Comparator.comparing(Map.Entry::getValue, Genome.CLEAREST_FIRST));
    String title = "Gains and losses, from the clearest down";
    Table table =
        new Table(title, "sample", "call", "chromosome", "start", "end", "probes", "log2 ratio");
    for (Map.Entry<String, Segment> call : calls) {
      Segment segment = call.getValue();
      table.addRow(
          Cell.of(call.getKey()),
          Cell.of(segment.call().word()),
          Cell.of(segment.chromosome()),
          Cell.of(segment.start()),
          Cell.of(segment.end()),
          Cell.of(segment.probes()),
          Cell.of(segment.mean()));
    }
    return table;
  }

  private long total(ToIntFunction<SegmentedSample> count) {
    return samples.stream().mapToLong(count::applyAsInt).sum();
  }

  private static String calls(long gains, long losses) {
    return counted(gains, "gain") + " and " + counted(losses, "loss", "losses");
  }

  private static String part(int shown, int all, String noun) {
    return (shown < all ? format("%,d of ", shown) : "") + counted(all, noun);
  }
}
