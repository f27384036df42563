package org.graphmine.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "HiddenPartition",
    description = "One pass of Fennel on the hidden-partition model, beside the published cuts.")
final class HiddenPartition extends Benchmark {
  private static final int VERTICES = 5000;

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
    new HiddenPartition().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    System.out.println("| k | published, % | Fennel, % | largest part | planted clusters, % |");
    System.out.println("| --- | --- | --- | --- | --- |");
    double worst = 0;
    for (Published published : PUBLISHED) {
      int parts = published.parts();
      Result graph =
          graphmine(
              "hidden", "generate", "hidden-partition", "--vertices", VERTICES, "--parts", parts);
      Result truth =
          graphmine("hidden-truth", "evaluate", graph.folder(), "--partition", graph.folder());
      Result fennel =
          graphmine(
              "hidden-fennel",
              "compare",
              graph.folder(),
              "--parts",
              parts,
              "--methods",
              "fennel",
              "--runs",
              5,
              "--no-metis");
      JsonNode row = fennel.summary().requiredAt("/compare/rows/0");
      double cut = 100 * row.required("cut_fraction").asDouble();
      double planted = 100 * truth.figure("partition.cut_fraction");
      System.out.printf(
          "| %d | %.1f | %.1f ± %.1f | %.2f | %.1f |%n",
          parts,
          published.cut(),
          cut,
          100 * row.required("cut_fraction_sd").asDouble(),
          row.required("max_load").asDouble(),
          planted);
      // Even parts cannot cut a point less than the planted clusters, so such a figure is no
      // target.
      if (published.cut() > planted - 1) {
        worst = Math.max(worst, cut - published.cut());
      }
    }
    System.out.println();
    atMost("points above a published cut that even parts can reach", worst, 1);
  }
}
