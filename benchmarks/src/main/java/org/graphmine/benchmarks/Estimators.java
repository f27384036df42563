package org.graphmine.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.computations.triangles.Estimator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "Estimators",
    description = "Each triangle estimator against the exact count, on R-MAT.")
final class Estimators extends Benchmark {
  private static final String COUNT = "triangles.count";
  private static final String COMPUTE = "run.phases.triangles.seconds";
  private static final double ERROR = 0.01;

  @Option(names = "--scale", description = "Default: ${DEFAULT-VALUE}.")
  int scale = 20;

  @Option(names = "--runs", description = "Each has another seed. Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  public static void main(String[] args) {
    new Estimators().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    System.out.println(
        "| method | median error, % | worst error, % | compute, s | whole process, s | peak memory,"
            + " GB |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    List<Result> exact = run("exact");
    double truth = exact.get(0).figure(COUNT);
    row("exact", exact, truth);
    List<String> methods = new ArrayList<>();
    for (Estimator estimator : Estimator.values()) {
      methods.add(estimator.label() + " --error " + ERROR);
    }
    methods.addAll(
        List.of(
            "sparsify --keep 0.1", "colorful --colours 10", "hybrid --keep 0.25 --samples 200000"));
    double best = Double.POSITIVE_INFINITY;
    for (String method : methods) {
      List<Result> results = run(method);
      row(method, results, truth);
      if (worstError(results, truth) <= ERROR) {
        best = Math.min(best, computeSeconds(results));
      }
    }
    System.out.println();
    atMost(
        "compute time of the best estimator within 1%, over the exact count's",
        best / computeSeconds(exact), 0.1);
  }

  private List<Result> run(String method) throws IOException, InterruptedException {
    List<Result> results = new ArrayList<>();
    for (int seed = 1; seed <= runs; seed++) {
      List<Object> arguments =
          new ArrayList<>(List.of("triangles", rmat(scale, 16), "--seed", seed, "--method"));
      arguments.addAll(List.of(method.split(" ")));
      results.add(graphmine("estimators", arguments.toArray()));
    }
    return results;
  }

  private static void row(String method, List<Result> results, double truth) {
    System.out.printf(
        "| `%s` | %.2f | %.2f | %.2f | %.1f | %.2f |%n",
        method,
        100 * median(results, run -> error(run, truth)),
        100 * worstError(results, truth),
        computeSeconds(results),
        median(results, Result::seconds),
        median(results, run -> run.measurement().peakGigabytes()));
  }

  private static double error(Result run, double truth) {
    return Math.abs(run.figure(COUNT) / truth - 1);
  }

  private static double worstError(List<Result> results, double truth) {
    return results.stream().mapToDouble(run -> error(run, truth)).max().orElseThrow();
  }

  private static double computeSeconds(List<Result> results) {
    return median(results, run -> run.figure(COMPUTE));
  }
}
