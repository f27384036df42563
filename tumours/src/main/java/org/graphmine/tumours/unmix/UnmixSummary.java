package org.graphmine.tumours.unmix;

import static org.graphmine.formats.result.SummaryFields.objects;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphmine.formats.result.Summary;

/**
 * What {@code summary.json} holds of an unmixing, and the one place that spells its keys.
 *
 * @param shownSamples all samples, or of very many an even selection
 * @param genome the profiles along the chromosomes, if the input is a probe table
 * @param markers or else the features that differ most between the states
 */
record UnmixSummary(
    long samples,
    long features,
    long dropped,
    double gamma,
    double objective,
    List<Double> eigenvalues,
    long negativeValues,
    List<State> states,
    List<Sample> shownSamples,
    List<Bin> genome,
    List<Marker> markers) {
  private static final String KEY = "unmix";
  private static final int MAX_SAMPLES = 1000;

  /** The coordinates are on the first two principal axes. */
  record State(String name, double meanFraction, double maxFraction, List<Double> coordinates) {
    private static State from(Summary entry) {
      return new State(
          entry.getString("name"),
          entry.getDouble("mean_fraction"),
          entry.getDouble("max_fraction"),
          numbers(entry, "coordinates"));
    }

    private Summary toSummary() {
      return new Summary()
          .put("name", name)
          .put("mean_fraction", meanFraction)
          .put("max_fraction", maxFraction)
          .put("coordinates", coordinates);
    }
  }

  record Sample(String name, List<Double> fractions, double residual, List<Double> coordinates) {
    private static Sample from(Summary entry) {
      return new Sample(
          entry.getString("name"),
          numbers(entry, "fractions"),
          entry.getDouble("residual"),
          numbers(entry, "coordinates"));
    }

    private Summary toSummary() {
      return new Summary()
          .put("name", name)
          .put("fractions", fractions)
          .put("residual", residual)
          .put("coordinates", coordinates);
    }
  }

  /** Neighbouring probes, with their mean linear value in each state. */
  record Bin(String chromosome, long start, long end, List<Double> values) {
    private static Bin from(Summary entry) {
      return new Bin(
          entry.getString("chromosome"),
          entry.getLong("start"),
          entry.getLong("end"),
          numbers(entry, "values"));
    }

    private Summary toSummary() {
      return new Summary()
          .put("chromosome", chromosome)
          .put("start", start)
          .put("end", end)
          .put("values", values);
    }
  }

  /** A feature, with its linear value in each state. */
  record Marker(String name, List<Double> values) {
    private static Marker from(Summary entry) {
      return new Marker(entry.getString("name"), numbers(entry, "values"));
    }

    private Summary toSummary() {
      return new Summary().put("name", name).put("values", values);
    }
  }

  static UnmixSummary of(UnmixResult result) {
    Mixture mixture = result.mixture();
    int samples = result.samples().size();
    int shown = Math.min(samples, MAX_SAMPLES);
    return new UnmixSummary(
        samples,
        result.features().size(),
        result.dropped(),
        mixture.gamma(),
        mixture.objective(),
        Doubles.asList(mixture.eigenvalues()),
        mixture.negativeValues(),
        IntStream.range(0, mixture.components()).mapToObj(at -> state(mixture, at)).toList(),
        IntStream.range(0, shown)
            .mapToObj(at -> sample(result, (int) ((long) at * samples / shown)))
            .toList(),
        ProfileThinning.genome(result),
        result.loci().isEmpty() ? ProfileThinning.markers(result) : List.of());
  }

  private static State state(Mixture mixture, int state) {
    DoubleSummaryStatistics shares =
        Arrays.stream(mixture.fractions()).mapToDouble(row -> row[state]).summaryStatistics();
    return new State(
        Mixture.stateName(state),
        shares.getAverage(),
        shares.getMax(),
        Doubles.asList(mixture.stateCoordinates()[state]));
  }

  private static Sample sample(UnmixResult result, int sample) {
    Mixture mixture = result.mixture();
    return new Sample(
        result.samples().get(sample),
        Doubles.asList(mixture.fractions()[sample]),
        mixture.residuals()[sample],
        Doubles.asList(mixture.sampleCoordinates()[sample]));
  }

  static Optional<UnmixSummary> find(Summary summary) {
    if (!summary.has(KEY)) {
      return Optional.empty();
    }
    Summary own = summary.getSection(KEY);
    return Optional.of(
        new UnmixSummary(
            own.getLong("samples"),
            own.getLong("features"),
            own.getLong("dropped"),
            own.getDouble("gamma"),
            own.getDouble("objective"),
            numbers(own, "eigenvalues"),
            own.getLong("negative_values"),
            objects(own, "states", State::from),
            objects(own, "plots.samples", Sample::from),
            objects(own, "plots.genome", Bin::from),
            objects(own, "plots.markers", Marker::from)));
  }

  Summary toSummary() {
    Summary own =
        new Summary()
            .put("samples", samples)
            .put("features", features)
            .put("dropped", dropped)
            .put("components", states.size())
            .put("gamma", gamma)
            .put("objective", objective)
            .put("eigenvalues", eigenvalues)
            .put("negative_values", negativeValues)
            .put("states", states.stream().map(State::toSummary).toList())
            .put("plots.samples", shownSamples.stream().map(Sample::toSummary).toList())
            .put("plots.genome", genome.stream().map(Bin::toSummary).toList())
            .put("plots.markers", markers.stream().map(Marker::toSummary).toList());
    return new Summary().put(KEY, own);
  }

  private static List<Double> numbers(Summary summary, String key) {
    return summary.getList(key, Number.class).stream().map(Number::doubleValue).toList();
  }
}
