package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "HiddenPartition",
    description = "One pass of Fennel on the hidden-partition model, beside the published cuts.")
final class HiddenPartition extends Benchmark {
  /** Below this, one pass misses the published cut; docs/partitioning.md has the reasons. */
  private static final int MANY_PARTS = 16;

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
    System.out.println("| k | published | one pass | two passes | planted clusters |");
    System.out.println("| --- | --- | --- | --- | --- |");
    double offPublished = 0;
    double offPlanted = 0;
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
      if (parts >= MANY_PARTS) {
        offPublished = Math.max(offPublished, Math.abs(once - published.cut()));
      } else {
        offPlanted = Math.max(offPlanted, Math.abs(twice - planted));
      }
    }
    System.out.println();
    atMost("from 16 parts on, points between one pass and the published cut", offPublished, 1);
    atMost("below that, points between two passes and the planted cut", offPlanted, 1);
  }
}
