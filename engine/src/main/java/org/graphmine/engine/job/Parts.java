package org.graphmine.engine.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.formats.result.ResultTable;

/** Where the rows of a result leave the job. Internal. */
public final class Parts {
  static final String UNPLACED = "placement.unplaced_vertices";

  private Parts() {}

  /** Writes one share of the rows to its part file, and tallies it for the summary. */
  public static void write(
      JobPlan plan, int part, ResultTable rows, GraphFacts graph, Totals totals) {
    List<String> columns = new ArrayList<>();
    for (Measure measure : plan.measures()) {
      columns.addAll(measure.columns());
      if (rows.rows() > 0) {
        measure.tally(rows, graph, totals);
      }
    }
    VertexId id = new VertexId();
    totals.add(UNPLACED, IntStream.range(0, rows.rows()).filter(row -> !plan.placement().knows(rows.ids().get(row, id))).count());
    try {
      rows.write(plan.folder().part(part), columns, graph.idOrder());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
