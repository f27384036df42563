package org.graphmine.engine.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.csr.EdgeEnd;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.storage.Location;

/**
 * A whole graph as one block on one thread, so that JMH can time each stage on its own. It stands
 * in the engine's package to reach the builder.
 */
public final class LoneBlock {
  private record Nowhere() implements JobOutputChannel {
    @Override
    public Optional<Location> newPart() {
      return Optional.empty();
    }

    @Override
    public void conclude(JobOutcome outcome) {}
  }

  private enum End implements Step {
    INSTANCE;

    @Override
    public Step run(Superstep superstep) {
      return this;
    }
  }

  private final ThreadPool oneThread = new ThreadPool(1);
  private final JobPlan plan;
  private final List<Packet> edges = new ArrayList<>();
  private final Block block;

  /** Reads a directed graph with integer ids. */
  public LoneBlock(InputPlan input) {
    plan = new JobPlan(input, List.of(), 1, HashPlacement.INSTANCE, 1, new Nowhere());
    PacketWriter out = new PacketWriter(0, edges::add);
    input.forEachRecord(arc -> out.writeEdge(arc.target(), EdgeEnd.IN, arc.source(), EdgeEnd.OUT));
    out.flush();
    block = build();
  }

  /** Numbers the ids and sorts the edges into rows, afresh. */
  public Block build() {
    BlockMessage message = new BlockMessage();
    // The builder writes on the packets.
    edges.forEach(
        packet ->
            message.add(new Packet(0, packet.sequence(), packet.bytes().clone(), packet.length())));
    BlockBuilder.Built built =
        new BlockBuilder(0, 1, plan.placement(), EdgeValue.NONE, message, oneThread)
            .build(
                new Superstep(
                    0, 1, new BlockMessage(), new Totals(), oneThread, (packet, to) -> {}));
    Links links = built.links();
    GraphFacts graph =
        new GraphFacts(
            built.ids().size(),
            links.sources().entries(),
            links.neighbours().entries() / 2,
            IdOrder.BY_VALUE);
    return new Block(
        0,
        1,
        graph,
        links,
        built.boundary(),
        new ResultTable(built.ids()),
        new JobReporter(plan, false),
        plan.seed());
  }

  /** Runs all the steps of an analysis. */
  public ResultTable run(BlockAnalysis analysis) {
    BlockMessage inbox = new BlockMessage();
    Totals gathered = new Totals();
    for (Step step = analysis.onBlock(block, End.INSTANCE); step != End.INSTANCE; ) {
      Superstep superstep =
          new Superstep(0, 1, inbox, gathered, oneThread, (packet, to) -> inbox.add(packet));
      step = step.run(superstep);
      superstep.flush();
      gathered = superstep.totals();
    }
    return block.results();
  }
}
