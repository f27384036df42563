package org.graphmine.computations.neighbourhood;

import java.util.ArrayList;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.Flow;
import org.graphmine.engine.gimv.SketchGimv;
import org.graphmine.engine.gimv.SketchMemoryBudget;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.formats.result.Summary;

/** HADI: every vertex gathers a sketch of those that it reaches. */
final class SketchSearch implements NeighbourhoodMethod {
  private static final long serialVersionUID = 1;

  /** The 97.5% point of the normal distribution. */
  private static final double Z = 1.96;

  private final CountingSketch sketch;
  private final SketchGimv gimv;
  private final long vertices;
  private final ArrayList<double[]> growthByHop = new ArrayList<>();

  SketchSearch(CountingSketch sketch, Flow flow, long vertices) {
    this.sketch = sketch;
    this.gimv = new SketchGimv(sketch, flow, true, Diameter.MAX_HOPS, DiameterResult.RADIUS_COLUMN);
    this.vertices = vertices;
  }

  @Override
  public int wantedWords() {
    return sketch.words();
  }

  @Override
  public void fit(SketchMemoryBudget budget) {
    budget.require(sketch.words(), "fewer --registers");
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return gimv.onBlock(block, this, then);
  }

  @Override
  public Phase onVertices(Phase then) {
    return SketchesOnVertices.hop(gimv, 0, this, then);
  }

  @Override
  public void grew(int hop, double[] growth, JobReporter reporter) {
    growthByHop.add(growth);
    reporter.progress("hop " + (hop + 1));
  }

  @Override
  public void stopped(boolean settled, JobReporter reporter) {
    Jackknife jackknife =
        new Jackknife(
            function(CountingSketch.WHOLE),
            IntStream.range(0, CountingSketch.GROUPS).mapToObj(this::function).toList());
    Summary summary = reporter.summary();
    jackknife.whole().report(settled, summary);
    summary.put(DiameterResult.EFFECTIVE_INTERVAL, jackknife.effectiveDiameter());
    summary.put(DiameterResult.AVERAGE_DISTANCE_INTERVAL, jackknife.averageDistance());
    summary.put(DiameterResult.RELATIVE_ERROR, Z * sketch.standardError());
    summary.put(DiameterResult.LONGEST_AT_LEAST, growthByHop.size());
  }

  private NeighbourhoodFunction function(int place) {
    return NeighbourhoodFunction.ofGrowth(
        vertices, growthByHop.stream().mapToDouble(growth -> growth[place]));
  }
}
