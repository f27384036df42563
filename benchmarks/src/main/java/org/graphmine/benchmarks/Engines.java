package org.graphmine.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "Engines",
    description =
        "20 PageRank iterations on R-MAT, on both engines, from text file to written result.")
final class Engines extends Benchmark {
  @Option(names = "--scale", description = "Default: ${DEFAULT-VALUE}.")
  int scale = 20;

  @Option(names = "--runs", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  public static void main(String[] args) {
    new Engines().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    System.out.println("| engine | whole process, s | iterations, s | peak memory, GB |");
    System.out.println("| --- | --- | --- | --- |");
    List<Result> block = row("block");
    List<Result> vertex = row("vertex");
    System.out.println();
    atMost(
        "largest difference in rank",
        largestDifference(block.get(0), vertex.get(0), "pagerank"),
        1e-12);
    atLeast(
        "speed of block over vertex",
        median(vertex, Result::seconds) / median(block, Result::seconds),
        4);
    atMost("peak memory of block, GB", median(block, run -> run.measurement().peakGigabytes()), 2);
  }

  private List<Result> row(String engine) throws IOException, InterruptedException {
    List<Result> results = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      results.add(
          graphmine(engine, "pagerank", rmat(scale, 16), "--iterations", 20, "--engine", engine));
    }
    System.out.printf(
        "| %s | %.1f | %.1f | %.2f |%n",
        engine,
        median(results, Result::seconds),
        median(results, run -> run.figure("run.phases.pagerank.seconds")),
        median(results, run -> run.measurement().peakGigabytes()));
    return results;
  }
}
