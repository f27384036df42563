package org.graphmine.tumours.segment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The cuts of a sequence that minimise Σ w (y − weighted mean of its segment)² + C × segments.
 *
 * <p>The optimum of the first i values is F(i) = C + min over j &lt; i of F(j) + error(j+1..i).
 * Functional pruning (FPOP; Maidstone, Hocking, Rigaill and Fearnhead 2017) keeps only the j that
 * are best for some level of the last segment. The range of levels is held as intervals, each owned
 * by its best j. Noisy data leave about log n intervals; a noise-free ramp leaves a share of n.
 */
final class Fpop {
  /** An interval of levels, from the end of the one before, and the last segment of its owner. */
  private static final class LevelInterval {
    double high;

    /** The owner j: the index of the last segment's first value. */
    int first;

    /** F(j) plus the error of the last segment. */
    double cost;

    double weight;
    double mean;

    /** West's update, which does not lose digits as a difference of sums of squares would. */
    void add(double value, double valueWeight) {
      double gap = value - mean;
      double share = valueWeight / (weight + valueWeight);
      cost += weight * share * gap * gap;
      mean += share * gap;
      weight += valueWeight;
    }
  }

  private final double lowest;
  private LevelInterval[] intervals = new LevelInterval[0];
  private LevelInterval[] next = new LevelInterval[0];
  private int count;
  private int nextCount;

  private Fpop(double[] values) {
    double low = values[0];
    double high = values[0];
    for (double value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    lowest = low;
    giveToNewOwner(high, 0, 0);
    swap();
  }

  /** For each segment in order, the index after its last value. There must be a value. */
  static int[] segmentEnds(double[] values, double[] weights, double penalty) {
    Fpop search = new Fpop(values);
    int[] firstOfLastSegment = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      LevelInterval best = search.extend(values[i], weights[i]);
      firstOfLastSegment[i] = best.first;
      search.prune(i + 1, best.cost + penalty);
    }
    IntArrayList ends = new IntArrayList();
    for (int end = values.length; end > 0; end = firstOfLastSegment[end - 1]) {
      ends.add(end);
    }
    return IntArrays.reverse(ends.toIntArray());
  }

  /** Adds a value to every owner's last segment. Returns the cheapest, and the longest on a tie. */
  private LevelInterval extend(double value, double weight) {
    LevelInterval best = intervals[0];
    for (int at = 0; at < count; at++) {
      LevelInterval interval = intervals[at];
      interval.add(value, weight);
      if (interval.cost < best.cost
          || (interval.cost == best.cost && interval.first < best.first)) {
        best = interval;
      }
    }
    return best;
  }

  /** An owner keeps the levels at which it costs at most F(i), and i gets the rest. */
  private void prune(int i, double optimum) {
    double low = lowest;
    for (int at = 0; at < count; at++) {
      LevelInterval interval = intervals[at];
      double high = interval.high;
      double slack = optimum - interval.cost;
      double below = interval.mean - low;
      double above = high - interval.mean;
      // Most intervals are kept whole, and need no square root.
      if (interval.weight * below * below <= slack && interval.weight * above * above <= slack) {
        keep(at);
      } else {
        trim(at, low, i, optimum);
      }
      low = high;
    }
    swap();
  }

  private void trim(int at, double low, int i, double optimum) {
    LevelInterval interval = intervals[at];
    double high = interval.high;
    double radius = Math.sqrt(Math.max(0, optimum - interval.cost) / interval.weight);
    double from = Math.max(low, interval.mean - radius);
    double to = Math.min(high, interval.mean + radius);
    if (interval.cost > optimum || from > to) {
      giveToNewOwner(high, i, optimum);
      return;
    }
    if (from > low) {
      giveToNewOwner(from, i, optimum);
    }
    interval.high = to;
    keep(at);
    if (to < high) {
      giveToNewOwner(high, i, optimum);
    }
  }

  /** Moves an interval to the next list, in exchange for a spare one, so nothing is allocated. */
  private void keep(int at) {
    LevelInterval spare = append();
    next[nextCount - 1] = intervals[at];
    intervals[at] = spare;
  }

  private void giveToNewOwner(double high, int i, double optimum) {
    boolean adjoins = nextCount > 0 && next[nextCount - 1].first == i;
    LevelInterval interval = adjoins ? next[nextCount - 1] : append();
    interval.high = high;
    interval.first = i;
    interval.cost = optimum;
    interval.weight = 0;
    interval.mean = 0;
  }

  private LevelInterval append() {
    if (nextCount == next.length) {
      next = Arrays.copyOf(next, 2 * nextCount + 16);
      for (int at = nextCount; at < next.length; at++) {
        next[at] = new LevelInterval();
      }
    }
    return next[nextCount++];
  }

  private void swap() {
    LevelInterval[] old = intervals;
    intervals = next;
    next = old;
    count = nextCount;
    nextCount = 0;
  }
}
