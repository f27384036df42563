package org.graphmine.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.paths.ShortestPaths;
import org.graphmine.formats.ExportFormat;
import org.graphmine.formats.result.VertexValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeastWeightsTest {
  private static final ShortestPaths FROM_A = new ShortestPaths(List.of("a"));

  private final Graphmine graph =
      Graphmine.of(
          EdgeList.directed()
              .add("a", "b", 5)
              .add("a", "b", 2.5)
              .add("a", "c", 7.5)
              .add("d", "a", 1));

  @Test
  void aKeptGraphServesBothTheSumAndTheLeastOfRepeatedWeights() {
    VertexValues<Double> ranks = graph.compute(new PageRank()).ranks();
    VertexValues<Double> distances = graph.compute(FROM_A).distances();

    assertThat(ranks.get("b")).isEqualTo(ranks.get("c"));
    assertThat(distances.toMap())
        .isEqualTo(Map.of("a", 0.0, "b", 2.5, "c", 7.5, "d", Double.POSITIVE_INFINITY));
  }

  @Test
  void anExportHasTheWeightsThatThePathsUsed(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("out");

    graph.save(ResultFolder.at(out.toString()).export(ExportFormat.GRAPHML), FROM_A);

    assertThat(out.resolve("graph.graphml"))
        .content()
        .contains("target=\"n1\"><data key=\"weight\">2.5<")
        .contains("attr.name=\"distance\" attr.type=\"double\"")
        .contains(">Infinity<");
  }
}
