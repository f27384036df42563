package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.result.PartMerge;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.it.Graphmine.Running;
import org.graphmine.testing.Exit;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on real HDFS, YARN and ZooKeeper. */
@Order(1) // It takes longest, so it starts first.
@Tag(MiniCluster.TAG)
@ResourceLock(MiniCluster.LOCK)
@ExtendWith(MiniCluster.Provider.class)
class ClusterIT {
  private static final String ANALYZE = "analyze --iterations 15 ";

  private final MiniCluster cluster;

  /** The path gives the diameter enough supersteps to be caught in. */
  private final TestGraph graph = TestGraph.menagerie().path("long-road", 20);

  @TempDir Path folder;
  private Graphmine graphmine;

  ClusterIT(MiniCluster cluster) {
    this.cluster = cluster;
  }

  @BeforeEach
  void writeGraph() throws IOException {
    graphmine = Graphmine.in(folder);
    graph.writeTo(folder.resolve("edges.txt"));
  }

  @Test
  void blocksOnHdfsGiveTheDirectResultInPlaceThoughTasksAreLost() throws IOException {
    cluster.upload(folder.resolve("edges.txt"), "/edges.txt");
    loseAWorkerAndThenTheMaster(
        "--all hdfs:///edges.txt -o hdfs:///results/out --partitioner fennel");

    assertThat(cluster.allPaths()).noneMatch(path -> path.contains(".graphmine-"));
    Path out = folder.resolve("out");
    cluster.download("/results/out", out);
    Path parts = Files.move(out.resolve("vertices.tsv"), folder.resolve("parts"));
    assertThat(parts.toFile().list()).containsExactlyInAnyOrder("part-00000", "part-00001");
    PartMerge.merge(
        LocalFile.of(parts).list(),
        IdOrder.BY_CODE_POINT,
        LocalFile.of(out.resolve("vertices.tsv")));
    assertRecoveredTheDirectResult(out, "--all edges.txt");

    // The library reads such a result as it is.
    Files.delete(out.resolve("vertices.tsv"));
    Files.move(parts, out.resolve("vertices.tsv"));
    assertThat(org.graphmine.api.Result.open(out).texts("component"))
        .isEqualTo(graph.componentLabels());
  }

  @Test
  void verticesFromLocalFilesGiveTheDirectResultThoughTasksAreLost() throws IOException {
    Files.writeString(folder.resolve("parts.tsv"), "vertex\tpart\n0\t1\n1\t0\n");
    loseAWorkerAndThenTheMaster("edges.txt -o out --engine vertex --partitioner parts.tsv");

    assertRecoveredTheDirectResult(folder.resolve("out"), "edges.txt");
  }

  private void loseAWorkerAndThenTheMaster(String arguments) throws IOException {
    try (Running running =
        graphmine.start(
            ANALYZE + arguments + cluster.options(2) + " -D graphmine.checkpoint.seconds=0")) {
      running.awaitProgress("pagerank");
      killAfterACheckpoint("2");
      running.awaitProgress("restart.*diameter");
      killAfterACheckpoint("0");
      running.finish().assertSucceeded();
    }
  }

  /** With no time between checkpoints, any superstep that has been reported follows one. */
  private void killAfterACheckpoint(String task) {
    assertThat(cluster.tasks(task)).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
  }

  private void assertRecoveredTheDirectResult(Path output, String arguments) throws IOException {
    TestResult recovered = TestResult.read(output);
    assertThat(recovered.text("run.mode")).isEqualTo("cluster");
    assertThat(recovered.at("run.restarted_from"))
        .hasSize(2)
        .allMatch(superstep -> superstep.asLong() > 0);
    recovered
        .without("placement")
        .without("input.files")
        .assertSameAnswerAs(
            graphmine.result(ANALYZE + arguments).without("input.files"), "on the cluster");
    assertThat(output.toFile().list())
        .containsExactlyInAnyOrder("vertices.tsv", "summary.json", "report.html", "run.log");
  }

  @Test
  void theUserIsNotTheSuperuser() {
    assertThatThrownBy(() -> cluster.upload(folder.resolve("edges.txt"), "/user/other/edges.txt"))
        .hasMessageContaining("Permission denied");
  }

