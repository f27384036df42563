package org.graphmine.engine.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.engine.result.PlacementResult;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.storage.Location;

/**
 * The files that hold a job's result rows. Only those listed are read, so a file that a failed
 * attempt left behind is ignored. Internal.
 */
public record PartFiles(List<Location> files) implements Mergeable<PartFiles> {
  static final String WRITTEN = "parts";

  /** Writes one block's or thread's rows to a part file, and tallies them for the summary. */
  public static void write(
      JobPlan plan, ResultTable rows, GraphFacts graph, Totals totals, ThreadPool threads) {
    if (rows.rows() == 0) {
      return;
    }
    threads
        .run(
            plan.analyses().size(),
            Totals::new,
            (partial, analysis) -> plan.analyses().get(analysis).tally(rows, graph, partial))
        .forEach(totals::mergeAll);
    if (!plan.placement().equals(HashPlacement.INSTANCE)) {
      VertexId id = new VertexId();
      totals.add(
          PlacementResult.UNPLACED_VERTICES,
          IntStream.range(0, rows.rows())
              .filter(row -> !plan.placement().isAssigned(rows.ids().get(row, id)))
              .count());
    }
    List<Location> files = plan.channel().newPart().stream().toList();
    try {
      for (Location file : files) {
        SortedRowWriter.write(rows, plan.columns(), graph.idOrder(), file, threads);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    totals.merge(WRITTEN, new PartFiles(files));
  }

  @Override
  public PartFiles merge(PartFiles other) {
    return new PartFiles(Stream.concat(files.stream(), other.files.stream()).toList());
  }
}
