package org.graphmine.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "Processors",
    description =
        "Memory and processor time on R-MAT, as the JVM is told of more and more processors.")
final class Processors extends Benchmark {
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
      Cost two = cost(task, 2);
      Cost sixteen = cost(task, 16);
      cost(task, 64);
      atMost(task + ", memory with 16 over 2", sixteen.gigabytes / two.gigabytes, 1.25);
      atMost(task + ", processor time with 16 over 2", sixteen.cpuSeconds / two.cpuSeconds, 1.3);
    }
  }

  private Cost cost(Workload task, int processors) throws IOException, InterruptedException {
    List<Object> arguments = new ArrayList<>(List.of(task, rmat(scale, 16)));
    arguments.addAll(task.options);
    Map<String, String> environment =
        Map.of("JAVA_TOOL_OPTIONS", "-XX:ActiveProcessorCount=" + processors);
    List<Measurement> measured = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      measured.add(graphmine(environment, "processors", arguments.toArray()).measurement());
    }
    Cost cost =
        new Cost(
            median(measured, Measurement::peakGigabytes),
            median(measured, Measurement::cpuSeconds));
    System.out.printf(
        "%s, %d processors: %.2f GB, %.1f s of processor time%n",
        task, processors, cost.gigabytes, cost.cpuSeconds);
    return cost;
  }
}
