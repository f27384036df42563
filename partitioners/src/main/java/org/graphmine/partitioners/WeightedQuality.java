package org.graphmine.partitioners;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.graphmine.formats.read.SimpleGraph;

/** Adds up the {@link WeightedMeasures} of a partition, vertex by vertex. Internal. */
public final class WeightedQuality {
  private final Weights weights;

  // These sums are compensated, so their rounding error does not grow with the graph.
  private final DoubleSummaryStatistics cut = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics[] loads;

  public WeightedQuality(Weights weights, int parts) {
    this.weights = weights;
    this.loads = new DoubleSummaryStatistics[parts];
    Arrays.setAll(loads, part -> new DoubleSummaryStatistics());
  }

  public static WeightedMeasures of(SimpleGraph graph, int[] partOf, int parts) {
    WeightedQuality quality = new WeightedQuality(Weights.of(graph), parts);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      quality.add(
          vertex, graph.neighbours(), graph.starts()[vertex], graph.starts()[vertex + 1], partOf);
    }
    return quality.measures();
  }

  /** Counts a vertex, whose distinct neighbours are {@code neighbours[from, to)}. */
  public void add(int vertex, int[] neighbours, int from, int to, int[] partOf) {
    loads[partOf[vertex]].accept(weights.ofVertex(vertex));
    for (int at = from; at < to; at++) {
      if (partOf[neighbours[at]] > partOf[vertex]) {
        cut.accept(weights.ofEdge(at));
      }
    }
  }

  public WeightedMeasures measures() {
    List<Double> sums = Arrays.stream(loads).map(DoubleSummaryStatistics::getSum).toList();
    DoubleSummaryStatistics all = sums.stream().mapToDouble(load -> load).summaryStatistics();
    return new WeightedMeasures(
        cut.getSum(),
        cut.getSum() == 0 ? 0 : cut.getSum() / weights.edgeTotal(),
        all.getSum() == 0 ? 1 : all.getMax() / all.getAverage(),
        sums);
  }
}
