package org.graphmine.engine.gimv;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.RealHistogram;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.EdgeStorage;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * The analysis that runs a {@link ScalarProgram}. It gives a column of that name, and a section of
 * the summary with {@code converged}, {@code iterations}, the {@code top} vertices and the {@code
 * distribution}.
 */
public record ScalarGimv(String name, ScalarProgram program, Convergence convergence)
    implements Analysis, Task<ScalarResult> {
  static final String CHANGE = "gimv.change";
  static final String POOL = "gimv.pool";

  /** The absolute change of a value. It is 0 between equal infinities, not NaN. */
  static double distance(double old, double value) {
    return old == value ? 0 : Math.abs(value - old);
  }

  @Override
  public List<String> columns() {
    return List.of(name);
  }

  @Override
  public EdgeStorage edgeStorage() {
    return program.flow() == Flow.ALONG_ARCS && !program.isIdempotent()
        ? EdgeStorage.TARGET
        : EdgeStorage.BOTH;
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return new ScalarOnBlock(this, block, then)::sumOutWeights;
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> ScalarOnVertices.plan(this, 0, then, coordinator);
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    totals.merge(name, TopVertices.of(rows.ids(), rows.doubles(name), graph.idOrder()));
    totals.merge(name + ScalarResult.DISTRIBUTION, RealHistogram.of(rows.doubles(name)));
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    summary.put(name + ScalarResult.TOP, totals.get(name, TopVertices.class).toSummary());
    summary.put(
        name + ScalarResult.DISTRIBUTION,
        totals.get(name + ScalarResult.DISTRIBUTION, RealHistogram.class).toSummary());
  }

  @Override
  public Optional<ScalarResult> findResult(ResultView result) {
    return ScalarResult.find(result, name);
  }

  boolean stopsAfter(int iterations, Totals gathered, JobReporter reporter) {
    return iterations > 0
        && convergence.stopsAfter(iterations, gathered.getDouble(CHANGE), name, reporter);
  }
}
