package org.graphmine.engine.aggregate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.engine.result.Ranking;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.VertexValue;

/** The vertices with the highest values of some measure. Ties go to the smaller id. */
public final class TopVertices implements Mergeable<TopVertices> {
  private static final long serialVersionUID = 1;
  private static final int MAX_ENTRIES = 20;

  private record Entry(VertexId id, Number value) implements Serializable {}

  private final IdOrder order;
  private final ArrayList<Entry> best = new ArrayList<>();
  private double threshold = Double.NEGATIVE_INFINITY;

  private TopVertices(IdOrder order) {
    this.order = order;
  }

  public static TopVertices of(IdList ids, double[] values, IdOrder order) {
    TopVertices top = new TopVertices(order);
    VertexId id = new VertexId();
    for (int row = 0; row < ids.size(); row++) {
      if (values[row] >= top.threshold) {
        top.offer(ids.get(row, id), values[row]);
      }
    }
    return top;
  }

  public static TopVertices of(IdList ids, long[] values, IdOrder order) {
    TopVertices top = new TopVertices(order);
    VertexId id = new VertexId();
    for (int row = 0; row < ids.size(); row++) {
      if (values[row] >= top.threshold) {
        top.offer(ids.get(row, id), values[row]);
      }
    }
    return top;
  }

  private void offer(VertexId id, Number value) {
    int position = best.size();
    while (position > 0 && beats(id, value, best.get(position - 1))) {
      position--;
    }
    if (position < MAX_ENTRIES) {
      best.add(position, new Entry(id.copy(), value));
      if (best.size() > MAX_ENTRIES) {
        best.remove(MAX_ENTRIES);
        threshold = best.get(MAX_ENTRIES - 1).value.doubleValue();
      }
    }
  }

  private boolean beats(VertexId id, Number value, Entry other) {
    int byValue = Double.compare(value.doubleValue(), other.value.doubleValue());
    return byValue != 0 ? byValue > 0 : order.compare(id, other.id) < 0;
  }

  @Override
  public TopVertices merge(TopVertices other) {
    other.best.forEach(entry -> offer(entry.id, entry.value));
    return this;
  }

  /** The vertices, highest first. */
  public List<VertexValue<Number>> entries() {
    return best.stream().map(entry -> new VertexValue<>(entry.id.toString(), entry.value)).toList();
  }

  /** The same in the summary's form. */
  public List<Summary> toSummary() {
    return entries().stream().map(Ranking::entry).toList();
  }
}
