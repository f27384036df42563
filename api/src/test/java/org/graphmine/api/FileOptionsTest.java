package org.graphmine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.snapshots.Snapshot;
import org.graphmine.computations.snapshots.Snapshots;
import org.graphmine.computations.triangles.TriangleEstimate;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.gimv.ScalarResult;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.partitioners.local.Partitioning;
import org.graphmine.testing.Hops;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the library checks and reads for its callers, as the command does. */
class FileOptionsTest {
  private final Path folder;

  FileOptionsTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private String write(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n')).toString();
  }

  private String timedEdges() throws IOException {
    return write("timed.csv", "source,target,time/a,b,10/a,c,20/c,b,30/");
  }

  @Test
  void timesAreNeverTakenForWeights() throws IOException {
    Graphmine graph = Graphmine.graph(timedEdges()).reading(new ReadOptions().timed(true));
    Graphmine plain = Graphmine.of(EdgeList.directed().add("a", "b").add("a", "c").add("c", "b"));

    assertThat(graph.compute(new PageRank()).ranks().toMap())
        .isEqualTo(plain.compute(new PageRank()).ranks().toMap());
  }

  @Test
  void snapshotsReadTimesAndIgnoreDirectionWithoutChangingTheOtherAnalyses() throws IOException {
    Result result = Graphmine.graph(timedEdges()).computeAll(new Snapshots(2), new Degrees());

    assertThat(result.get(new Snapshots(2)).snapshots())
        .extracting(Snapshot::time, Snapshot::edges, Snapshot::triangles)
        .containsExactly(tuple(20L, 2L, 0L), tuple(30L, 3L, 1L));
    assertThat(result.get(new Degrees()).inDegrees().get("a")).isZero();
  }

  @Test
  void snapshotsOfAnInputWithoutTimesAreRefused() throws IOException {
    Graphmine graph = Graphmine.graph(write("edges.txt", "1 2/2 3/"));

    assertThatThrownBy(() -> graph.compute(new Snapshots(2)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("time")
        .hasMessageNotContaining("--");
  }

  @Test
  void aListOfVerticesAddsThoseWithoutEdges() throws IOException {
    Graphmine graph = Graphmine.graph(write("edges.txt", "1 2/2 3/"));
    assertThat(graph.compute(new Components()).count()).isOne();

    assertThat(graph.withVertices(write("all.txt", "1/9/")).compute(new Components()).count())
        .isEqualTo(2);
  }

  @Test
  void aTaskThatReadsTheFileAgainSeesAllOfItAfterItHasGrown() throws IOException {
    Graphmine graph = Graphmine.graph(write("edges.txt", "1 2/"));
    assertThat(graph.compute(new Degrees()).degrees().size()).isEqualTo(2);

    write("edges.txt", "1 2/2 3/3 4/");

    assertThat(graph.compute(Partitioning.into(2)).partOf().size()).isEqualTo(4);
  }

  @Test
  void aSparsifiedCountHasStatistics() throws IOException {
    String clique =
        TestGraph.undirected().clique("", 60).writeTo(folder.resolve("clique.txt")).toString();
    TriangleEstimate task = TriangleEstimate.sparsify(0.5);

    Result result = Graphmine.graph(clique).run(folder.resolve("out").toString(), task);

    assertThat(result.get(task).interval().contains(60 * 59 * 58 / 6.0)).isTrue();
    assertThat(result.get(task).triangles().orElseThrow().size()).isEqualTo(60);
    assertThat(result.triangles().count()).isEqualTo(result.get(task).count());
    assertThat(result.triangles().transitivity()).isNaN();
  }

  @Test
  void anInfiniteValueIsReadBackAsANumber() throws IOException {
    Path out = folder.resolve("out");
    ScalarGimv hops = (ScalarGimv) Hops.from("1");
    Graphmine.graph(write("edges.txt", "1 2/Infinity 4/"))
        .save(ResultFolder.at(out.toString()), hops);

    ScalarResult stored = Result.open(out).get(hops);

    assertThat(stored.top()).contains(new VertexValue<>("Infinity", Double.POSITIVE_INFINITY));
    assertThat(stored.values().get(4)).isInfinite();
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"rwr", "snapshots", "degrees", "triangles", "partition", "generate", "dense"})
  void aUsersProgramMayBeNamedLikeAnAnalysis(String name) throws IOException {
    ScalarGimv own = new ScalarGimv(name, new PageRank(), Convergence.within(1e-9, 100));

    Result result =
        Graphmine.graph(write("edges.txt", "1 2/2 1/")).run(folder.resolve("out").toString(), own);

    assertThat(result.reals(name)).isEqualTo(Map.of("1", 0.5, "2", 0.5));
  }

  @Test
  void anExceptionAdvisesJavaCallsUnlessTheCommandIsCalling() throws IOException {
    Graphmine graph = Graphmine.graph(write("edges.txt", "1 2/"));
    ResultFolder out = ResultFolder.at(folder.resolve("out").toString());
    graph.save(out, new Degrees());

    assertThatThrownBy(() -> graph.save(out, new Degrees()))
        .hasMessageContaining("Add ResultFolder.overwrite(true) to replace it");
    assertThatThrownBy(() -> graph.save(out.commandLine(List.of("degrees")), new Degrees()))
        .hasMessageContaining("Add --overwrite to replace it");
  }
}
