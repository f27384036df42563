package org.graphmine.partitioners.local;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.PartitionFile;
import org.graphmine.partitioners.PartitionResult;
import org.graphmine.partitioners.Quality;
import org.graphmine.partitioners.WeightedQuality;
import org.graphmine.partitioners.Weights;
import org.graphmine.partitioners.streaming.CutCosts;
import org.graphmine.partitioners.streaming.FileStream;
import org.graphmine.partitioners.streaming.GraphStream;
import org.graphmine.partitioners.streaming.VertexStream;
import org.jspecify.annotations.Nullable;

/** The graph that a partition is of, whether it is in memory or still in its file. */
record PartitionInput(IdList ids, IdOrder idOrder, VertexStream stream) {
  /** A note for the user if the input has weights that are not read, and else none. */
  static List<String> unusedWeightsNote(InputPlan input) {
    return input.hasUnusedWeights()
        ? List.of("the input's weights were left unused; --weighted uses them")
        : List.of();
  }

  static PartitionInput of(SimpleGraph.Loaded loaded) {
    SimpleGraph graph = loaded.graph();
    return new PartitionInput(graph.ids(), loaded.idOrder(), new GraphStream(graph, Order.FILE, 0));
  }

  static PartitionInput of(FileStream file) {
    return new PartitionInput(file.ids(), file.idOrder(), file);
  }

  /** Records the measures of a partition under {@code partition}, in one pass. */
  void score(int[] partOf, int parts, @Nullable CutCosts costs, Summary summary) {
    Quality quality = new Quality(parts);
    Weights weights = stream.weights();
    WeightedQuality byWeight = new WeightedQuality(weights, parts);
    DoubleAdder costAtBothEnds = new DoubleAdder();
    stream.forEach(
        (vertex, neighbours, from, to) -> {
          quality.add(vertex, neighbours, from, to, partOf);
          if (weights.areGiven()) {
            byWeight.add(vertex, neighbours, from, to, partOf);
          }
          if (costs != null) {
            costAtBothEnds.add(costs.of(partOf[vertex], neighbours, from, to, partOf, weights));
          }
        });
    quality.describe(summary);
    if (weights.areGiven()) {
      byWeight.measures().describe(summary);
    }
    if (costs != null) {
      summary.put(PartitionResult.CUT_COST, costAtBothEnds.sum() / 2);
    }
  }

  /** Writes a partition in both forms, with the rows in the order of their ids. */
  void write(int[] partOf, Location folder) throws IOException {
    try (TsvWriter table = new TsvWriter(folder.resolve(PendingResult.VERTICES).create());
        TsvWriter metis = new TsvWriter(folder.resolve(PartitionFile.METIS_FORM).create())) {
      for (String column : List.of(ResultTable.VERTEX, PartitionFile.PART)) {
        table.cell(column);
      }
      table.endRow();
      for (int vertex : ids.sortedIndices(idOrder)) {
        table.cell(ids, vertex);
        table.cell(partOf[vertex]);
        table.endRow();
        metis.cell(partOf[vertex]);
        metis.endRow();
      }
    }
  }
}
