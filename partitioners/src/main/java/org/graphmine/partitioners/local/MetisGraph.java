package org.graphmine.partitioners.local;

import java.io.IOException;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.IntWeights;

/** Writes a graph for METIS to read. Internal. */
public final class MetisGraph {
  private MetisGraph() {}

  /**
   * Vertex v becomes v + 1. Weights are written as {@link IntWeights}; under edge balance, that of
   * a vertex is its degree.
   */
  public static void write(SimpleGraph graph, Balance balance, Location file) throws IOException {
    boolean weighted = balance == Balance.EDGES || graph.vertexWeights() != null;
    int[] vertexWeights = IntWeights.ofVertices(graph, balance);
    int[] edgeWeights = IntWeights.ofEdges(graph);
    String code = " 0" + (weighted ? 1 : 0) + (edgeWeights != null ? 1 : 0);
    try (TsvWriter out = new TsvWriter(file.create())) {
      out.cell(
          graph.vertices() + " " + graph.edges() + (weighted || edgeWeights != null ? code : ""));
      out.endRow();
      for (int vertex = 0; vertex < graph.vertices(); vertex++) {
        if (weighted) {
          out.cell(vertexWeights[vertex]);
        }
        for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
          out.cell(graph.neighbours()[at] + 1L);
          if (edgeWeights != null) {
            out.cell(edgeWeights[at]);
          }
        }
        out.endRow();
      }
    }
  }
}
