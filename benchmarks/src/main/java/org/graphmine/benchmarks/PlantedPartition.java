package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphmine.api.Result;
import picocli.CommandLine.Command;

@Command(
    name = "PlantedPartition",
    description = "One pass of Fennel on the hidden-partition model, beside the published cuts.")
final class PlantedPartition extends Benchmark {

  /** A cut in percent, from Tsourakakis's thesis (Carnegie Mellon, 2013). */
  private record Published(int parts, double cut) {}

  private static final List<Published> PUBLISHED =
      List.of(
          new Published(4, 62.5),
          new Published(8, 82.2),
          new Published(16, 92.9),
          new Published(32, 96.3),
          new Published(64, 98.2),
          new Published(128, 98.4));

  public static void main(String[] args) {
    new PlantedPartition().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    System.out.println("| k | published | one pass | two passes | planted clusters |");
    System.out.println("| --- | --- | --- | --- | --- |");
    Map<Integer, Double> offPublished = new TreeMap<>();
    for (Published published : PUBLISHED) {
      int parts = published.parts();
      Path graph =
          graphmine("hidden", "generate", "hidden-partition", "--vertices=5000", "--parts=" + parts)
              .folder();
      Result truth = graphmine("hidden-truth", "evaluate", graph, "--partition", graph);
      Result fennel =
          graphmine(
              "hidden-fennel",
              "compare",
              graph,
              "--parts=" + parts,
              "--methods=fennel",
              "--passes=1,2",
              "--runs=5",
              "--no-metis");
      double planted = 100 * truth.figure("partition.cut_fraction");
      double once = 100 * fennel.figure("compare.rows.0.cut_fraction");
      double twice = 100 * fennel.figure("compare.rows.1.cut_fraction");
      System.out.printf(
          "| %d | %.1f | %.1f | %.1f | %.1f |%n", parts, published.cut(), once, twice, planted);
      offPublished.put(parts, Math.abs(once - published.cut()));
    }
    System.out.println();
    // The two smallest miss; docs/partitioning.md has the reasons.
    offPublished.forEach(
        (parts, points) ->
            atMost("points between one pass and the published cut at k = " + parts, points, 1));
  }
}
