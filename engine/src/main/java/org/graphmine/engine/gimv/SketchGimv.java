package org.graphmine.engine.gimv;

import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.engine.vertex.Phase;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link SketchProgram}, a hop a superstep, until no sketch changes.
 *
 * @param reversed whether sketches travel against the flow, so that a vertex gathers those that it
 *     reaches and not those that reach it
 * @param maxHops it stops here even if sketches still change
 * @param radiusColumn where each vertex's {@link ReachHistory#radius} goes, if it is wanted
 */
public record SketchGimv(
    SketchProgram program, Flow flow, boolean reversed, int maxHops, @Nullable String radiusColumn)
    implements Serializable {
  /** The total of the values that a superstep changed. */
  static final String CHANGED = "gimv.changed";

  private static final String GROWTH = "gimv.growth";

  /** Follows a run: on the master, or on every block alike. */
  public interface Observer extends Serializable {
    /** Takes the sum of all meters for a hop, from 1 on, that changed a sketch. */
    void grew(int hop, double[] growth, JobReporter reporter);

    /** The run is over. It has not settled if the cap on hops cut it short. */
    void stopped(boolean settled, JobReporter reporter);
  }

  private record Growth(double[] values) implements Mergeable<Growth> {
    @Override
    public Growth merge(Growth other) {
      double[] sums = new double[values.length];
      Arrays.setAll(sums, place -> values[place] + other.values[place]);
      return new Growth(sums);
    }
  }

  public Step onBlock(Block block, Observer observer, Step then) {
    return new SketchOnBlock(this, block, observer, then)::start;
  }

  public Phase onVertices(Observer observer, Phase then) {
    return SketchOnVertices.hop(this, 0, observer, then);
  }

  static boolean isSettled(Totals gathered) {
    return gathered.getLong(CHANGED) == 0;
  }

  static void addGrowth(SketchProgram.Meter meter, Totals totals) {
    totals.merge(GROWTH, new Growth(meter.growth()));
  }

  /** Tells the observer of the hop that was just made, and says whether it was the last. */
  boolean stopsAfter(int hop, Totals gathered, Observer observer, JobReporter reporter) {
    boolean settled = isSettled(gathered);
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
