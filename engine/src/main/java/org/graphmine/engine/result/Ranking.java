package org.graphmine.engine.result;

import java.util.List;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.formats.result.VertexValue;

/** A summary's list of the vertices with the highest values. Internal. */
public final class Ranking {
  private static final String VERTEX = "vertex";
  private static final String VALUE = "value";

  private Ranking() {}

  public static Summary entry(VertexValue<Number> entry) {
    return new Summary().put(VERTEX, entry.vertex()).put(VALUE, entry.value());
  }

  public static List<VertexValue<Long>> readCounts(Summary summary, String key) {
    return SummaryFields.objects(
        summary, key, entry -> new VertexValue<>(entry.getString(VERTEX), entry.getLong(VALUE)));
  }

  public static List<VertexValue<Double>> readReals(Summary summary, String key) {
    return SummaryFields.objects(
        summary, key, entry -> new VertexValue<>(entry.getString(VERTEX), entry.getDouble(VALUE)));
  }
}
