package org.graphmine.computations.strong;

import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gather.Gathering;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.engine.job.EdgeStorage;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Labels each vertex with the smallest id in its strongly connected component, and measures the bow
 * tie around the largest. It takes O(n + m). Several workers gather the graph on one of them, and
 * refuse a graph that does not fit there.
 */
public record StrongComponents() implements BlockAnalysis, Task<StrongComponentResult> {
  /** The arrays of {@link Tarjan}, with room for one to grow. */
  private static final int BYTES_PER_VERTEX = 10 * Integer.BYTES;

  @Override
  public String name() {
    return StrongComponentResult.NAME;
  }

  @Override
  public Optional<StrongComponentResult> findResult(ResultView result) {
    return StrongComponentResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(StrongComponentResult.COLUMN);
  }

  @Override
  public EdgeStorage edgeStorage() {
    return EdgeStorage.TARGET;
  }

  @Override
  public Step onBlock(Block block, Step then) {
    WholeGraph.Method method =
        (graph, threads) -> label(graph, block.graph().idOrder(), block.reporter().summary());
    return new Gathering(block, columns(), BYTES_PER_VERTEX, method, then)
        .orRefuse("the search for strong components");
  }

  private static void label(WholeGraph graph, IdOrder order, Summary summary) {
    Condensation components = Tarjan.condense(graph.links().sources());
    IdList ids = graph.results().ids();
    VertexId left = new VertexId();
    VertexId right = new VertexId();
    IntComparator byId = (a, b) -> order.compare(ids.get(a, left), ids.get(b, right));

    int[] smallest = new int[components.count()];
    Arrays.setAll(smallest, component -> components.leastMember(component, byId));
    int[] labels = new int[graph.size()];
    Arrays.setAll(labels, vertex -> smallest[components.componentOf()[vertex]]);
    graph.results().put(StrongComponentResult.COLUMN, new Column.Ids(ids, labels));

    int largest = 0;
    for (int component = 1; component < smallest.length; component++) {
      int excess = components.size(component) - components.size(largest);
      if (excess > 0 || (excess == 0 && byId.compare(smallest[component], smallest[largest]) < 0)) {
        largest = component;
      }
    }
    writeStatistics(components, largest, summary);
  }

  private static void writeStatistics(Condensation components, int largest, Summary summary) {
    Histogram sizes = new Histogram();
    IntStream.range(0, components.count()).map(components::size).forEach(sizes::add);
    long in = components.verticesReaching(largest);
    long out = components.verticesReachedFrom(largest);
    summary
        .put(StrongComponentResult.COUNT, sizes.count())
        .put(StrongComponentResult.LARGEST, sizes.max())
        .put(StrongComponentResult.IN, in)
        .put(StrongComponentResult.OUT, out)
        .put(StrongComponentResult.OTHER, components.members().length - sizes.max() - in - out)
        .put(StrongComponentResult.SIZE_DISTRIBUTION, sizes.toSummary());
  }
}
