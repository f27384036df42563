package org.graphmine.computations.triangles;

import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;

/** Looks at one sample, on one block. All blocks come to the same estimate. */
final class SampleTrial implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String WEDGES = "triangles.wedges";
  private static final String DRAWN = "triangles.drawn";
  private static final String SAMPLED = "triangles.seen";
  private static final String CORNERS = "triangles.corners";

  /** Bounds the memory of messages, at 20 bytes a wedge. */
  private static final long WEDGES_PER_BATCH = 1 << 22;

  /** From this share of the wedges on, it is cheaper to count than to draw. */
  private static final double WORTH_COUNTING = 0.25;

  /**
   * What a trial found.
   *
   * @param drawn the number of wedges drawn; 0 if the sample's triangles were counted instead
   * @param triangles those of the sample through each own vertex; empty if wedges were drawn
   */
  record TrialResult(Estimate estimate, long drawn, long[] triangles) {}

  /** What follows a trial. */
  interface Continuation extends Serializable {
    Step run(TrialResult result, Superstep superstep);
  }

  private final Block block;
  private final SamplePlan sample;
  private final Adjacency edges;
  private final long[] hashes;
  private final double maxTrianglesPerEdge;
  private final Continuation then;

  private SampledTriangles seen = new SampledTriangles();
  private long drawn;

  /** Takes the kept edges, the hash of every slot, and a bound on the triangles of an edge. */
  SampleTrial(
      Block block,
      SamplePlan sample,
      Adjacency edges,
      long[] hashes,
      double maxTrianglesPerEdge,
      Continuation then) {
    this.block = block;
    this.sample = sample;
    this.edges = edges;
    this.hashes = hashes;
    this.maxTrianglesPerEdge = maxTrianglesPerEdge;
    this.then = then;
  }

  /** Takes the degree of every slot. */
  Step start(long[] degrees, Superstep superstep) {
    if (sample.wedges() == SamplePlan.ALL) {
      return count(superstep);
    }
    WedgeSampler wedges = new WedgeSampler(edges, degrees, hashes, superstep.threads());
    superstep.totals().add(WEDGES, wedges.count());
    return following -> {
      long all = following.gathered().getLong(WEDGES);
      long batches = 1 + (sample.wedges() - 1) / WEDGES_PER_BATCH;
      return sample.wedges() >= WORTH_COUNTING * all
          ? count(following)
          : draw(wedges, all, batches, batches, following);
    };
  }

  private Step count(Superstep superstep) {

    return TrianglesOnBlock.start(
        block,
        edges,
        Triangles.ENTRIES_PER_ROUND,
        sample.keep() < 1 ? hashes : null,
        this::gatherCount,
        superstep);
  }

  private Step gatherCount(long[] triangles, SampledTriangles counted, Superstep superstep) {
    superstep.totals().merge(SAMPLED, counted).add(CORNERS, Arrays.stream(triangles).sum());
    return following -> {
      Totals totals = following.gathered();
      Estimate estimate =
          sample.keep() < 1
              ? Estimate.ofCount(
                  sample, totals.get(SAMPLED, SampledTriangles.class), maxTrianglesPerEdge)
              : Estimate.exactly(totals.getLong(CORNERS) / 3);
      return then.run(new TrialResult(estimate, 0, triangles), following);
    };
  }

  private Step draw(WedgeSampler wedges, long all, long batches, long left, Superstep superstep) {
    double rate = (double) sample.wedges() / batches / all;
    drawn +=
        wedges.draw(
            rate, left, WedgeClosureCheck.sender(block, hashes, superstep), superstep.threads());
    return following -> {
      seen = seen.merge(WedgeClosureCheck.test(block, edges, hashes, following));
      return left > 1
          ? draw(wedges, all, batches, left - 1, following)
          : gatherDraws(all, following);
    };
  }

  private Step gatherDraws(long all, Superstep superstep) {
    superstep.totals().merge(SAMPLED, seen).add(DRAWN, drawn);
    return following -> {
      SampledTriangles closed = following.gathered().get(SAMPLED, SampledTriangles.class);
      long draws = following.gathered().getLong(DRAWN);
      Estimate estimate = Estimate.ofWedges(sample, closed, draws, all, maxTrianglesPerEdge);
      return then.run(new TrialResult(estimate, draws, new long[0]), following);
    };
  }
}
