package org.graphmine.tumours.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphmine.report.content.Formats.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;
import org.graphmine.tumours.tree.TreeResult.Edge;

/** Writes a tree as a table, and for Graphviz. */
final class TreeFiles {
  private TreeFiles() {}

  static void writeTable(List<Edge> edges, Location file) throws IOException {
    try (TsvWriter out = new TsvWriter(file.create())) {
      for (String column : List.of("event", "parent", "samples", "probability", "support")) {
        out.cell(column);
      }
      out.endRow();
      for (Edge edge : edges) {
        out.cell(edge.event());
        out.cell(edge.parent());
        out.cell(edge.samples());
        out.cell(edge.probability());
        if (edge.support().isPresent()) {
          out.cell(edge.support().getAsDouble());
        } else {
          out.cell("");
        }
        out.endRow();
      }
    }
  }

  static void writeDot(List<Edge> edges, Location file) throws IOException {
    StringBuilder dot = new StringBuilder("digraph tree {\n  node [shape=box, style=rounded];\n");
    for (Edge edge : edges) {
      if (edge.event().contains("&")) {
        // Graphviz reads HTML's entities in a label.
        String label = edge.event().replace("&", "&amp;");
        dot.append("  " + quoted(edge.event()) + " [label=" + quoted(label) + "];\n");
      }
      dot.append("  " + quoted(edge.parent()) + " -> " + quoted(edge.event()));
      dot.append(" [label=" + quoted(" " + figures(edge)) + "];\n");
    }
    try (OutputStream out = file.create()) {
      out.write(dot.append("}\n").toString().getBytes(UTF_8));
    }
  }

  /** The probability, and the support in brackets. */
  static String figures(Edge edge) {
    return format("%.2f", edge.probability())
        + (edge.support().isPresent()
            ? format(" (%.0f%%)", 100 * edge.support().getAsDouble())
            : "");
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }
}
