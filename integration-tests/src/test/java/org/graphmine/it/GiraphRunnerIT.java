package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Runs the commands of {@code docs/giraph.md} as they stand there. */
@Order(2)
@Tag(MiniCluster.TAG)
@ResourceLock(MiniCluster.LOCK)
@ExtendWith(MiniCluster.Provider.class)
class GiraphRunnerIT {
  private static final Path ROOT = Graphmine.LAUNCHER.getParent();
  private static final TestGraph GRAPH =
      TestGraph.directed().skewed("", 200, 900).clique("9000", 6);

  private static final String LOCAL_MODE =
      " -ca mapreduce.framework.name=local,mapred.job.tracker=local,giraph.SplitMasterWorker=false"
          + ",giraph.minWorkers=1,giraph.maxWorkers=1"
          + ",mapreduce.jobtracker.staging.root.dir=$PWD/staging";

  @TempDir static Path folder;
  private static MiniCluster cluster;

  @BeforeAll
  static void upload(MiniCluster running) throws IOException {
    cluster = running;
    GRAPH.writeTo(folder.resolve("edges.txt"));
    Files.copy(
        ROOT.resolve("deploy/target/graphmine-job.jar"), folder.resolve("graphmine-job.jar"));
    // Vertex 0 is left out, and all others that end in 0 go to part 1.
    Files.writeString(
        folder.resolve("parts"),
        GRAPH.simple().vertexSet().stream()
            .filter(id -> !id.equals("0"))
            .map(id -> id + "\t" + (id.endsWith("0") ? 1 : 0) + "\n")
            .collect(Collectors.joining("", "vertex\tpart\n", "")));
    cluster.upload(folder.resolve("edges.txt"), "edges.txt");
    cluster.upload(folder.resolve("parts"), "parts");
  }

  @Test
  void theFourComputationsGiveTheOraclesAnswers() throws IOException {
    // They differ only in the master, so the first stands for all on YARN. The others run in
    // Hadoop's local mode, from the same jar. All four mostly wait, so they run at once.
    List<String> commands = block("mine pagerank").lines().toList();
    StringBuilder script = new StringBuilder(block("mine()"));
    for (String command : commands) {
      script.append(command).append(command.equals(commands.get(0)) ? "" : LOCAL_MODE);
      script.append(" & started+=($!)\n");
    }
    cluster.shell(folder, script + "for job in ${started[@]}; do wait $job; done");
    cluster.shell(folder, "hadoop fs -get ranks components distances triangles .");

    Map<String, Double> ranks = GRAPH.pageRank(0.9, 300);
    assertThat(cells("ranks", "part-*"))
        .hasSameSizeAs(ranks)
        .allSatisfy(
            (id, rank) -> assertThat(Double.valueOf(rank)).isCloseTo(ranks.get(id), within(1e-5)));
    assertThat(cells("components", "part-*")).isEqualTo(GRAPH.componentLabels());
    assertThat(cells("triangles", "part-*"))
        .isEqualTo(
            com.google.common.collect.Maps.transformValues(GRAPH.triangles(), String::valueOf));
    JsonNode summary =
        new ObjectMapper().readTree(folder.resolve("distances/_summary.json").toFile());
    assertThat(summary.at("/diameter/effective").asDouble())
        .isCloseTo(
            Graphmine.in(folder).result("diameter edges.txt").real("diameter.effective"),
            within(1e-3));
  }

  @Test
  void tasksOnJava25ActAsTheJobsUser() throws IOException {
    cluster.shell(
        folder,
        block("mine()")
            + "mine components.ComponentsMaster new-java -ca "
            + MiniCluster.tasksOnNewJava());
    cluster.download("new-java", folder.resolve("new-java"));

    assertThat(cells("new-java", "part-*")).isEqualTo(GRAPH.componentLabels());
  }

  @Test
  void someoneElsesJobIsReadAndPlaced() throws IOException {
    Files.copy(folder.resolve("graphmine-job.jar"), folder.resolve("my-job.jar"));
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "uf",
            folder.resolve("my-job.jar").toString(),
            "-C",
            ROOT.resolve("integration-tests/target/test-classes").toString(),
            "com/example");
    String printed = cluster.shell(folder, block("my-job.jar").strip() + " 2>&1");
    cluster.download("mine", folder.resolve("mine"));

    assertThat(printed).contains("Vertices placed by hashing=1");
    Map<String, String> second = cells("mine", "part-m-00002");
    second.remove("0");
    assertThat(second.keySet())
        .containsExactlyInAnyOrderElementsOf(
            GRAPH.simple().vertexSet().stream().filter(id -> id.matches(".+0")).toList());
    assertThat(cells("mine", "part-*").values().stream().mapToInt(Integer::parseInt).sum())
        .isEqualTo(GRAPH.lines());
  }

  /** The manual's code block that holds a text. */
  private static String block(String text) throws IOException {
    Matcher blocks =
        Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(ROOT.resolve("docs/giraph.md")));
    return blocks
        .results()
        .map(block -> block.group(1))
        .filter(block -> block.contains(text))
        .findFirst()
        .orElseThrow();
  }

  /** The second cell of each row, by the first. */
  private static Map<String, String> cells(String output, String glob) throws IOException {
    Map<String, String> cells = new HashMap<>();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder.resolve(output), glob)) {
      for (Path part : parts) {
        Files.readAllLines(part).forEach(row -> cells.put(row.split("\t")[0], row.split("\t")[1]));
      }
    }
    return cells;
  }
}
