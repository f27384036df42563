package org.graphmine.engine.block;

import java.util.ArrayList;
import java.util.List;
import org.graphmine.engine.job.AnalysisOutput;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.IdList;
import org.graphmine.formats.result.Summary;

/**
 * Caches the blocks that a direct run has loaded, so that later runs can start from them. Internal.
 *
 * <p>It joins the first run as an analysis that computes nothing. Since it needs each edge at both
 * ends, that run loads the graph in the form that serves every analysis.
 */
public final class KeptGraph implements BlockAnalysis {
  private static final long serialVersionUID = 1;

  /** A block without its results, and the summary's sections about the input. */
  record Loaded(GraphFacts graph, IdList ids, Links links, Boundary boundary, Summary input) {}

  private final transient List<Loaded> blocks = new ArrayList<>();

  /** Runs a job, which loads the graph unless an earlier job has. */
  void run(JobPlan plan, ThreadPool threads) {
    if (blocks.size() == plan.partitions()) {
      new DirectRun(plan, blocks).finish(threads);
      return;
    }
    blocks.clear();
    List<AnalysisOutput> analyses = new ArrayList<>(plan.analyses());
    analyses.add(0, this);
    DirectRun.read(
            new JobPlan(
                plan.input(),
                analyses,
                plan.partitions(),
                plan.placement(),
                plan.seed(),
                plan.channel()),
            threads)
        .finish(threads);
  }

  public boolean isLoaded() {
    return !blocks.isEmpty();
  }

  /** Frees the memory. */
  public void clear() {
    blocks.clear();
  }

  @Override
  public String name() {
    return "keep";
  }

  @Override
  public List<String> columns() {
    return List.of();
  }

  @Override
  public boolean needsLeastWeights() {
    return true;
  }

  @Override
  public Step onBlock(Block block, Step then) {
    Summary input = new Summary().putAll(block.reporter().summary());
    blocks.add(
        new Loaded(block.graph(), block.results().ids(), block.links(), block.boundary(), input));
    return then;
  }
}
