package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphmine.it.Graphmine.Result;
import org.graphmine.it.Graphmine.Running;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on real HDFS, YARN and ZooKeeper. */
@ExtendWith(MiniCluster.Provider.class)
class ClusterIT {
  private final MiniCluster cluster;
  private final TestGraph graph = TestGraph.menagerie();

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
  void pathsOnHdfsAreReadAndWrittenInPlace() throws IOException {
    cluster.shell(folder, "hadoop fs -put edges.txt /edges.txt");
    graphmine
        .run("analyze hdfs:///edges.txt -o hdfs:///results/out --iterations 9" + cluster.options())
        .assertSucceeded();

    assertThat(
            cluster.shell(
                folder, "hadoop fs -get /results/out out; hadoop fs -ls -R -C /user /results"))
        .doesNotContain(".graphmine-");
    assertThat(folder.resolve("out/vertices.tsv").toFile().list())
        .contains("part-00000", "part-00001");
    org.graphmine.api.Result parts = org.graphmine.api.Result.open(folder.resolve("out"));
    Result embedded = graphmine.result("analyze edges.txt --iterations 9");
    embedded.assertColumn("pagerank", parts.reals("pagerank"));
    embedded.assertColumn("triangles", parts.counts("triangles"));
    assertThat(parts.texts("component")).isEqualTo(embedded.column("component"));
  }

  @ParameterizedTest
  @CsvSource({"block, fennel", "vertex, parts.tsv"})
  void aRunThatLosesAWorkerAndThenTheMasterGivesTheEmbeddedResult(String engine, String partitioner)
      throws IOException {
    Files.writeString(folder.resolve("parts.tsv"), "vertex\tpart\n0\t1\n1\t0\n");
    // The path gives the diameter enough supersteps to be caught in.
    graph.path("long-road", 40).writeTo(folder.resolve("edges.txt"));
    String analyze = "analyze edges.txt --iterations 40 --engine " + engine;
    try (Running running =
        graphmine.start(
            analyze
                + cluster.options()
                + " -D graphmine.checkpoint.seconds=0 -o out --partitioner "
                + partitioner)) {
      running.awaitProgress("pagerank");
      killAfterACheckpoint("2");
      running.awaitProgress("restart");
      running.awaitProgress("diameter");
      killAfterACheckpoint("0");
      running.finish().assertSucceeded();
    }

    Result recovered = Result.read(folder.resolve("out"));
    assertThat(recovered.at("run.restarted_from"))
        .hasSize(2)
        .allMatch(superstep -> superstep.asLong() > 0);
    assertSame(recovered, graphmine.result(analyze));
  }

  /** With no time between checkpoints, any superstep that has been reported follows one. */
  private void killAfterACheckpoint(String task) {
    assertThat(cluster.tasks(task)).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
  }

  private static void assertSame(Result actual, Result expected) {
    for (String column :
        List.of("degree", "in_degree", "out_degree", "component", "triangles", "clustering")) {
      assertThat(actual.column(column)).as(column).isEqualTo(expected.column(column));
    }
    actual.assertColumn(
        "pagerank",
        com.google.common.collect.Maps.transformValues(
            expected.column("pagerank"), Double::valueOf));
    for (String key : List.of("graph", "input", "degrees", "components", "triangles.count")) {
      assertThat(actual.at(key)).isEqualTo(expected.at(key));
    }
    assertThat(actual.real("diameter.effective"))
        .isCloseTo(expected.real("diameter.effective"), within(1e-3));
  }

  @Test
  void aBadLineIsRefusedAsOnOneMachineAndTheEarlierResultStays() throws IOException {
    graphmine.run("degrees edges.txt -o out").assertSucceeded();
    String earlier = Files.readString(folder.resolve("out/summary.json"));
    Files.writeString(folder.resolve("bad.txt"), "1 2\n".repeat(5000) + "3\n");

    assertThat(
            graphmine
                .run("degrees bad.txt -o out --overwrite" + cluster.options())
                .assertFailedWith(2))
        .startsWith("bad.txt:5001: ");
    assertThat(folder.resolve("out/summary.json")).hasContent(earlier);
  }

  @Test
  void stoppingTheCommandKillsItsJob() throws IOException {
    try (Running running =
        graphmine.start("pagerank edges.txt --iterations 1000000 -o out" + cluster.options())) {
      running.awaitProgress("application_");
      Graphmine.await("a task", () -> !cluster.tasks("\\d").isEmpty());
      running.process().destroy();
      running.finish();
    }

    Graphmine.await("the tasks to end", () -> cluster.tasks("\\d").isEmpty());
    assertThat(folder.toFile().list()).containsExactly("edges.txt");
    assertThat(cluster.shell(folder, "hadoop fs -ls -R -C /user")).doesNotContain(".graphmine-");
  }

  @Test
  void aContainerThatIsKilledForItsMemorySaysSo() throws IOException {
    String greedy = " --memory 900m -D mapreduce.map.memory.mb=128";

    assertThat(
            graphmine
                .run("pagerank edges.txt --iterations 300" + cluster.options() + greedy)
                .assertFailedWith(1))
        .contains("YARN killed a container", "memory");
  }

  @Test
  void aQueueThatIsTooSmallIsNamedAtOnce() throws IOException {
    assertThat(
            graphmine
                .run("degrees edges.txt --queue small" + cluster.options())
                .assertFailedWith(1))
        .contains("the queue 'small' can never hold this job");
  }

  @ParameterizedTest
  @CsvSource({
    "fs.defaultFS=hdfs://, the file system",
    "yarn.resourcemanager.address=, resource manager",
    "giraph.zkList=, ZooKeeper"
  })
  void aServiceThatDoesNotAnswerIsNamed(String setting, String service) throws IOException {
    // A socket that is bound but not listening keeps its port from everyone else.
    try (java.net.Socket deaf = new java.net.Socket()) {
      deaf.bind(new InetSocketAddress("127.0.0.1", 0));
      String address = "127.0.0.1:" + deaf.getLocalPort();
      String options = " -D graphmine.cluster.connectSeconds=5 -D " + setting + address;

      assertThat(
              graphmine.run("degrees edges.txt" + cluster.options() + options).assertFailedWith(1))
          .contains(service, address);
    }
  }

  @Test
  void aMissingZooKeeperIsAskedFor() throws IOException {
    assertThat(
            graphmine
                .run("degrees edges.txt -D giraph.zkList=" + cluster.options())
                .assertFailedWith(2))
        .contains("--zookeeper");
  }
}
