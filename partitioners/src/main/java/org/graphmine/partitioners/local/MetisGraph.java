package org.graphmine.partitioners.local;

import java.io.IOException;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;
import org.graphmine.partitioners.Balance;

/** Writes a graph for METIS to read. Internal. */
public final class MetisGraph {
  private MetisGraph() {}

  /** Vertex v becomes v + 1. Under edge balance, each line starts with its degree as a weight. */
  public static void write(SimpleGraph graph, Balance balance, Location file) throws IOException {
    boolean weighted = balance == Balance.EDGES;
    try (TsvWriter out = new TsvWriter(file.create())) {
      out.cell(graph.vertices() + " " + graph.edges() + (weighted ? " 010" : ""));
      out.endRow();
      for (int vertex = 0; vertex < graph.vertices(); vertex++) {
        if (weighted) {
          out.cell(graph.degree(vertex));
        }
        for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
          out.cell(graph.neighbours()[at] + 1L);
        }
        out.endRow();
      }
    }
  }
}
