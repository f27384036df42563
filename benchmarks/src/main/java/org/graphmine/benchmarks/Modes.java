package org.graphmine.benchmarks;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.api.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "Modes",
    description =
        "The time of analyze, run directly and on Giraph, on a tiny graph and on the given ones.")
final class Modes extends Benchmark {
  @Parameters(paramLabel = "GRAPH", description = "Graph files.")
  List<Path> graphs = new ArrayList<>();

  @Option(names = "--runs", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  public static void main(String[] args) {
    new Modes().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    System.out.println("| graph | direct, s | --workers 1, s | --workers 2, s |");
    System.out.println("| --- | --- | --- | --- |");
    for (Path graph : Iterables.concat(List.of(ROOT.resolve("examples/bow-tie.txt")), graphs)) {
      System.out.printf(
          "| %s | %.1f | %.1f | %.1f |%n",
          graph.getFileName(),
          seconds("analyze", graph),
          seconds("analyze", graph, "--workers=1"),
          seconds("analyze", graph, "--workers=2"));
    }
  }

  private double seconds(Object... arguments) throws IOException, InterruptedException {
    List<Result> results = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      results.add(graphmine("modes", arguments));
    }
    return median(results, Result::seconds);
  }
}
