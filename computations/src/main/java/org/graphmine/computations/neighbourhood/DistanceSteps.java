package org.graphmine.computations.neighbourhood;

import java.util.Arrays;
import java.util.List;
import org.graphmine.computations.distances.DistanceEstimate;
import org.graphmine.computations.distances.EccentricityBounds;
import org.graphmine.computations.distances.SampledDistances;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gather.Gathering;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.formats.result.Summary;

/** The searches of {@link Diameter} that have no cap on hops, and their part of the summary. */
final class DistanceSteps {
  private DistanceSteps() {}

  /** Searches from sampled sources, and replaces what a search that hit its cap has reported. */
  static Step fromSources(Block block, int sources, boolean directed, Step then) {
    SampledDistances.Continuation report =
        (estimate, superstep) -> {
          Summary summary = block.reporter().summary();
          summary.put(DiameterResult.EXACT, estimate.exact());
          summary.put(DiameterResult.DIRECTED, directed);
          report(estimate, summary);
          return then.run(superstep);
        };
    return new SampledDistances(block, sources, directed, DiameterResult.RADIUS_COLUMN, report)
        .start();
  }

  private static void report(DistanceEstimate estimate, Summary summary) {
    NeighbourhoodFunction function = NeighbourhoodFunction.of(estimate.pairs());
    function.report(true, summary);
    summary.put(DiameterResult.SKETCH, "none");
    summary.put(DiameterResult.REGISTERS, 0);
    summary.put(DiameterResult.SOURCES, estimate.sources());
    int longest = estimate.pairs().length - 1;
    if (estimate.exact()) {
      summary.remove(DiameterResult.EFFECTIVE_INTERVAL);
      summary.remove(DiameterResult.AVERAGE_DISTANCE_INTERVAL);
      summary.remove(DiameterResult.RELATIVE_ERROR);
      reportLongest(longest, summary);
      return;
    }
    double average = function.averageDistance();
    double margin = estimate.averageMargin();
    summary.put(
        DiameterResult.EFFECTIVE_INTERVAL,
        List.of(boundOfEffectiveDiameter(estimate, 1), boundOfEffectiveDiameter(estimate, -1)));
    summary.put(
        DiameterResult.AVERAGE_DISTANCE_INTERVAL,
        List.of(Math.max(Math.min(1, average), average - margin), average + margin));
    summary.put(DiameterResult.RELATIVE_ERROR, estimate.relativeError());
    summary.put(DiameterResult.LONGEST_AT_LEAST, longest);
  }

  /** Where a bound of the share of pairs within each hop crosses 90% (Woodruff, 1952). */
  private static double boundOfEffectiveDiameter(DistanceEstimate estimate, int side) {
    double[] pairs = estimate.pairs();
    int last = pairs.length - 1;
    double[] bound = new double[pairs.length];
    Arrays.setAll(bound, hop -> pairs[hop] / pairs[last] + side * estimate.shareMargins()[hop]);
    bound[last] = 1;
    return NeighbourhoodFunction.effectiveDiameter(bound);
  }

  /** Finds the true diameter, unless the search before has. */
  static Step longest(Block block, Step then) {
    WholeGraph.Method method =
        (graph, threads) ->
            reportLongest(
                EccentricityBounds.diameter(
                    graph.links().neighbours(),
                    threads,
                    searches -> block.reporter().progress("longest path, search " + searches)),
                block.reporter().summary());
    Step search =
        new Gathering(block, List.of(), EccentricityBounds.BYTES_PER_VERTEX, method, then)
            .orRefuse("--longest");
    return superstep ->
        (block.reporter().summary().has(DiameterResult.LONGEST) ? then : search).run(superstep);
  }

  private static void reportLongest(int hops, Summary summary) {
    summary.remove(DiameterResult.LONGEST_AT_LEAST).put(DiameterResult.LONGEST, hops);
  }
}
