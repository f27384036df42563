package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphmine.engine.workarounds.EmbeddedZooKeeper;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the four plain computations by the commands of {@code docs/giraph.md}, in Hadoop's local
 * mode. Each job gets a JVM, because a Giraph task keeps static state, and ends its JVM at any
 * uncaught exception. The jobs mostly wait, so they run at once.
 */
class PlainComputationsIT {
  private static final TestGraph GRAPH =
      TestGraph.directed()
          .skewed("", 100, 400)
          .clique("900", 5)
          .arcs("1 1", "1 2", "1 2", "2 500", "601 600", "700 700");

  /** Stands in for Hadoop's script. With this hosts file the tasks listen only on loopback. */
  private static final String HADOOP =
      """
      echo "127.0.0.1 localhost $HOSTNAME" > hosts
      hadoop() {
        "$JAVA" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djdk.net.hosts.file=hosts \\
          --add-opens=java.base/java.lang=ALL-UNNAMED \\
          --add-opens=java.base/java.lang.invoke=ALL-UNNAMED "${@:3}"
      }
      """;

  private static final String LOCAL_MODE =
      " -ca mapred.job.tracker=local,giraph.SplitMasterWorker=false"
          + ",giraph.minWorkers=1,giraph.maxWorkers=1,giraph.maxCounterWaitMsecs=0"
          + ",giraph.zkList=$ZOOKEEPER,giraph.maxIpcPortBindAttempts=200"
          + ",hadoop.tmp.dir=$PWD/tmp,mapreduce.jobtracker.staging.root.dir=$PWD/staging";

  @TempDir static Path folder;

  @BeforeAll
  static void runTheCommands() throws IOException, InterruptedException {
    GRAPH.writeTo(folder.resolve("edges.txt"));
    String manual = Files.readString(Graphmine.LAUNCHER.resolveSibling("docs/giraph.md"));
    int function = manual.indexOf("run() {");
    StringBuilder script = new StringBuilder(HADOOP);
    script.append(manual, function, manual.indexOf("```", function));
    for (String command : manual.lines().filter(line -> line.startsWith("run ")).toList()) {
      script.append(command).append(LOCAL_MODE).append(" & started+=($!)\n");
    }
    script.append("for job in ${started[@]}; do wait $job || failed=1; done; exit ${failed:-0}");

    ProcessBuilder bash = new ProcessBuilder("bash", "-c", script.toString());
    bash.environment().put("JAVA", Path.of(System.getProperty("java.home"), "bin/java").toString());
    bash.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    bash.environment().put("ZOOKEEPER", EmbeddedZooKeeper.start(folder.resolve("zookeeper")));
    Shell.output(bash.directory(folder.toFile()));
  }

  @Test
  void pageRankConvergesToTheOraclesRanks() throws IOException {
    Map<String, Double> ranks = GRAPH.pageRank(0.85, 300);

    assertThat(values("ranks"))
        .hasSameSizeAs(ranks)
        .allSatisfy(
            (id, rank) -> assertThat(Double.valueOf(rank)).isCloseTo(ranks.get(id), within(1e-5)));
  }

  @Test
  void hccLabelsTheComponentsWithoutAMaster() throws IOException {
    assertThat(values("components")).isEqualTo(GRAPH.componentLabels());
  }

  @Test
  void sketchesGiveEachVertexsRadiusAndReach() throws IOException {
    Map<String, String> values = values("radii");

    assertThat(values.keySet()).isEqualTo(GRAPH.simple().vertexSet());
    assertThat(values)
        .allSatisfy(
            (id, value) -> {
              List<Integer> hops =
                  TestGraph.hops(GRAPH.simple(), id).values().stream().sorted().toList();
              String[] cells = value.split("\t");
              assertThat(Integer.valueOf(cells[0]))
                  .isCloseTo(hops.get((9 * hops.size() - 1) / 10), within(1));
              // Three standard errors of 128 bit strings.
              assertThat(Double.valueOf(cells[1]))
                  .isCloseTo(hops.size(), within(0.19 * hops.size()));
            });
  }

  @Test
  void trianglesAreTheOracles() throws IOException {
    assertThat(values("triangles"))
        .isEqualTo(Maps.transformValues(GRAPH.triangles(), String::valueOf));
  }

  /** What follows the id on each line, by the id. */
  private static Map<String, String> values(String output) throws IOException {
    return Files.readAllLines(folder.resolve(output).resolve("part-m-00000")).stream()
        .map(line -> line.split("\t", 2))
        .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));
  }
}