  @Test
  void tasksOnJava25ActAsTheJobsUser() throws IOException {
    String newJava = " -D " + MiniCluster.tasksOnNewJava();
    Exit exit = graphmine.run("components edges.txt -o out" + cluster.options(1) + newJava);

    exit.assertSucceeded();
    assertThat(org.graphmine.api.Result.open(folder.resolve("out")).texts("component"))
        .isEqualTo(graph.componentLabels());
    assertThat(exit.err() + Files.readString(folder.resolve("out/run.log")))
        .doesNotContain("No job jar");
  }

  @Test
  void aStoppedWorkerIsNamedAndGivenUp() throws IOException {
    String endless = "pagerank edges.txt --iterations 1000000 -D graphmine.cluster.restarts=0 -D ";
    try (Running running =
        graphmine.start(endless + "graphmine.cluster.silentSeconds=20" + cluster.options(1))) {
      running.awaitProgress("pagerank");
      ProcessHandle worker = cluster.tasks("1").get(0);
      Shell.output(new ProcessBuilder("bash", "-c", "kill -STOP " + worker.pid()));

      assertThat(running.finish().assertFailedWith(1))
          .contains("worker 1 on localhost has been silent for", "graphmine.cluster.silentSeconds");
      Graphmine.await("the tasks to end", () -> cluster.tasks("\\d").isEmpty());
    }
  }

  @Test
  void aBadLineIsRefusedAsOnOneMachineAndTheEarlierResultStays() throws IOException {
    graphmine.run("degrees edges.txt -o out").assertSucceeded();
    String earlier = Files.readString(folder.resolve("out/summary.json"));
    Files.writeString(folder.resolve("bad.txt"), "1 2\n".repeat(5000) + "3\n");

    assertThat(
            graphmine
                .run("degrees bad.txt -o out --overwrite" + cluster.options(1))
                .assertFailedWith(2))
        .startsWith("bad.txt:5001: ");
    assertThat(folder.resolve("out/summary.json")).hasContent(earlier);
  }

  @Test
  void stoppingTheCommandKillsItsJob() throws IOException {
    try (Running running =
        graphmine.start("pagerank edges.txt --iterations 1000000 -o out" + cluster.options(1))) {
      running.awaitProgress("application_");
      Graphmine.await("a task", () -> !cluster.tasks("\\d").isEmpty());
      running.process().destroy();
      running.finish();
    }

    Graphmine.await("the tasks to end", () -> cluster.tasks("\\d").isEmpty());
    assertThat(folder.toFile().list()).containsExactly("edges.txt");
    assertThat(cluster.allPaths()).noneMatch(path -> path.contains(".graphmine-"));
  }

  @Test
  void aContainerThatIsKilledForItsMemorySaysSo() throws IOException {
    String greedy = " --memory 900m -D mapreduce.map.memory.mb=128";

    assertThat(
            graphmine
                .run("pagerank edges.txt --iterations 300" + cluster.options(1) + greedy)
                .assertFailedWith(1))
        .contains("YARN killed a container", "memory");
  }

  @Test
  void aQueueThatIsTooSmallIsNamedAtOnce() throws IOException {
    assertThat(
            graphmine
                .run("degrees edges.txt --queue small" + cluster.options(2))
                .assertFailedWith(1))
        .contains("the queue 'small' can never hold this job");
  }

  @ParameterizedTest
  @CsvSource({
    "fs.defaultFS, hdfs://, the file system",
    "yarn.resourcemanager.address, '', resource manager",
    "giraph.zkList, '', ZooKeeper"
  })
  void aServiceThatDoesNotAnswerIsNamed(String key, String scheme, String service)
      throws IOException {
    // A socket that is bound but not listening keeps its port from everyone else.
    try (java.net.Socket deaf = new java.net.Socket()) {
      deaf.bind(new InetSocketAddress("127.0.0.1", 0));
      String address = "127.0.0.1:" + deaf.getLocalPort();
      RunOptions options =
          new RunOptions()
              .cluster(cluster.conf())
              .set("graphmine.cluster.connectSeconds", "5")
              .set(key, scheme + address);
      assertThatThrownBy(
              () ->
                  org.graphmine.api.Graphmine.graph(folder.resolve("edges.txt").toString())
                      .running(options)
                      .run(folder.resolve("out").toString(), new Degrees()))
          .isInstanceOf(RunFailedException.class)
          .hasMessageContainingAll(service, address);
    }
  }

  @Test
  void aMissingZooKeeperIsAskedFor() throws IOException {
    assertThat(
            graphmine
                .run("degrees edges.txt -D giraph.zkList=" + cluster.options(1))
                .assertFailedWith(2))
        .contains("--zookeeper");
  }
}
