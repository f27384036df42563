package org.graphmine.engine.gimv;

import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.JobReporter;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link SketchProgram}, a hop a superstep, until no sketch changes.
 *
 * @param reversed whether sketches travel against the flow, so that a vertex gathers those that it
 *     reaches and not those that reach it
 * @param maxHops it stops after this many hops, even if sketches still change
 * @param radiusColumn where each vertex's {@link ReachHistory#radius} goes, if it is wanted
 */
public record SketchGimv(
    SketchProgram program, Flow flow, boolean reversed, int maxHops, @Nullable String radiusColumn)
    implements Serializable {
  /** The total of the values that a superstep changed. */
  public static final String CHANGED = "gimv.changed";

  private static final String GROWTH = "gimv.growth";

  /** Is notified of each hop: on the master, or on every block. */
  public interface Observer extends Serializable {
    /** Takes the sum of all meters for a hop, from 1 on, that changed a sketch. */
    void grew(int hop, double[] growth, JobReporter reporter);

    /**
     * The run is over. {@code settled} is false if it stopped at {@code maxHops} while sketches
     * still changed.
     */
    void stopped(boolean settled, JobReporter reporter);
  }

  private record Growth(double[] values) implements Mergeable<Growth> {
    @Override
    public Growth merge(Growth other) {
      double[] sums = new double[values.length];
      Arrays.setAll(sums, index -> values[index] + other.values[index]);
      return new Growth(sums);
    }
  }

  public Step onBlock(Block block, Observer observer, Step then) {
    return new SketchOnBlock(this, block, observer, then)::start;
  }

  public static void addGrowth(SketchProgram.Meter meter, Totals totals) {
    totals.merge(GROWTH, new Growth(meter.growth()));
  }

  /** Notifies the observer of the last hop, and returns whether it was the last. */
  public boolean stopsAfter(int hop, Totals gathered, Observer observer, JobReporter reporter) {
    boolean settled = gathered.getLong(CHANGED) == 0;
    if (!settled && hop > 0) {
      observer.grew(hop, gathered.get(GROWTH, Growth.class).values, reporter);
    }
    boolean stops = settled || hop == maxHops;
    if (stops) {
      observer.stopped(settled, reporter);
    }
    return stops;
  }
}
