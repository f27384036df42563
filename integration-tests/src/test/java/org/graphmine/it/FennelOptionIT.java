package org.graphmine.it;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.NeighbourSums;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.graphmine.engine.workarounds.EmbeddedZooKeeper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A job of Giraph's own classes and a user's computation, given the partitioner's one option. */
class FennelOptionIT {
  private static final String OPTION = "giraph.graphPartitionerFactoryClass";
  private static final String FENNEL = "org.graphmine.partitioners.giraph.FennelPartitionerFactory";
  private static final int GROUPS = 8;
  private static final int GROUP_SIZE = 250;
  private static final int OUT_DEGREE = 10;

  @TempDir static Path folder;
  private static String zooKeeper;
  private static PlainGiraphJob hashed;
  private static PlainGiraphJob placed;
  private static PlainGiraphJob recovered;

  /** The jobs mostly wait, so they run at once. */
  @BeforeAll
  static void runJobs() throws Exception {
    Files.write(folder.resolve("graph.txt"), plantedGroups());
    zooKeeper = EmbeddedZooKeeper.start(folder.resolve("zookeeper"));
    Map<String, String> losingAWorker =
        Map.ofEntries(
            entry(OPTION, FENNEL),
            entry("giraph.userPartitionCount", "5"),
            entry("giraph.checkpointFrequency", "2"),
            entry("giraph.cleanupCheckpointsAfterSuccess", "false"),
            entry(NeighbourSums.FAIL_AT, "3"));
    List<Callable<PlainGiraphJob>> jobs =
        List.of(
            () -> run("job_hashed_1", Map.of()),
            () -> run("job_placed_1", Map.of(OPTION, FENNEL)),
            () -> run("job_recovered_1", losingAWorker));
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<PlainGiraphJob>> ended = threads.invokeAll(jobs);
    threads.shutdown();
    hashed = ended.get(0).get();
    placed = ended.get(1).get();
    recovered = ended.get(2).get();
  }

  @Test
  void theOneOptionKeepsTheAnswerHalvesTheCrossingEdgesAndLeavesNoFile() throws IOException {
    assertPlacedByFennel(placed);
    assertThat(folder.resolve("_bsp/_checkpoints/job_placed_1")).doesNotExist();
  }

  @Test
  void thePlacementSurvivesALostWorker() throws IOException {
    assertThat(recovered.attempts(2)).isEqualTo(2);
    assertPlacedByFennel(recovered);
    assertThat(folder.resolve("_bsp/_checkpoints/job_recovered_1/fennel-job_recovered_1")).exists();
  }

  @Test
  @Tag(Graphmine.SLOW)
  void aNewJobRestartsFromACheckpointWithoutTheInput() throws Exception {
    assertPlacedByFennel(
        run(
            "job_restarted_1",
            Map.ofEntries(
                entry(OPTION, FENNEL),
                entry("giraph.restart.jobId", "job_recovered_1"),
                entry("giraph.restartSuperstep", "2"),
                entry("giraph.vertex.input.dir", "no-longer-there"))));
  }

  private static void assertPlacedByFennel(PlainGiraphJob job) throws IOException {
    assertThat(rows(job)).hasSize(GROUPS * GROUP_SIZE).isEqualTo(rows(hashed));
    long crossing = job.counter("example", "crossing edges");
    assertThat(crossing).isBetween(1L, hashed.counter("example", "crossing edges") / 2);
    assertThat(job.counter("graphmine", "Fennel cut edges")).isEqualTo(crossing);
    assertThat(job.counter("graphmine", "Fennel edges")).isEqualTo(job.counter("example", "edges"));
    assertThat(job.counter("graphmine", "Vertices placed by hashing")).isZero();
    // All vertices have the same out-degree, so both loads are the same.
    int largest = job.output().stream().mapToInt(List::size).max().orElseThrow();
    assertThat(job.counter("graphmine", "Fennel max vertex load (% of mean)"))
        .isEqualTo(Math.round(100.0 * largest / (GROUPS * GROUP_SIZE / 2)))
        .isEqualTo(job.counter("graphmine", "Fennel max edge load (% of mean)"))
        .isLessThanOrEqualTo(112);
  }

  private static List<String> rows(PlainGiraphJob job) throws IOException {
    return job.output().stream().flatMap(List::stream).sorted().toList();
  }

  private static PlainGiraphJob run(String id, Map<String, String> extra)
      throws IOException, InterruptedException {
    Map<String, String> settings = new HashMap<>();
    settings.put("giraph.zkList", zooKeeper);
    settings.put("giraph.computationClass", NeighbourSums.class.getName());
    settings.put(
        "giraph.vertexInputFormatClass",
        "org.apache.giraph.io.formats.LongLongNullTextInputFormat");
    settings.put("giraph.vertex.input.dir", folder.resolve("graph.txt").toString());
    settings.put(
        "giraph.vertexOutputFormatClass",
        "org.apache.giraph.io.formats.IdWithValueTextOutputFormat");
    settings.putAll(extra);
    return PlainGiraphJob.run(folder, id, settings);
  }

  /** Adjacency lists. One edge in ten goes anywhere, and neither ids nor lines show the groups. */
  private static List<String> plantedGroups() {
    Random random = new Random(1);
    List<Integer> ids = new ArrayList<>(IntStream.range(0, GROUPS * GROUP_SIZE).boxed().toList());
    Collections.shuffle(ids, random);
    List<String> lines = new ArrayList<>();
    for (int vertex = 0; vertex < ids.size(); vertex++) {
      StringBuilder line = new StringBuilder().append(ids.get(vertex));
      line.append(' ').append(ids.get(random.nextInt(ids.size())));
      for (int edge = 1; edge < OUT_DEGREE; edge++) {
        line.append(' ').append(ids.get(vertex - vertex % GROUP_SIZE + random.nextInt(GROUP_SIZE)));
      }
      lines.add(line.toString());
    }
    Collections.shuffle(lines, random);
    return lines;
  }
}
