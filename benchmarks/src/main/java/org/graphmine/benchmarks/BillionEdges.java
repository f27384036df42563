package org.graphmine.benchmarks;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "BillionEdges",
    description = "One PageRank run on R-MAT with a billion edges, whose text takes 19 GB.")
final class BillionEdges extends Benchmark {
  private static final int EDGE_FACTOR = 16;

  @Option(names = "--scale", description = "Of R-MAT. Default: ${DEFAULT-VALUE}.")
  int scale = 26;

  public static void main(String[] args) {
    new BillionEdges().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    Result run =
        graphmine("billion", Workload.PAGERANK.arguments(rmat(scale, EDGE_FACTOR)).toArray());
    long arcs = (long) EDGE_FACTOR << scale;
    double gigabytes = run.measurement().peakGigabytes();
    System.out.printf(
        "pagerank, %,d arcs: %.2f s, of which %.2f s computing; %.2f GB, or %.1f bytes an arc%n",
        arcs,
        run.seconds(),
        run.figure("run.phases.pagerank.seconds"),
        gigabytes,
        gigabytes * 1e9 / arcs);
  }
}
