package org.graphmine.partitioners.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.partitioners.PartitionResult;

/**
 * The runs of one method at one number of parts. The measures are those of a {@link
 * PartitionResult}.
 *
 * @param order that of the stream, with its {@code passes}, for a streaming method
 * @param weighted present if the graph was read with weights
 */
public record ComparisonRow(
    String method,
    Optional<String> order,
    OptionalLong passes,
    long parts,
    long runs,
    Mean cutFraction,
    Mean maxLoad,
    Mean maxEdgeLoad,
    Mean communicationVolume,
    Mean seconds,
    Optional<ByWeight> weighted) {
  private static final String METHOD = "method";
  private static final String ORDER = "order";
  private static final String PASSES = "passes";
  private static final String PARTS = "parts";
  private static final String RUNS = "runs";
  private static final List<String> MEASURES =
      List.of("cut_fraction", "max_load", "max_edge_load", "communication_volume", "seconds");
  private static final List<String> WEIGHTED_MEASURES =
      List.of("cut_weight", "cut_weight_fraction", "max_weight_load");
  private static final String DEVIATION = "_sd";

  /** The mean of a measure over the runs, and its sample standard deviation. */
  public record Mean(double value, double standardDeviation) {}

  /** The means of the {@link org.graphmine.partitioners.WeightedMeasures}. */
  public record ByWeight(Mean cutWeight, Mean cutFraction, Mean maxLoad) {}

  /** The keys of a row in the summary, which are also the columns of the CSV file. */
  static List<String> keys(boolean weighted) {
    List<String> keys = new ArrayList<>(List.of(METHOD, ORDER, PASSES, PARTS, RUNS));
    Stream.concat(MEASURES.stream(), weighted ? WEIGHTED_MEASURES.stream() : Stream.empty())
        .forEach(measure -> keys.addAll(List.of(measure, measure + DEVIATION)));
    return keys;
  }

  static ComparisonRow read(Summary row) {
    List<Mean> means = readMeans(row, MEASURES);
    return new ComparisonRow(
        row.getString(METHOD),
        SummaryFields.optionalString(row, ORDER),
        SummaryFields.optionalLong(row, PASSES),
        row.getLong(PARTS),
        row.getLong(RUNS),
        means.get(0),
        means.get(1),
        means.get(2),
        means.get(3),
        means.get(4),
        readByWeight(row));
  }

  private static Optional<ByWeight> readByWeight(Summary row) {
    if (!row.has(WEIGHTED_MEASURES.get(0))) {
      return Optional.empty();
    }
    List<Mean> means = readMeans(row, WEIGHTED_MEASURES);
    return Optional.of(new ByWeight(means.get(0), means.get(1), means.get(2)));
  }

  private static List<Mean> readMeans(Summary row, List<String> keys) {
    return keys.stream()
        .map(key -> new Mean(row.getDouble(key), row.getDouble(key + DEVIATION)))
        .toList();
  }

  Summary toSummary() {
    Summary row = new Summary().put(METHOD, method);
    order.ifPresent(name -> row.put(ORDER, name));
    passes.ifPresent(count -> row.put(PASSES, count));
    row.put(PARTS, parts).put(RUNS, runs);
    putMeans(row, MEASURES, cutFraction, maxLoad, maxEdgeLoad, communicationVolume, seconds);
    weighted.ifPresent(
        means ->
            putMeans(row, WEIGHTED_MEASURES, means.cutWeight, means.cutFraction, means.maxLoad));
    return row;
  }

  private static void putMeans(Summary row, List<String> keys, Mean... means) {
    for (int at = 0; at < means.length; at++) {
      row.put(keys.get(at), means[at].value)
          .put(keys.get(at) + DEVIATION, means[at].standardDeviation);
    }
  }
}
