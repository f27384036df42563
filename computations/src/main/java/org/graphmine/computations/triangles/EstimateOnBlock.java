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
  private final boolean onlySampleLoaded;

  private int trials;

  EstimateOnBlock(TriangleEstimate analysis, Block block, Step then) {
    this.analysis = analysis;
    this.block = block;
    this.then = then;
    this.hashes = new long[block.boundary().slots()];
    this.degrees = new long[hashes.length];
    this.onlySampleLoaded = block.graph().edges() == GraphFacts.UNCOUNTED;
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
    return this::receiveGhosts;
  }

  private Step receiveGhosts(Superstep superstep) {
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

  private Step attempt(SamplePlan sample, DegreeStatistics degreeStatistics, Superstep superstep) {
    block.reporter().progress("sample " + ++trials);
    Adjacency loaded = block.links().neighbours();
    Adjacency kept =
        onlySampleLoaded || sample.keep() == 1
            ? loaded
            : sample.keptOf(loaded, hashes, superstep.threads());
    double maxTrianglesPerEdge =
        degreeStatistics.maxTrianglesPerEdge(onlySampleLoaded ? sample.keep() : 1);
    SampleTrial.Continuation decide =
        (result, last) -> {
          double error = result.estimate().relativeError();
          if (error > analysis.error()) {
            return attempt(sample.narrowing(error / analysis.error()), degreeStatistics, last);
          }
          report(sample, result, degreeStatistics);
          return then.run(last);
        };
    return new SampleTrial(block, sample, kept, hashes, maxTrianglesPerEdge, decide)
        .start(degrees, superstep);
  }

  private void report(
      SamplePlan sample, SampleTrial.TrialResult result, DegreeStatistics degreeStatistics) {
    for (String column : analysis.columns()) {
      block
          .results()
          .put(
              column,
              Arrays.stream(result.triangles())
                  .mapToDouble(seen -> seen / sample.survival())
                  .toArray());
    }
    Estimate estimate = result.estimate();
    Summary statistics =
        new Summary()
            .put(TriangleEstimateResult.COUNT, Math.round(estimate.count()))
            .put(
                TriangleEstimateResult.INTERVAL,
                List.of((long) estimate.low(), (long) Math.ceil(estimate.high())))
            .put(TriangleEstimateResult.EXACT, estimate.low() == estimate.high());
    if (!onlySampleLoaded) {
      double scale = degreeStatistics.paths() == 0 ? 0 : 3 / degreeStatistics.paths();
      statistics.put(TriangleEstimateResult.TRANSITIVITY, Math.min(1, scale * estimate.count()));
      statistics.put(
          TriangleEstimateResult.TRANSITIVITY_INTERVAL,
          List.of(Math.min(1, scale * estimate.low()), Math.min(1, scale * estimate.high())));
    }
    statistics
        .put(TriangleEstimateResult.METHOD, sample.estimator().label())
        .put(TriangleEstimateResult.COLUMNS, analysis.columns());
    if (sample.estimator() == Estimator.COLORFUL) {
      statistics.put(TriangleEstimateResult.COLOURS, sample.colours());
    } else if (sample.estimator().dropsEdges()) {
      statistics.put(TriangleEstimateResult.KEEP, sample.keep());
    }
    if (sample.estimator().drawsWedges()) {
      statistics.put(TriangleEstimateResult.SAMPLES, result.drawn());
    }
    block
        .reporter()
        .summary()
        .put(analysis.name(), statistics.put(TriangleEstimateResult.TRIALS, trials));
  }
}
