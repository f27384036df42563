package org.graphmine.tumours.unmix;

import static org.graphmine.report.content.Axis.linear;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.percent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphmine.report.content.Axis;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.TrackPlot;
import org.graphmine.report.content.TrackPlot.Range;
import org.graphmine.tumours.unmix.UnmixSummary.Bin;
import org.graphmine.tumours.unmix.UnmixSummary.Marker;
import org.graphmine.tumours.unmix.UnmixSummary.Sample;
import org.graphmine.tumours.unmix.UnmixSummary.State;

/** The plots of an unmixing: fractions, the simplex, eigenvalues and profiles. */
record UnmixPlots(UnmixSummary unmix) {
  private static final int EIGENVALUES_SHOWN = 20;

  /** A profile is drawn down to this share of its typical value, since 0 has no logarithm. */
  private static final double LOWEST_SHOWN = 1.0 / 8;

  void addTo(PageContent page) {
    page.add(fractions());
    page.add(simplex());
    page.add(eigenvalues());
    page.add(markers());
    for (int state = 0; !unmix.genome().isEmpty() && state < unmix.states().size(); state++) {
      page.add(genome(state));
    }
  }

  private Plot fractions() {
    List<Sample> samples = new ArrayList<>(unmix.shownSamples());
    samples.sort(
        Comparator.comparingInt(UnmixPlots::mainState)
            .thenComparingDouble(sample -> -Collections.max(sample.fractions())));
    String thinned =
        samples.size() < unmix.samples()
            ? format(" The page shows %,d of the %,d samples.", samples.size(), unmix.samples())
            : "";
    Plot plot =
        new Plot(
            Plot.Kind.SHARES,
            "Fractions of the states",
            "A bar for each sample, grouped by its largest state." + thinned,
            linear("sample"),
            linear("fraction"));
    for (int state = 0; state < unmix.states().size(); state++) {
      Series series = plot.addSeries(unmix.states().get(state).name());
      for (int at = 0; at < samples.size(); at++) {
        series.addNamed(samples.get(at).name(), at, samples.get(at).fractions().get(state));
      }
    }
    return plot;
  }

  private static int mainState(Sample sample) {
    return sample.fractions().indexOf(Collections.max(sample.fractions()));
  }

  private Plot simplex() {
    List<State> states = unmix.states();
    Plot plot =
        new Plot(
            Plot.Kind.SCATTER,
            "Samples and states",
            "The nearer a sample is to a state, the more it has of it. "
                + (states.size() > 3
                    ? format("Only 2 of the fit's %d axes are shown.", states.size() - 1)
                    : "Trust the fit where samples reach the ends or the edges."),
            principalAxis(0),
            principalAxis(1));
    Series edges = plot.addSeries("edges");
    edges.drawAsLine();
    Series samples = plot.addSeries("samples");
    for (Sample sample : unmix.shownSamples()) {
      samples.addNamed(sample.name(), sample.coordinates().get(0), sample.coordinates().get(1));
    }
    Series corners = plot.addSeries("states");
    corners.showPointNames();
    for (int state = 0; state < states.size(); state++) {
      List<Double> corner = states.get(state).coordinates();
      corners.addNamed(states.get(state).name(), corner.get(0), corner.get(1));
      // Every two corners share an edge, so the line may pass from any one to any other.
      for (State other : states.subList(0, state)) {
        edges.add(corner.get(0), corner.get(1));
        edges.add(other.coordinates().get(0), other.coordinates().get(1));
      }
    }
    return plot;
  }

  private Axis principalAxis(int axis) {
    double total = unmix.eigenvalues().stream().mapToDouble(value -> value).sum();
    String share = percent(unmix.eigenvalues().get(axis) / total);
    return linear(format("principal axis %d (%s of the variance)", axis + 1, share));
  }

  private Plot eigenvalues() {
    int used = unmix.states().size() - 1;
    Plot plot =
        new Plot(
            Plot.Kind.SCATTER,
            "Eigenvalues",
            format(
                "%d states should show as a clear step down after eigenvalue %d.", used + 1, used),
            Axis.whole("principal axis"),
            Axis.log("eigenvalue"));
    Series fitted = plot.addSeries("used in the fit");
    Series rest = plot.addSeries("left out");
    // Centring takes one dimension, so the last eigenvalue is always 0.
    int shown = Math.min(EIGENVALUES_SHOWN, unmix.eigenvalues().size() - 1);
    for (int axis = 0; axis < shown; axis++) {
      (axis < used ? fitted : rest).add(axis + 1, unmix.eigenvalues().get(axis));
    }
    return plot;
  }

  private Plot markers() {
    Plot plot =
        new Plot(
            Plot.Kind.NAMED_BAR,
            "Profiles of the states",
            "The features in which each state most exceeds the others. components.tsv has all.",
            linear("feature"),
            linear("linear value"));
    for (int state = 0; state < unmix.states().size(); state++) {
      Series series = plot.addSeries(unmix.states().get(state).name());
      for (int at = 0; at < unmix.markers().size(); at++) {
        Marker marker = unmix.markers().get(at);
        series.addNamed(marker.name(), at, marker.values().get(state));
      }
    }
    return plot;
  }

  private Plot genome(int state) {
    Map<String, Range> ranges = new LinkedHashMap<>();
    for (Bin bin : unmix.genome()) {
      ranges.merge(
          bin.chromosome(),
          new Range(bin.chromosome(), (double) bin.start(), (double) bin.end()),
          (first, next) -> new Range(first.name(), first.start(), next.end()));
    }
    double[] sizes =
        unmix.genome().stream()
            .mapToDouble(bin -> Math.abs(bin.values().get(state)))
            .sorted()
            .toArray();
    double floor = Math.max(Float.MIN_NORMAL, LOWEST_SHOWN * sizes[sizes.length / 2]);
    State shown = unmix.states().get(state);
    TrackPlot plot =
        new TrackPlot(
            "Profile of state " + shown.name(),
            format(
                "On average %s of a sample, and at most %s. Neighbouring probes are averaged.",
                percent(shown.meanFraction()), percent(shown.maxFraction())),
            "chromosome",
            linear("log2 value"),
            List.copyOf(ranges.values()));
    Series levels = plot.addSeries(shown.name(), TrackPlot.Mark.LEVEL, TrackPlot.Colour.BLACK);
    Series low = plot.addSeries("this or lower", TrackPlot.Mark.LEVEL, TrackPlot.Colour.BLUE);
    int range = -1;
    String chromosome = null;
    for (Bin bin : unmix.genome()) {
      range += bin.chromosome().equals(chromosome) ? 0 : 1;
      chromosome = bin.chromosome();
      double value = bin.values().get(state);
      double log2 = Math.log(Math.max(value, floor)) / Math.log(2);
      (value < floor ? low : levels).addSpan(range, (double) bin.start(), (double) bin.end(), log2);
    }
    return plot.plot();
  }
}
