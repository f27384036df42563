package org.graphmine.engine.block;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.engine.job.PartFiles;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.read.ReadCounts;
import org.graphmine.formats.result.ResultTable;

/** The steps of a whole job on one block: load, each analysis in turn, write. Internal. */
public final class BlockRun implements Serializable {
  private static final long serialVersionUID = 1;

  private final JobPlan plan;
  private final int index;
  private final JobReporter reporter;
  private Step next;
  private long steps;
  private boolean over;

  public BlockRun(JobPlan plan, int index, BlockMessage edges) {
    this.plan = plan;
    this.index = index;
    this.reporter = new JobReporter(plan, index == 0);
    this.next = superstep -> announceGhosts(edges, superstep);
  }

  /** A run that starts from a block which an earlier one has loaded. */
  BlockRun(JobPlan plan, int index, KeptGraph.Loaded loaded) {
    this.plan = plan;
    this.index = index;
    this.reporter = new JobReporter(plan, index == 0);
    reporter.summary().putAll(loaded.input());
    Block block =
        new Block(
            index,
            blocks(),
            loaded.graph(),
            loaded.links(),
            loaded.boundary(),
            new ResultTable(loaded.ids()),
            reporter,
            plan.seed());
    this.next = superstep -> analyse(block, 0, superstep);
  }

  public int blocks() {
    return plan.partitions();
  }

  public boolean isOver() {
    return over;
  }

  /**
   * Runs the next step, and returns this block's contribution to the totals.
   *
   * @param send takes each packet that the step sends, with the block that it is for
   */
  public Totals advance(
      BlockMessage inbox, Totals gathered, ThreadPool threads, ObjIntConsumer<Packet> send) {
    Superstep superstep = new Superstep(index, blocks(), inbox, gathered, threads, send);
    reporter.observe(steps++, gathered);
    next = next.run(superstep);
    superstep.flush();
    return superstep.totals();
  }

  private Step announceGhosts(BlockMessage edges, Superstep superstep) {
    reporter.progress("");
    ReadCounts read = GraphCounts.readCounts(superstep.gathered());
    BlockBuilder builder =
        new BlockBuilder(
            index, blocks(), plan.placement(), EdgeValue.of(plan), edges, superstep.threads());
    builder.announceGhosts(superstep);
    return following -> build(builder, read, following);
  }

  private Step build(BlockBuilder builder, ReadCounts read, Superstep superstep) {
    BlockBuilder.Built built = builder.build(superstep);
    Links links = built.links();
    long arcs = links.sources().entries();
    long degrees = links.neighbours().entries();
    if (plan.eitherEnd()) {
      // No other row has these edges, so they count for their far ends too.
      arcs += links.targets().entries();
      degrees *= 2;
    }
    GraphCounts.count(built.ids().size(), arcs, degrees, superstep.totals());
    return following -> {
      GraphFacts graph = GraphCounts.toFacts(plan, read, following.gathered(), reporter.summary());
      ResultTable results = new ResultTable(built.ids());
      Block block =
          new Block(
              index, blocks(), graph, links, built.boundary(), results, reporter, plan.seed());
      return analyse(block, 0, following);
    };
  }

  private Step analyse(Block block, int position, Superstep superstep) {
    if (position == plan.analyses().size()) {
      return write(block, superstep);
    }
    if (position == 0) {
      checkMemory(block);
    }
    BlockAnalysis analysis = (BlockAnalysis) plan.analyses().get(position);
    reporter.beginPhase(analysis.name());
    return analysis.onBlock(block, last -> analyse(block, position + 1, last)).run(superstep);
  }

  /** A column takes at least an int for each row. The first analysis makes its own check now. */
  private void checkMemory(Block block) {
    Set<String> columns = new HashSet<>();
    for (int position = 1; position < plan.analyses().size(); position++) {
      columns.addAll(plan.analyses().get(position - 1).columns());
      ((BlockAnalysis) plan.analyses().get(position))
          .checkMemory(block, (long) Integer.BYTES * columns.size() * block.size());
    }
  }

  private Step write(Block block, Superstep superstep) {
    reporter.beginPhase("write");
    GraphFacts graph = block.graph();
    PartFiles.write(plan, block.results(), graph, superstep.totals(), superstep.threads());
    return following -> {
      reporter.finish(following.gathered(), graph);
      over = true;
      return next;
    };
  }
}
