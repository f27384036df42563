package org.graphmine.tumours.tree;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.formats.storage.Location;
import org.graphmine.tumours.analysis.TumourResult;

/**
 * An oncogenetic tree.
 *
 * @param dropped the events that no sample has, or that are not among the most frequent
 * @param resamples how many the support comes from
 * @param weight the sum of n_ij / (n_i + n_j) over the edges
 * @param fittingSamples the samples in which no event lacks its parent
 * @param edges one for each event, in the order of the input
 */
public record TreeResult(
    TreeOptions.Method method,
    long samples,
    long dropped,
    long resamples,
    double weight,
    long fittingSamples,
    List<Edge> edges,
    EventGrid grid)
    implements TumourResult {
  private static final String NAME = "tree";

  /**
   * An event and its parent, which may be {@code root}.
   *
   * @param samples how many have the event
   * @param probability the share of the samples with the parent that have the event
   * @param support the share of the resamples whose tree has this edge
   */
  public record Edge(
      String event, String parent, long samples, double probability, OptionalDouble support) {
    private static Edge of(Summary edge) {
      return new Edge(
          edge.getString("event"),
          edge.getString("parent"),
          edge.getLong("samples"),
          edge.getDouble("probability"),
          SummaryFields.optionalDouble(edge, "support"));
    }

    private Summary summary() {
      Summary edge =
          new Summary()
              .put("event", event)
              .put("parent", parent)
              .put("samples", samples)
              .put("probability", probability);
      support.ifPresent(share -> edge.put("support", share));
      return edge;
    }
  }

  static Optional<TreeResult> find(ResultView result) {
    return result
        .section(NAME, "fitting_samples")
        .map(
            tree ->
                new TreeResult(
                    TreeOptions.Method.valueOf(tree.getString("method").toUpperCase(Locale.ROOT)),
                    tree.getLong("samples"),
                    tree.getLong("dropped"),
                    tree.getLong("resamples"),
                    tree.getDouble("weight"),
                    tree.getLong("fitting_samples"),
                    SummaryFields.objects(tree, "edges", Edge::of),
                    EventGrid.of(tree.getSection("grid"))));
  }

  @Override
  public Summary summary() {
    return new Summary()
        .put(
            NAME,
            new Summary()
                .put("method", method.name().toLowerCase(Locale.ROOT))
                .put("samples", samples)
                .put("events", edges.size())
                .put("dropped", dropped)
                .put("resamples", resamples)
                .put("weight", weight)
                .put("fitting_samples", fittingSamples)
                .put("edges", edges.stream().map(Edge::summary).toList())
                .put("grid", grid.summary()));
  }

  @Override
  public void writeFiles(Location folder) throws IOException {
    TreeFiles.writeTable(edges, folder.resolve("tree.tsv"));
    TreeFiles.writeDot(edges, folder.resolve("tree.dot"));
  }
}
