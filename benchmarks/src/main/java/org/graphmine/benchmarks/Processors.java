package org.graphmine.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "Processors",
    description =
        "Memory and processor time on R-MAT, as the JVM is told of more and more processors.")
final class Processors extends Benchmark {
  private static final List<Integer> COUNTS = List.of(2, 16, 64);

  private record Cost(double gigabytes, double cpuSeconds) {}

  @Option(names = "--scale", description = "Default: ${DEFAULT-VALUE}.")
  int scale = 20;

  @Option(names = "--runs", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  public static void main(String[] args) {
    new Processors().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    for (Workload task : List.of(Workload.PAGERANK, Workload.DIAMETER)) {
      List<List<Measurement>> measured = measureInTurn(task);
      Cost two = report(task, 0, measured);
      Cost sixteen = report(task, 1, measured);
      report(task, 2, measured);
      atMost(task + ", memory with 16 over 2", sixteen.gigabytes / two.gigabytes, 1.25);
      atMost(task + ", processor time with 16 over 2", sixteen.cpuSeconds / two.cpuSeconds, 1.3);
    }
  }

  /** The counts take turns, so that a machine whose speed drifts treats them alike. */
  private List<List<Measurement>> measureInTurn(Workload task)
      throws IOException, InterruptedException {
    List<String> arguments = task.arguments(rmat(scale, 16));
    List<List<Measurement>> measured =
        Stream.<List<Measurement>>generate(ArrayList::new).limit(COUNTS.size()).toList();
    for (int run = 0; run < runs; run++) {
      for (int at = 0; at < COUNTS.size(); at++) {
        Map<String, String> environment =
            Map.of("JAVA_TOOL_OPTIONS", "-XX:ActiveProcessorCount=" + COUNTS.get(at));
        measured
            .get(at)
            .add(graphmine(environment, "processors", arguments.toArray()).measurement());
      }
    }
    return measured;
  }

  private static Cost report(Workload task, int at, List<List<Measurement>> measured) {
    Cost cost =
        new Cost(
            median(measured.get(at), Measurement::peakGigabytes),
            median(measured.get(at), Measurement::cpuSeconds));
    System.out.printf(
        "%s, %d processors: %.2f GB, %.1f s of processor time%n",
        task, COUNTS.get(at), cost.gigabytes, cost.cpuSeconds);
    return cost;
  }
}
