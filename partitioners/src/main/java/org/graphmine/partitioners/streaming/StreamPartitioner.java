package org.graphmine.partitioners.streaming;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.Partitioner;
import org.graphmine.partitioners.scoring.NeighbourCounts;

/**
 * Runs {@link Fennel} or a {@link Rival} over a stream, once or several times, and keeps the pass
 * with the lowest cut cost among those that exceed the cap least. A pass takes O(m + n log k).
 *
 * <p>If vertex weights leave a part over the cap, one more pass places the heavy vertices first.
 */
public final class StreamPartitioner implements Partitioner {
  private static final long serialVersionUID = 1;

  private final Heuristic heuristic;
  private final Order order;
  private final int passes;

  StreamPartitioner(Heuristic heuristic, Order order, int passes) {
    checkPasses(passes);
    this.heuristic = heuristic;
    this.order = order;
    this.passes = passes;
  }

  public static void checkPasses(int passes) {
    checkArgument(passes >= 1, "there must be at least one pass, not %s", passes);
  }

  @Override
  public int[] partition(SimpleGraph graph, Goal goal, long seed) {
    return partition(new GraphStream(graph, order, seed), goal, seed);
  }

  /**
   * Partitions a file in its own order. The heuristics that count triangles do not support this.
   */
  public int[] partition(FileStream file, Goal goal, long seed) {
    checkArgument(order == Order.FILE, "a file cannot be streamed in %s order", order);
    return partition((VertexStream) file, goal, seed);
  }

  /** Partitions any stream, in the order that it has. */
  public int[] partition(VertexStream stream, Goal goal, long seed) {
    int[] partOf = new int[stream.vertices()];
    Arrays.fill(partOf, NeighbourCounts.UNPLACED);
    int[] best = partOf;
    double affinity = 0;
    double highestAffinity = Double.NEGATIVE_INFINITY;
    double lowestExcess = Double.POSITIVE_INFINITY;
    for (int number = 0; number < passes; number++) {
      StreamingPass pass =
          new StreamingPass(stream, goal, seed, number / Math.max(1.0, passes - 1), partOf);
      affinity += pass.run(heuristic);
      double excess = pass.excess();
      if (excess < lowestExcess || (excess == lowestExcess && affinity > highestAffinity)) {
        lowestExcess = excess;
        highestAffinity = affinity;
        best = partOf.clone();
      }
    }
    if (lowestExcess > 0 && stream.weights().hasVertexWeights()) {
      StreamingPass repair = new StreamingPass(stream, goal, seed, 0, best.clone());
      repair.placeHeavyVerticesFirst();
      repair.run(heuristic);
      return repair.excess() < lowestExcess ? repair.partOf : best;
    }
    return best;
  }
}
