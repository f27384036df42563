package org.graphmine.computations.dense;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Finds dense groups of vertices in the simple undirected graph.
 *
 * <p>The blocks peel the graph until a bounded remainder is left, and one of them searches that. A
 * graph within the bound is searched whole. Each further group is looked for among the vertices
 * that are in no earlier one.
 *
 * @param groups how many disjoint groups to look for
 * @param containing vertices that the group must hold
 * @param gatheredEdges the most edges that one worker is sent, at about 60 bytes each
 */
public record Dense(
    Objective objective, Search search, int groups, List<String> containing, int gatheredEdges)
    implements BlockAnalysis, Task<DenseResult> {
  public static final int DEFAULT_GATHERED_EDGES = 8_000_000;

  private static final int MAX_GROUPS = 1000;
  private static final int MAX_GATHERED_EDGES = 1 << 29;

  public Dense {
    containing = containing.stream().distinct().toList();
    checkArgument(
        groups >= 1 && groups <= MAX_GROUPS,
        "the number of groups must be from 1 to %s",
        MAX_GROUPS);
    checkArgument(
        groups == 1 || containing.isEmpty(),
        "disjoint groups cannot all contain the same vertices");
    checkArgument(
        gatheredEdges >= 1 && gatheredEdges <= MAX_GATHERED_EDGES,
        "from 1 to %s edges can be gathered",
        MAX_GATHERED_EDGES);
    if (objective instanceof Objective.QuasiClique) {
      checkArgument(
          search != Search.EXACT,
          "the exact method is for the average degree only; quasi-cliques are NP-hard");
    } else {
      checkArgument(
          !search.usesLocalSearch(), "the average degree has the methods peeling and exact");
    }
  }

  /** The best quasi-clique at the usual α. */
  public Dense() {
    this(
        new Objective.QuasiClique(Objective.QuasiClique.DEFAULT_ALPHA),
        Search.BEST,
        1,
        List.of(),
        DEFAULT_GATHERED_EDGES);
  }

  @Override
  public String name() {
    return "dense";
  }

  @Override
  public Optional<DenseResult> findResult(ResultView result) {
    return DenseResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(DenseResult.GROUP_COLUMN);
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> new DenseOnBlock(this, block, then).start(superstep);
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    if (objective instanceof Objective.QuasiClique quasiClique) {
      summary
          .put(DenseResult.OBJECTIVE, "quasi-clique")
          .put(DenseResult.ALPHA, quasiClique.alpha());
    } else {
      summary.put(DenseResult.OBJECTIVE, "average-degree");
    }
    summary.put(DenseResult.METHOD, search.toString()).put(DenseResult.GROUPS_WANTED, groups);
  }
}
