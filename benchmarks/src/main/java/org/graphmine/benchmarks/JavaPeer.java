package org.graphmine.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A peer whose libraries Maven fetches for a run, by a {@code pom.xml} in a folder of its own. */
enum JavaPeer {
  SPARK("spark"),
  WEBGRAPH("webgraph");

  /** The number of registers that graphmine takes by default. */
  static final int REGISTERS = 128;

  private final String name;

  JavaPeer(String name) {
    this.name = name;
  }

  private Path folder() {
    return Benchmark.ROOT.resolve("benchmarks").resolve(name);
  }

  /** Fetches the libraries. The result says why that failed, if it did. */
  Optional<String> fetch() throws InterruptedException {
    return Measurement.succeeds("mvn", "-B", "-q", "-f", folder().toString())
        ? Optional.empty()
        : Optional.of("Maven could not fetch it. To see why, run mvn -f " + folder());
  }

  private String classPath() throws IOException {
    return Files.readString(folder().resolve("target/class-path"));
  }

  /** The peers get the same collector and share of the memory as graphmine's worker. */
  private static List<String> java() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseParallelGC",
        "-XX:+UseTransparentHugePages",
        "-XX:MaxRAMPercentage=75",
        "-Djava.io.tmpdir=" + Benchmark.SCRATCH);
  }

  static List<String> graphx(Workload task, Path edges, Path folder) throws IOException {
    List<String> command = new ArrayList<>();
    command.addAll(List.of("env", "SPARK_LOCAL_IP=127.0.0.1", "SPARK_LOCAL_HOSTNAME=localhost"));
    command.addAll(java());
    for (String opened :
        List.of("java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch")) {
      command.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED");
    }
    command.add("-cp");
    command.add(
        Benchmark.ROOT.resolve("benchmarks/target/classes")
            + File.pathSeparator
            + SPARK.classPath());
    command.add("org.graphmine.benchmarks.peers.GraphxPeer");
    command.addAll(List.of(task.toString(), edges.toString(), folder.toString()));
    return command;
  }

  static List<String> hyperBall(Path edges) throws IOException {
    List<String> command = new ArrayList<>(java());
    command.addAll(List.of("-cp", WEBGRAPH.classPath()));
    command.add(WEBGRAPH.folder().resolve("HyperBallPeer.java").toString());
    command.addAll(List.of(edges.toString(), String.valueOf(REGISTERS)));
    return command;
  }
}
