package org.graphmine.computations.communities;

import java.io.Serializable;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;

/** The steps of {@link LabelPropagation}. Only labels that have changed cross between blocks. */
final class LabelPropagationOnBlock implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String CHANGED = "communities.changed";

  private final Block block;
  private final int iterations;
  private final Step then;
  private final SlotLabels labels;
  private int done;

  LabelPropagationOnBlock(Block block, int iterations, Step then) {
    this.block = block;
    this.iterations = iterations;
    this.then = then;
    this.labels = new SlotLabels(block, block.results().vertexColumn());
  }

  Step start(Superstep superstep) {
    labels.share(vertex -> true, superstep);
    return this::iterate;
  }

  private Step iterate(Superstep superstep) {
    if (done == iterations || (done > 0 && superstep.gathered().getLong(CHANGED) == 0)) {
      block.results().put(CommunityResult.COLUMN, labels.toColumn());
      return then.run(superstep);
    }
    block.reporter().progress("iteration " + ++done);
    labels.receive(superstep);
    int[] labelOf = labels.labelOf();
    int[] before = labelOf.clone();
    block
        .links()
        .neighbours()
        .chunks(superstep.threads())
        .forEach(
            LabelWeights::new,
            (counts, from, to) -> {
              for (int vertex = from; vertex < to; vertex++) {
                labelOf[vertex] = mostFrequent(vertex, before, counts);
              }
            });
    IntPredicate changed = vertex -> labelOf[vertex] != before[vertex];
    superstep.totals().add(CHANGED, IntStream.range(0, block.size()).filter(changed).count());
    if (done < iterations) {
      labels.share(changed, superstep);
    }
    return this::iterate;
  }

  private int mostFrequent(int vertex, int[] labelOf, LabelWeights counts) {
    Adjacency neighbours = block.links().neighbours();
    int bothWaysFrom = block.links().targets().from()[vertex];
    int bothWaysTo = block.links().sources().to()[vertex];
    counts.reset(neighbours.degree(vertex));
    for (int edge = neighbours.from()[vertex], end = neighbours.to()[vertex]; edge < end; edge++) {
      counts.add(
          labelOf[neighbours.slots()[edge]], edge >= bothWaysFrom && edge < bothWaysTo ? 2 : 1);
    }
    int best = labelOf[vertex];
    double most = 0;
    for (int index = 0; index < counts.size(); index++) {
      double count = counts.weight(index);
      if (count > most || (count == most && counts.label(index) < best)) {
        best = counts.label(index);
        most = count;
      }
    }
    return best;
  }
}
