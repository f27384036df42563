package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program that goes from an edge list to an answer. */
enum Contender {
  GRAPHMINE("direct"),
  GIRAPH("on Giraph"),
  VERTEX_ENGINE("our vertex engine"),
  GAP("GAP"),
  NETWORKIT("NetworKit"),
  IGRAPH("igraph"),
  GRAPHX("GraphX"),
  HYPERBALL("HyperBall");

  private static final Pattern COMPUTE_SECONDS =
      Pattern.compile("(?:compute seconds|Trial Time): +(\\S+)");

  private final String label;

  Contender(String label) {
    this.label = label;
  }

  boolean isOurs() {
    return this == GRAPHMINE || this == GIRAPH || this == VERTEX_ENGINE;
  }

  /** Whether it leaves a table with a row for each vertex. The others print a few figures. */
  boolean writesRows() {
    return this != GAP && this != HYPERBALL;
  }

  /** Among the peers, HyperBall has the neighbourhood function, and nothing else. */
  boolean does(Workload task) {
    return isOurs() || (this == HYPERBALL) == (task == Workload.DIAMETER);
  }

  /** Gets it ready to run, and says whether it is. An absent peer is reported as skipped. */
  boolean prepare() throws InterruptedException {
    Optional<String> absence =
        switch (this) {
          case GRAPHMINE, GIRAPH, VERTEX_ENGINE -> Optional.empty();
          case GAP -> Gap.absence();
          case NETWORKIT -> PythonPeer.NETWORKIT_SCRIPT.absence();
          case IGRAPH -> PythonPeer.IGRAPH_SCRIPT.absence();
          case GRAPHX -> JavaPeer.SPARK.fetch();
          case HYPERBALL -> JavaPeer.WEBGRAPH.fetch();
        };
    absence.ifPresent(reason -> System.out.printf("Skipping %s: %s%n", this, reason));
    return absence.isEmpty();
  }

  /** The command that does a task into a folder, which must not exist. */
  List<String> command(Workload task, Path edges, Path folder) throws IOException {
    return switch (this) {
      case GRAPHMINE -> ours(task, edges, folder);
      case GIRAPH -> ours(task, edges, folder, "--workers", "1");
      case VERTEX_ENGINE -> ours(task, edges, folder, "--engine", "vertex");
      case GAP -> Gap.command(task, edges);
      case NETWORKIT -> PythonPeer.NETWORKIT_SCRIPT.command(task.toString(), edges, folder);
      case IGRAPH -> PythonPeer.IGRAPH_SCRIPT.command(task.toString(), edges, folder);
      case GRAPHX -> JavaPeer.graphx(task, edges, folder);
      case HYPERBALL -> JavaPeer.hyperBall(edges);
    };
  }

  private static List<String> ours(Workload task, Path edges, Path folder, String... options)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(Benchmark.LAUNCHER));
    command.addAll(task.arguments(edges));
    command.addAll(List.of(options));
    command.addAll(List.of("--quiet", "-o", folder.toString()));
    return command;
  }

  /** The time between having the graph in memory and having the answer there. */
  double computeSeconds(Workload task, Measurement run, Path folder) throws IOException {
    return isOurs()
        ? Benchmark.Result.at(folder, run).figure("run.phases." + task.phase + ".seconds")
        : numberIn(run.output(), COMPUTE_SECONDS);
  }

  /** The number that a pattern's first group finds in what a peer printed. */
  static double numberIn(String output, Pattern pattern) {
    Matcher printed = pattern.matcher(output);
    checkState(printed.find(), "Nothing matches %s in: %s", pattern, output);
    return Double.parseDouble(printed.group(1));
  }

  @Override
  public String toString() {
    return label;
  }
}
