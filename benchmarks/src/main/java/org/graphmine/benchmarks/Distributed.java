package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "Distributed",
    description = "The cut of Fennel as a Giraph job, beside that of sequential Fennel.")
final class Distributed extends Benchmark {
  @Parameters(arity = "1..*", paramLabel = "GRAPH")
  List<Path> graphs;

  @Option(names = "--parts", description = "Default: ${DEFAULT-VALUE}.")
  int parts = 8;

  @Option(names = "--order", description = "Default: ${DEFAULT-VALUE}.")
  String order = "degree";

  @Option(names = "--passes", description = "Default: ${DEFAULT-VALUE}.")
  int passes = 1;

  public static void main(String[] args) {
    new Distributed().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    for (Path graph : graphs) {
      double sequential = run(graph, "fennel", 1).figure("partition.cut_fraction");
      System.out.printf("%s: sequential Fennel cuts %.3f%n", graph.getFileName(), sequential);
      for (int workers : new int[] {2, 4}) {
        Result result = run(graph, "distributed", workers);
        atMost(
            "cut of " + workers + " workers over that",
            result.figure("partition.cut_fraction") / sequential,
            1.1);
        atMost("their largest load", result.figure("partition.max_load"), 1.1);
      }
    }
  }

  private Result run(Path graph, String method, int workers)
      throws IOException, InterruptedException {
    return graphmine(
        method,
        "partition",
        graph,
        "--parts",
        parts,
        "--method",
        method,
        "--order",
        order,
        "--passes",
        passes,
        "--workers",
        workers);
  }
}
