package org.graphmine.computations.snapshots;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Measures a graph with times on its edges as it stood at evenly spaced moments, the last of which
 * is that of its latest edge. An edge is there from its first occurrence, and a vertex from its
 * first edge. The graph is loaded once, as undirected, and must have a time for every edge.
 */
public record Snapshots(int points) implements BlockAnalysis, Task<SnapshotResult> {
  private static final int MAX_POINTS = 1000;

  private static final String SPAN = "snapshots.span";

  private record Span(double first, double last) implements Mergeable<Span> {
    @Override
    public Span merge(Span other) {
      return new Span(Math.min(first, other.first), Math.max(last, other.last));
    }
  }

  public Snapshots {
    checkArgument(
        points >= 1 && points <= MAX_POINTS,
        "the number of snapshots must be from 1 to %s",
        MAX_POINTS);
  }

  @Override
  public boolean needsTimes() {
    return true;
  }

  @Override
  public String name() {
    return SnapshotResult.SECTION;
  }

  @Override
  public Optional<SnapshotResult> findResult(ResultView result) {
    return SnapshotResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of();
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> {
      Adjacency edges = block.links().sources();
      DoubleSummaryStatistics times =
          IntStream.range(0, block.size())
              .flatMap(vertex -> IntStream.range(edges.from()[vertex], edges.to()[vertex]))
              .mapToDouble(edges::value)
              .summaryStatistics();
      superstep.totals().merge(SPAN, new Span(times.getMin(), times.getMax()));
      return following ->
          take(block, following.gathered().get(SPAN, Span.class), List.of(), then, following);
    };
  }

  private Step take(Block block, Span span, List<Summary> taken, Step then, Superstep superstep) {
    if (taken.size() == points) {
      block.reporter().summary().put(SnapshotResult.SECTION, taken);
      return then.run(superstep);
    }
    block.reporter().progress(taken.size() + 1 + " of " + points);
    long time =
        Math.round(span.last - (span.last - span.first) * (points - 1 - taken.size()) / points);
    return new SnapshotOnBlock(block, time, superstep.threads())
        .measure(
            (snapshot, last) ->
                take(
                    block,
                    span,
                    Stream.concat(taken.stream(), Stream.of(snapshot.toSummary())).toList(),
                    then,
                    last),
            superstep);
  }
}
