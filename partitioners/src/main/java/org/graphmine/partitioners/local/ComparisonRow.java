package org.graphmine.partitioners.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.partitioners.PartitionResult;

/**
 * The runs of one method at one number of parts. The measures are those of a {@link
 * PartitionResult}.
 *
 * @param order that of the stream, with its {@code passes}, for a streaming method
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
    Mean seconds) {
  private static final String METHOD = "method";
  private static final String ORDER = "order";
  private static final String PASSES = "passes";
  private static final String PARTS = "parts";
  private static final String RUNS = "runs";
  private static final List<String> MEASURES =
      List.of("cut_fraction", "max_load", "max_edge_load", "communication_volume", "seconds");
  private static final String DEVIATION = "_sd";

  /** The mean of a measure over the runs, and its sample standard deviation. */
  public record Mean(double value, double standardDeviation) {}

  /** The keys of a row in the summary, which are also the columns of the CSV file. */
  static List<String> keys() {
    List<String> keys = new ArrayList<>(List.of(METHOD, ORDER, PASSES, PARTS, RUNS));
    MEASURES.forEach(measure -> keys.addAll(List.of(measure, measure + DEVIATION)));
    return keys;
  }

  static ComparisonRow read(Summary row) {
    List<Mean> means =
        MEASURES.stream()
            .map(key -> new Mean(row.getDouble(key), row.getDouble(key + DEVIATION)))
            .toList();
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
        means.get(4));
  }

  Summary toSummary() {
    Summary row = new Summary().put(METHOD, method);
    order.ifPresent(name -> row.put(ORDER, name));
    passes.ifPresent(count -> row.put(PASSES, count));
    row.put(PARTS, parts).put(RUNS, runs);
    List<Mean> means = List.of(cutFraction, maxLoad, maxEdgeLoad, communicationVolume, seconds);
    for (int at = 0; at < means.size(); at++) {
      row.put(MEASURES.get(at), means.get(at).value)
          .put(MEASURES.get(at) + DEVIATION, means.get(at).standardDeviation);
    }
    return row;
  }
}
