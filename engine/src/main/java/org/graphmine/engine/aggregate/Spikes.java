package org.graphmine.engine.aggregate;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphmine.engine.result.Spike;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;
import org.graphmine.formats.result.Summary;

/**
 * Finds values that far more vertices have than the adjacent values, such as the size that hundreds
 * of automatically generated components share.
 *
 * <p>A bin of the {@link Histogram} is a spike if its count is at least five times the expected
 * count, and also exceeds that by six standard deviations plus ten. The expected count comes from
 * the three adjacent bins on the denser side. A distribution that falls, or that peaks smoothly
 * like those of G(n,p), has none. The values 0, 1 and 2 are never spikes.
 */
public final class Spikes implements Mergeable<Spikes> {
  private static final long serialVersionUID = 1;
  private static final int SIDE_BINS = 3;
  private static final int EXAMPLES = 3;
  private static final int MAX_SPIKES = 10;

  private final IdOrder order;
  private final Long2LongOpenHashMap counts = new Long2LongOpenHashMap();

  /** For each bin, its smallest ids. */
  private final Int2ObjectOpenHashMap<TreeSet<VertexId>> examples = new Int2ObjectOpenHashMap<>();

  private Spikes(IdOrder order) {
    this.order = order;
  }

  /** Takes a value for each row, and the id to give as an example for the row. */
  public static Spikes of(long[] values, Column.Ids names, IdOrder order) {
    Spikes spikes = new Spikes(order);
    VertexId id = new VertexId();
    for (int row = 0; row < values.length; row++) {
      int bin = Histogram.bin(values[row]);
      spikes.counts.addTo(bin, 1);
      if (bin >= SIDE_BINS) {
        spikes.offer(bin, names.ids().get(names.choices()[row], id));
      }
    }
    return spikes;
  }

  private void offer(int bin, VertexId id) {
    TreeSet<VertexId> smallest =
        examples.computeIfAbsent(bin, (int absent) -> new TreeSet<>(order));
    if (smallest.size() < EXAMPLES || order.compare(id, smallest.last()) < 0) {
      smallest.add(id.copy());
      if (smallest.size() > EXAMPLES) {
        smallest.pollLast();
      }
    }
  }

  @Override
  public Spikes merge(Spikes other) {
    other.counts.forEach((bin, count) -> counts.addTo(bin, count));
    other.examples.forEach((bin, ids) -> ids.forEach(id -> offer(bin, id)));
    return this;
  }

  /** The summary's form, by decreasing ratio of count to expected count. */
  public List<Summary> toSummary() {
    return examples
        .keySet()
        .intStream()
        .filter(this::isSpike)
        .sorted()
        .boxed()
        .sorted(Comparator.comparingDouble(bin -> (1 + expected(bin)) / counts.get((long) bin)))
        .limit(MAX_SPIKES)
        .map(this::describe)
        .toList();
  }

  private boolean isSpike(int bin) {
    double expected = expected(bin);
    return counts.get(bin) >= Math.max(5 * expected, expected + 6 * Math.sqrt(expected) + 10);
  }

  private double expected(int bin) {
    return width(bin, bin + 1)
        * Math.max(density(bin - SIDE_BINS, bin), density(bin + 1, bin + 1 + SIDE_BINS));
  }

  /** A value of 0 stands for no value, as at a vertex that is not its component's root. */
  private double density(int from, int to) {
    int first = Math.max(1, from);
    return IntStream.range(first, to).mapToLong(counts::get).sum() / width(first, to);
  }

  private static double width(int from, int to) {
    return (double) (Histogram.lowest(to) - Histogram.lowest(from));
  }

  private Summary describe(int bin) {
    return new Spike(
            Histogram.lowest(bin),
            Histogram.lowest(bin + 1) - 1,
            counts.get(bin),
            expected(bin),
            examples.get(bin).stream().map(VertexId::toString).toList())
        .toSummary();
  }
}
