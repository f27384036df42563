package org.graphmine.engine.gimv;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.hadoop.io.WritableUtils;

/**
 * How many vertices one vertex has reached, with enough history to compute its effective radius:
 * the first hop at which it reached 90% of that count.
 *
 * <p>The count never falls, so a hop that is under 90% of it now can never be the radius, and is
 * dropped. The history stays short, because a sketch can change only a limited number of times
 * while it grows by a tenth.
 */
public final class ReachHistory implements Serializable {
  private static final long serialVersionUID = 1;

  /** Before the first hop, a vertex has reached itself. */
  public static final ReachHistory ITSELF = new ReachHistory(new double[] {0, 1});

  /** Pairs of a hop and the size after it, oldest first. */
  private final double[] recent;

  private ReachHistory(double[] recent) {
    this.recent = recent;
  }

  /** The reach after a later hop has raised it to a size. */
  public ReachHistory grownTo(double size, int hop) {
    int first = 0;
    while (first < recent.length && 10 * recent[first + 1] < 9 * size) {
      first += 2;
    }
    double[] kept = Arrays.copyOfRange(recent, first, recent.length + 2);
    kept[kept.length - 2] = hop;
    kept[kept.length - 1] = size;
    return new ReachHistory(kept);
  }

  public double size() {
    return recent[recent.length - 1];
  }

  public long radius() {
    return (long) recent[0];
  }

  public void write(DataOutput out) throws IOException {
    WritableUtils.writeVInt(out, recent.length);
    for (double value : recent) {
      out.writeDouble(value);
    }
  }

  public static ReachHistory read(DataInput in) throws IOException {
    double[] recent = new double[WritableUtils.readVInt(in)];
    for (int at = 0; at < recent.length; at++) {
      recent[at] = in.readDouble();
    }
    return new ReachHistory(recent);
  }
}
