package org.graphmine.computations.triangles;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Summary;

/** Tries ever larger samples on one block, until the interval is narrow enough. */
final class EstimateOnBlock implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String DEGREES = "triangles.degrees";

  private final TriangleEstimate analysis;
  private final Block block;
  private final Step then;

  /** By slot. */
  private final long[] hashes;

  private final long[] degrees;

  /** Whether the block holds only the sample, because the rest was dropped while loading. */
  private final boolean thinned;

  private int trials;

  EstimateOnBlock(TriangleEstimate analysis, Block block, Step then) {
    this.analysis = analysis;
    this.block = block;
    this.then = then;
    this.hashes = new long[block.boundary().slots()];
    this.degrees = new long[hashes.length];
    this.thinned = block.graph().edges() == GraphFacts.UNCOUNTED;
  }

  Step start(Superstep superstep) {
    long seed = analysis.seed(block.seed());
    VertexId id = new VertexId();
    for (int vertex = 0; vertex < block.size(); vertex++) {
      hashes[vertex] = block.results().ids().get(vertex, id).hash(seed);
      degrees[vertex] = block.links().neighbours().degree(vertex);
    }
    superstep.totals().merge(DEGREES, DegreeStatistics.of(degrees));
    for (int peer = 0; peer < block.blocks(); peer++) {
      PacketWriter out = superstep.to(peer);
      for (int vertex : block.boundary().exports(peer)) {
        out.writeLong(hashes[vertex]);
        out.writeInt((int) degrees[vertex]);
      }
    }
    return this::meetGhosts;
  }

  private Step meetGhosts(Superstep superstep) {
    for (int peer = 0; peer < block.blocks(); peer++) {
      PacketReader in = superstep.from(peer);
      for (int slot = block.boundary().firstGhost(peer); in.hasNext(); slot++) {
        hashes[slot] = in.readLong();
        degrees[slot] = in.readInt();
      }
    }
    return attempt(
        analysis.firstSample(),
        superstep.gathered().get(DEGREES, DegreeStatistics.class),
        superstep);
  }

  private Step attempt(SamplePlan sample, DegreeStatistics facts, Superstep superstep) {
    block.reporter().progress("sample " + ++trials);
    Adjacency loaded = block.links().neighbours();
    Adjacency kept =
        thinned || sample.keep() == 1 ? loaded : sample.keptOf(loaded, hashes, superstep.threads());
    double heaviestEdge = facts.heaviestEdge(thinned ? sample.keep() : 1);
    SampleTrial.Sequel judge =
        (finding, last) -> {
          double error = finding.estimate().relativeError();
          if (error > analysis.error()) {
            return attempt(sample.narrowing(error / analysis.error()), facts, last);
          }
          report(sample, finding, facts);
          return then.run(last);
        };
    return new SampleTrial(block, sample, kept, hashes, heaviestEdge, judge)
        .start(degrees, superstep);
  }

  private void report(SamplePlan sample, SampleTrial.Finding finding, DegreeStatistics facts) {
    for (String column : analysis.columns()) {
      block
          .results()
          .put(
              column,
              Arrays.stream(finding.triangles())
                  .mapToDouble(seen -> seen / sample.survival())
                  .toArray());
    }
    Estimate estimate = finding.estimate();
    Summary figures =
        new Summary()
            .put(TriangleEstimateResult.COUNT, Math.round(estimate.count()))
            .put(
                TriangleEstimateResult.INTERVAL,
                List.of((long) estimate.low(), (long) Math.ceil(estimate.high())))
            .put(TriangleEstimateResult.EXACT, estimate.low() == estimate.high());
    if (!thinned) {
      double scale = facts.paths() == 0 ? 0 : 3 / facts.paths();
      figures.put(TriangleEstimateResult.TRANSITIVITY, Math.min(1, scale * estimate.count()));
      figures.put(
          TriangleEstimateResult.TRANSITIVITY_INTERVAL,
          List.of(Math.min(1, scale * estimate.low()), Math.min(1, scale * estimate.high())));
    }
    figures
        .put(TriangleEstimateResult.METHOD, sample.estimator().label())
        .put(TriangleEstimateResult.COLUMNS, analysis.columns());
    if (sample.estimator() == Estimator.COLORFUL) {
      figures.put(TriangleEstimateResult.COLOURS, sample.colours());
    } else if (sample.estimator().dropsEdges()) {
      figures.put(TriangleEstimateResult.KEEP, sample.keep());
    }
    if (sample.estimator().drawsWedges()) {
      figures.put(TriangleEstimateResult.SAMPLES, finding.drawn());
    }
    block
        .reporter()
        .summary()
        .put(analysis.name(), figures.put(TriangleEstimateResult.TRIALS, trials));
  }
}
