package org.graphmine.tumours.unmix;

import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Cell;
import org.graphmine.report.content.Formats;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;
import org.graphmine.tumours.unmix.UnmixSummary.Sample;
import org.graphmine.tumours.unmix.UnmixSummary.State;

/** The states, their shares of the samples, and the signs that a fit is doubtful. Internal. */
public final class UnmixSection implements Section {
  /** Below this ratio, the eigenvalue after the last axis is no clear step down. */
  private static final double CLEAR_GAP = 2;

  /** A state that no sample has this share of is far from all the data. */
  private static final double NEARLY_PURE = 0.7;

  /** A residual this many times the median marks a sample that the states do not explain. */
  private static final double POOR_FIT = 3;

  private static final int SAMPLES_PER_STATE = 3;
  private static final int NAMES_SHOWN = 5;

  private final UnmixSummary unmix;

  private UnmixSection(UnmixSummary unmix) {
    this.unmix = unmix;
  }

  public static Optional<Section> find(ResultView result) {
    return UnmixSummary.find(result.summary()).map(UnmixSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Input",
        "%s of %s; %s",
        counted(unmix.samples(), "sample"),
        counted(unmix.features(), "feature"),
        dropped());
    text.add(
        "States",
        "%d, with mean fractions %s",
        unmix.states().size(),
        unmix.states().stream()
            .map(state -> state.name() + " " + percent(state.meanFraction()))
            .collect(Collectors.joining(", ")));
    text.addDetails(findings());
  }

  @Override
  public void addTo(PageContent page) {
    page.addInputNote("Unmixing is a research tool, and not for diagnosis.");
    page.add(
        Headline.of(
            unmix.states().size(), "cell states", "Each sample is fitted as a mixture of these."));
    page.add(
        Headline.of(
            unmix.samples(),
            "samples",
            counted(unmix.features(), "feature") + "; " + dropped() + "."));
    page.add(
        new Headline(
            percent(explainedVariance()),
            "of the variance",
            "The share of the differences between samples that lies on the states' axes. The rest"
                + " is noise, or further states."));
    findings().forEach(page::addCaution);
    new UnmixPlots(unmix).addTo(page);
    page.add(sampleTable());
  }

  private String dropped() {
    return counted(unmix.dropped(), "row") + " with a gap dropped";
  }

  private double explainedVariance() {
    List<Double> values = unmix.eigenvalues();
    return values.stream().limit(unmix.states().size() - 1).mapToDouble(x -> x).sum()
        / values.stream().mapToDouble(x -> x).sum();
  }

  private List<String> findings() {
    List<String> findings = new ArrayList<>();
    int states = unmix.states().size();
    double gap = unmix.eigenvalues().get(states - 2) / unmix.eigenvalues().get(states - 1);
    if (unmix.samples() < (long) SAMPLES_PER_STATE * states) {
      findings.add(
          format(
              "%d samples are few for %d states: a state may be no more than one unusual sample.",
              unmix.samples(), states));
    }
    if (gap < CLEAR_GAP) {
      findings.add(
          format(
              "The number of states is uncertain: eigenvalue %d is only %.2f times the next."
                  + " Compare other values of --components.",
              states - 1, gap));
    }
    for (State state : unmix.states()) {
      if (state.maxFraction() < NEARLY_PURE) {
        findings.add(
            format(
                "No sample has more than %s of %s, so its profile is extrapolated.",
                percent(state.maxFraction()), state.name()));
      }
    }
    poorFits().ifPresent(findings::add);
    if (unmix.negativeValues() > 0) {
      findings.add(
          format(
              "The profiles have %s below 0, of %,d. No cell has those: they come from noise, or"
                  + " from a state that lies too far out.",
              counted(unmix.negativeValues(), "value"), states * unmix.features()));
    }
    return findings;
  }

  private Optional<String> poorFits() {
    List<Sample> worstFirst =
        unmix.shownSamples().stream()
            .sorted(Comparator.comparingDouble(Sample::residual).reversed())
            .toList();
    // Without noise, residuals are rounding errors, and tiny beside the samples' spread.
    double spread = Math.sqrt(unmix.eigenvalues().get(0) / unmix.samples() / unmix.features());
    double typical = Math.max(worstFirst.get(worstFirst.size() / 2).residual(), 0.01 * spread);
    List<String> poor =
        worstFirst.stream()
            .filter(sample -> sample.residual() > POOR_FIT * typical)
            .map(Sample::name)
            .toList();
    if (poor.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        format(
            "The states fit %s poorly, with over %.0f times the median residual: %s%s.",
            counted(poor.size(), "sample"),
            POOR_FIT,
            Formats.names(poor.subList(0, Math.min(poor.size(), NAMES_SHOWN))),
            poor.size() > NAMES_SHOWN ? " and others" : ""));
  }

  private Table sampleTable() {
    List<String> columns = new ArrayList<>(List.of("sample"));
    unmix.states().forEach(state -> columns.add(state.name()));
    columns.add("residual");
    Table table = new Table("Fractions", columns.toArray(String[]::new));
    for (Sample sample : unmix.shownSamples()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(sample.name())));
      sample.fractions().forEach(share -> cells.add(new Cell(percent(share), share.toString())));
      cells.add(Cell.of(sample.residual()));
      table.addRow(cells.toArray(Cell[]::new));
    }
    return table;
  }
}
