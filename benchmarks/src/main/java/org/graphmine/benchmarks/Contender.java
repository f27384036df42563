package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program that goes from an edge list to a table with a row for each vertex. */
enum Contender {
  GRAPHMINE("graphmine"),
  VERTEX_ENGINE("vertex engine"),
  GRAPHX("GraphX"),
  IGRAPH("igraph");

  private static final Pattern COMPUTE_SECONDS = Pattern.compile("compute seconds: (\\S+)");

  /** Debian's packages are for the system's Python, which need not be the first on the path. */
  private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

  private static final Path SPARK = Benchmark.ROOT.resolve("benchmarks/spark");

  private final String label;

  Contender(String label) {
    this.label = label;
  }

  /** Checks that igraph is there, and fetches Spark. */
  static void preparePeers() throws IOException, InterruptedException {
    checkIgraph();
    Measurement.of(new ProcessBuilder("mvn", "-B", "-q", "-f", SPARK.toString()));
  }

  static void checkIgraph() throws IOException, InterruptedException {
    checkState(
        new ProcessBuilder(PYTHON, "-c", "import igraph").start().waitFor() == 0,
        "%s lacks igraph. Install python3-igraph, or name another Python in PYTHON.",
        PYTHON);
  }

  /** The modularity of the communities in any contender's folder, as igraph computes it. */
  static double modularity(Path edges, Path folder) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(IGRAPH.program());
    command.addAll(List.of("modularity", edges.toString(), folder.toString()));
    return Double.parseDouble(Measurement.of(new ProcessBuilder(command)).output().strip());
  }

  private boolean isOurs() {
    return this == GRAPHMINE || this == VERTEX_ENGINE;
  }

  /** Neither peer has a neighbourhood function. */
  boolean does(Workload task) {
    return isOurs() || task != Workload.DIAMETER;
  }

  /** The command that does a task into a folder, which must not exist. */
  List<String> command(Workload task, Path edges, Path folder) throws IOException {
    List<String> command = new ArrayList<>(program());
    command.addAll(isOurs() ? task.arguments(edges) : List.of(task.toString(), edges.toString()));
    if (isOurs()) {
      command.addAll(List.of("--engine", this == GRAPHMINE ? "block" : "vertex", "--quiet", "-o"));
    }
    command.add(folder.toString());
    return command;
  }

  private List<String> program() throws IOException {
    return switch (this) {
      case GRAPHMINE, VERTEX_ENGINE -> List.of(Benchmark.LAUNCHER);
      case IGRAPH -> List.of(PYTHON, Benchmark.ROOT + "/benchmarks/src/main/python/igraph_peer.py");
      case GRAPHX -> spark();
    };
  }

  /** Spark gets the same collector and share of the memory as graphmine's worker. */
  private static List<String> spark() throws IOException {
    List<String> command = new ArrayList<>();
    command.addAll(List.of("env", "SPARK_LOCAL_IP=127.0.0.1", "SPARK_LOCAL_HOSTNAME=localhost"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseParallelGC", "-XX:+UseTransparentHugePages"));
    command.add("-XX:MaxRAMPercentage=75");
    for (String opened :
        List.of("java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch")) {
      command.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED");
    }
    command.add("-Djava.io.tmpdir=" + Benchmark.SCRATCH);
    command.add("-cp");
    command.add(
        Benchmark.ROOT.resolve("benchmarks/target/classes")
            + File.pathSeparator
            + Files.readString(SPARK.resolve("target/class-path")));
    command.add("org.graphmine.benchmarks.peers.GraphxPeer");
    return command;
  }

  /** The time between having the graph in memory and having the answer there. */
  double computeSeconds(Workload task, Measurement run, Path folder) throws IOException {
    if (isOurs()) {
      return Benchmark.Result.at(folder, run).figure("run.phases." + task.phase + ".seconds");
    }
    Matcher printed = COMPUTE_SECONDS.matcher(run.output());
    checkState(printed.find(), "%s did not print its time", this);
    return Double.parseDouble(printed.group(1));
  }

  @Override
  public String toString() {
    return label;
  }
}
