package org.graphmine.formats.generate;

import java.io.IOException;
import java.util.SplittableRandom;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;

/** Writes a random graph into a result folder. Internal. */
public final class GeneratedGraph {
  private GeneratedGraph() {}

  /** Writes the edge list, under a comment that states its direction, and returns the figures. */
  public static Summary write(GraphModel model, long seed, Location folder) throws IOException {
    Summary parameters = model.parameters();
    long[] edges = {0};
    try (TsvWriter out = new TsvWriter(folder.resolve(PendingResult.EDGES).create())) {
      out.cell(
          "# %s graph: graphmine generate %s, seed %d"
              .formatted(
                  model.isDirected() ? "Directed" : "Undirected",
                  parameters.getString("model"),
                  seed));
      out.endRow();
      model.generate(
          new SplittableRandom(seed),
          (source, target) -> {
            out.cell(source);
            out.cell(target);
            out.endRow();
            edges[0]++;
          });
    }
    return new Summary().put("generate", parameters.put("edges", edges[0]));
  }
}
