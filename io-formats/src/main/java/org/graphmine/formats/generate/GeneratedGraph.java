package org.graphmine.formats.generate;

import java.io.IOException;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;

/** Writes a random graph into a result folder. Internal. */
public final class GeneratedGraph {
  private GeneratedGraph() {}

  /**
   * Writes the edge list, under a comment that states its direction, and any truth. Returns the
   * statistics.
   */
  public static Summary write(GraphModel model, long seed, Location folder) throws IOException {
    Summary parameters = model.parameters();
    GraphModel.Truth truth = model.truth(new SplittableRandom(seed)).orElse(null);
    BitSet inGraph = new BitSet();
    long[] edges = {0};
    try (TsvWriter out = new TsvWriter(folder.resolve(PendingResult.EDGES).create())) {
      out.cell(
          "# %s graph: graphmine generate %s, seed %d"
              .formatted(
                  model.isDirected() ? "Directed" : "Undirected",
                  parameters.getString(GenerationResult.MODEL),
                  seed));
      out.endRow();
      model.generate(
          new SplittableRandom(seed),
          (source, target) -> {
            out.cell(source);
            out.cell(target);
            out.endRow();
            edges[0]++;
            if (truth != null) {
              inGraph.set((int) source);
              inGraph.set((int) target);
            }
          });
    }
    if (truth != null) {
      writeTruth(truth, inGraph, folder.resolve(PendingResult.VERTICES));
      parameters.put(GenerationResult.TRUTH, PendingResult.VERTICES);
    }
    return new Summary()
        .put(GenerationResult.SECTION, parameters.put(GenerationResult.EDGES, edges[0]));
  }

  /** An edge list cannot name a vertex without edges, so the truth leaves those out too. */
  private static void writeTruth(GraphModel.Truth truth, BitSet inGraph, Location file)
      throws IOException {
    try (TsvWriter out = new TsvWriter(file.create())) {
      out.cell(ResultTable.VERTEX);
      out.cell(truth.column());
      out.endRow();
      for (int id = inGraph.nextSetBit(0); id >= 0; id = inGraph.nextSetBit(id + 1)) {
        out.cell(id);
        out.cell(truth.values()[id]);
        out.endRow();
      }
    }
  }
}
