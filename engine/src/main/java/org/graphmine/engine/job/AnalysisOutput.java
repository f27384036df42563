package org.graphmine.engine.job;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.Summary;

/** The part of an analysis that both engines share: its columns, and their summary statistics. */
public interface AnalysisOutput extends Serializable {
  /** The name of its phase, and of its section in the summary. */
  String name();

  /** The columns that it adds to {@code vertices.tsv}. It may make others for {@link #tally}. */
  List<String> columns();

  /**
   * At which endpoints it needs each edge. If a job's analyses differ in that, edges go to both
   * ends.
   */
  default EdgeStorage edgeStorage() {
    return EdgeStorage.BOTH;
  }

  /**
   * The edges that it needs, if not all. Where it is alone in a job on the block engine, no others
   * are loaded, and {@link GraphFacts#edges} is then uncounted.
   */
  default Optional<EdgeFilter> edgeFilter(long seed) {
    return Optional.empty();
  }

  /**
   * Whether it needs the graph as undirected, with a time on each edge. Edges carry either weights
   * or times, so it cannot share a job with an analysis that does not.
   */
  default boolean needsTimes() {
    return false;
  }

  /**
   * Whether it takes the least weight of repeated arcs, from {@code Links.withLeastWeights}. Other
   * analyses of its job still see their sum.
   */
  default boolean needsLeastWeights() {
    return false;
  }

  /** Adds the statistics of one block's or thread's finished rows to the totals. */
  default void tally(ResultTable rows, GraphFacts graph, Totals totals) {}

  /** Turns the totals of all rows into entries of the summary. */
  default void summarise(Totals totals, GraphFacts graph, Summary summary) {}
}
