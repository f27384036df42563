package org.graphmine.engine.gimv;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.Journal;
import org.graphmine.engine.job.Totals;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.formats.result.Summary;

/**
 * Runs a {@link SketchProgram}, a hop a superstep, until no sketch changes.
 *
 * @param maxHops it stops here even if sketches still change
 */
public record SketchGimv(SketchProgram program, Flow flow, int maxHops, Report report)
    implements Serializable {
  static final String GROWTH = "gimv.growth";

  /** Takes the result. */
  public interface Report extends Serializable {
    /**
     * Records the result in the summary.
     *
     * @param sizes for each hop from 0, the sizes of all sketches together
     * @param settled false if the cap on hops cut the run short
     */
    void accept(double[] sizes, boolean settled, Summary summary);
  }

  public Step onBlock(Block block, Step then) {
    return new SketchOnBlock(this, block, then)::start;
  }

  public Phase onVertices(Phase then) {
    return coordinator -> SketchOnVertices.plan(this, new DoubleArrayList(), then, coordinator);
  }

  /** Adds the hop that was just made to {@code sizes}, and reports them if it was the last. */
  boolean stopsAfterHop(DoubleArrayList sizes, boolean settled, Totals gathered, Journal journal) {
    if (!settled) {
      double before = sizes.isEmpty() ? 0 : sizes.topDouble();
      sizes.add(before + gathered.getDouble(GROWTH));
    }
    if (!settled && sizes.size() <= maxHops) {
      journal.progress("hop " + sizes.size());
      return false;
    }
    report.accept(sizes.toDoubleArray(), settled, journal.summary());
    return true;
  }
}
