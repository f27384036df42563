package org.graphmine.computations.centrality;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.graphmine.engine.aggregate.RealHistogram;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Summary;

/**
 * Runs the searches, one on each thread, and adds them up in the order of their rounds.
 *
 * @param samples the most sources in a component
 */
record CentralityMethod(int samples, long seed, IdOrder idOrder, JobReporter reporter)
    implements WholeGraph.Method {
  /** The sample, the sums, the columns and one search. */
  static final int BYTES_PER_VERTEX = 72 + BrandesSearch.BYTES_PER_VERTEX;

  /** Fewer threads search at once if their arrays would take more of the heap. */
  private static final double HEAP_FRACTION = 0.25;

  /** Later digits depend on the order of the additions, and would break ties at random. */
  private static final int DIGITS = 12;

  @Override
  public void run(WholeGraph graph, ThreadPool threads) {
    Adjacency neighbours = graph.links().neighbours();
    SourceSample sample = new SourceSample(graph, seed, threads);
    int rounds = Math.min(samples, sample.largestComponent());
    NearbyTerms nearby = new NearbyTerms(neighbours, sample, rounds, threads);
    SourceSums harmonic = new SourceSums(graph.size(), sample, rounds);
    SourceSums betweenness = new SourceSums(graph.size(), sample, rounds);
    List<BrandesSearch> searches =
        Stream.generate(() -> new BrandesSearch(neighbours, sample))
            .limit(Math.min(rounds, searchesAtOnce(graph.size(), threads)))
            .toList();
    for (int round = 0; round < rounds; round += searches.size()) {
      reporter.progress("search " + (round + 1) + " of " + rounds);
      int first = round;
      int count = Math.min(searches.size(), rounds - round);
      threads.run(count, index -> searches.get(index).run(first + index));
      for (int index = 0; index < count; index++) {
        BrandesSearch search = searches.get(index);
        threads
            .split(sample.reachedIn(first + index))
            .forEach(
                (from, to) -> {
                  for (int at = from; at < to; at++) {
                    int vertex = sample.vertex(at);
                    harmonic.add(vertex, nearby.sampledTerm(vertex, search.hops(vertex)));
                    betweenness.add(vertex, search.betweenness(vertex));
                  }
                });
      }
    }
    reporter.summary().put(CentralityResult.EXACT, rounds == sample.largestComponent());
    reporter.summary().put(CentralityResult.SAMPLES, (long) rounds);
    publish(CentralityResult.HARMONIC, harmonic, nearby::correction, graph);
    publish(CentralityResult.BETWEENNESS, betweenness, v -> 0, graph);
  }

  private static long searchesAtOnce(int vertices, ThreadPool threads) {
    double room = HEAP_FRACTION * Runtime.getRuntime().maxMemory();
    long fitting = (long) (room / BrandesSearch.BYTES_PER_VERTEX / vertices);
    return Math.max(1, Math.min(threads.size(), fitting));
  }

  private void publish(
      String name, SourceSums sums, IntToDoubleFunction correction, WholeGraph graph) {
    double[] values = new double[graph.size()];
    Arrays.setAll(values, v -> rounded(sums.estimate(v) + correction.applyAsDouble(v)));
    graph.results().put(name, values);
    TopVertices top = TopVertices.of(graph.results().ids(), values, idOrder);
    List<Double> errors =
        top.entries().stream().map(entry -> sums.error(rowOf(entry.vertex(), graph))).toList();
    reporter
        .summary()
        .put(
            name,
            new Summary()
                .put(CentralityResult.TOP, top.toSummary())
                .put(CentralityResult.TOP_ERRORS, errors)
                .put(CentralityResult.DISTRIBUTION, RealHistogram.of(values).toSummary()));
  }

  private static int rowOf(String vertex, WholeGraph graph) {
    VertexId id = VertexId.of(vertex);
    int row = 0;
    while (!graph.results().ids().holds(row, id)) {
      row++;
    }
    return row;
  }

  private static double rounded(double value) {
    if (value == 0) {
      return 0;
    }
    double scale = Math.pow(10, Math.max(0, DIGITS - Math.ceil(Math.log10(value))));
    return Math.rint(value * scale) / scale;
  }
}
