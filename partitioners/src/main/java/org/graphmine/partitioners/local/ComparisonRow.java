package org.graphmine.partitioners.local;

import com.google.common.math.StatsAccumulator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;
import org.graphmine.partitioners.Quality;

/** The runs of one method at one number of parts: the mean and the spread of each measure. */
final class ComparisonRow {
  private final Summary settings;
  private final int parts;
  private final Map<String, StatsAccumulator> measures = new LinkedHashMap<>();
  private int runs;

  ComparisonRow(Summary settings, int parts) {
    this.settings = settings;
    this.parts = parts;
  }

  void add(SimpleGraph graph, TimedPartition trial) {
    Quality quality = Quality.of(graph, trial.partOf(), parts);
    add("cut_fraction", quality.cutFraction());
    add("max_load", quality.maxLoad());
    add("max_edge_load", quality.maxEdgeLoad());
    add("communication_volume", (double) quality.communicationVolume());
    add("seconds", trial.seconds());
    runs++;
  }

  private void add(String measure, double value) {
    measures.computeIfAbsent(measure, name -> new StatsAccumulator()).add(value);
  }

  Summary describe() {
    Summary row = new Summary().putAll(settings).put("parts", parts).put("runs", runs);
    measures.forEach(
        (name, values) -> row.put(name, values.mean()).put(name + "_sd", spread(values)));
    return row;
  }

  private static double spread(StatsAccumulator values) {
    return values.count() > 1 ? values.sampleStandardDeviation() : 0;
  }

  /** Writes rows as CSV. No cell holds a user's text, so none needs quotes. */
  static void writeCsv(List<ComparisonRow> rows, Appendable out) throws IOException {
    out.append("method,order,passes,parts,runs");
    for (String name : rows.get(0).measures.keySet()) {
      out.append(',').append(name).append(',').append(name).append("_sd");
    }
    out.append('\n');
    for (ComparisonRow row : rows) {
      Summary settings = row.settings;
      String stream =
          settings.has("order")
              ? settings.getString("order") + "," + settings.getLong("passes")
              : ",";
      out.append(
          "%s,%s,%d,%d".formatted(settings.getString("method"), stream, row.parts, row.runs));
      for (StatsAccumulator values : row.measures.values()) {
        out.append("," + values.mean() + "," + spread(values));
      }
      out.append('\n');
    }
  }
}
