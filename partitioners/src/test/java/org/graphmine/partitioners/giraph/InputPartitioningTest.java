package org.graphmine.partitioners.giraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.io.filters.EdgeInputFilter;
import org.apache.giraph.io.filters.VertexInputFilter;
import org.apache.giraph.io.formats.IntIntNullTextInputFormat;
import org.apache.giraph.io.formats.IntNullReverseTextEdgeInputFormat;
import org.apache.giraph.io.formats.IntNullTextEdgeInputFormat;
import org.apache.giraph.master.MasterObserver;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.Mapper;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.lib.map.WrappedMapper;
import org.apache.hadoop.mapreduce.task.MapContextImpl;
import org.graphmine.engine.workarounds.InMemoryCounters;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls the master's observers and the workers' partitioner in the order that Giraph does. */
@ResourceLock(UnplacedVertices.COUNTER) // Every factory sets its static fields.
class InputPartitioningTest {
  private static final int INPUT_SUPERSTEP = -1;
  private static final int VERTICES = 1200;
  private static final int GROUPS = 12;
  private static final int OUT_DEGREE = 12;

  /** Enough for the vertices of {@link #plantedGroups}, but not for its edges. */
  private static final long LITTLE_MEMORY = 150_000;

  @TempDir Path folder;
  private final GiraphConfiguration settings = new GiraphConfiguration();

  abstract static class OnInts
      extends BasicComputation<IntWritable, IntWritable, NullWritable, NullWritable> {}

  /** Drops the vertex 9, and the edges to 8. */
  public static final class Filter
      implements VertexInputFilter<IntWritable, IntWritable, NullWritable>,
          EdgeInputFilter<IntWritable, NullWritable> {
    @Override
    public boolean dropVertex(Vertex<IntWritable, IntWritable, NullWritable> vertex) {
      return vertex.getId().get() == 9;
    }

    @Override
    public boolean dropEdge(IntWritable source, Edge<IntWritable, NullWritable> edge) {
      return edge.getTargetVertexId().get() == 8;
    }
  }

  @BeforeEach
  void configure() {
    settings.setComputationClass(OnInts.class);
    settings.setWorkerConfiguration(2, 2, 100);
    GiraphConstants.CHECKPOINT_DIRECTORY.set(settings, folder.resolve("checkpoints").toString());
  }

  @ParameterizedTest
  @CsvSource({"2, 4", "3, 9", "3, 4", "4, 2"})
  void theCountersGiveTheCutBetweenWorkersForAnyPartitionCount(int workers, int partitions)
      throws IOException {
    List<int[]> edges = plantedGroups();
    edgeInput(edges.stream().map(edge -> edge[0] + " " + edge[1]).toList());
    settings.setWorkerConfiguration(workers, workers, 100);
    GiraphConstants.USER_PARTITION_COUNT.set(settings, partitions);
    Task master = started("job_1", INPUT_SUPERSTEP);

    int[] workerOf =
        IntStream.range(0, VERTICES)
            .map(id -> master.factory.getPartition(new IntWritable(id), partitions, workers))
            .map(partition -> master.factory.getWorker(partition, partitions, workers))
            .toArray();
    int parts = Math.min(workers, partitions);
    long cut = edges.stream().filter(edge -> workerOf[edge[0]] != workerOf[edge[1]]).count();
    assertThat(master.counter("Fennel parts")).isEqualTo(parts);
    assertThat(master.counter("Fennel cut edges")).isEqualTo(cut);
    assertThat(cut).isLessThan(edges.size() * (parts - 1L) / parts / 2);
  }

  @Test
  void bothInputsAreReadThroughTheirFiltersAndTheReverseEdgeDuplicator() throws IOException {
    vertexInput(List.of("1 2 2 1", "5", "9 1 2 3"));
    edgeInput(List.of("3 4", "4 8"));
    settings.setEdgeInputFormatClass(IntNullReverseTextEdgeInputFormat.class);
    settings.setVertexInputFilterClass(Filter.class);
    settings.setEdgeInputFilterClass(Filter.class);
    InputGraph graph = new InputGraph(new Task("job_1").input(), Long.MAX_VALUE);

    List<String> edges = new ArrayList<>();
    graph.forEachEdge((source, target) -> edges.add(id(graph, source) + ">" + id(graph, target)));
    assertThat(edges).containsExactly("1>2", "1>2", "1>1", "3>4", "4>3", "8>4");
    assertThat(IntStream.range(0, graph.ids().size()).mapToObj(vertex -> id(graph, vertex)))
        .containsExactly("1", "2", "5", "3", "4", "8");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aVertexInputWhoseEdgesDoNotFitIsStreamed(boolean bothDirections) throws IOException {
    List<int[]> edges = plantedGroups();
    if (bothDirections) {
      edges.addAll(edges.stream().map(edge -> new int[] {edge[1], edge[0]}).toList());
    }
    // A second record of one vertex, whose target has none.
    List<String> lines = new ArrayList<>(adjacencyLists(edges));
    lines.add("0 " + VERTICES);
    edges.add(new int[] {0, VERTICES});
    vertexInput(lines);
    InputGraph graph = new InputGraph(new Task("job_1").input(), LITTLE_MEMORY);
    int[] partOf = graph.partition(2);

    int[] partOfId = new int[VERTICES + 1];
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      partOfId[Integer.parseInt(id(graph, vertex))] = partOf[vertex];
    }
    long cut = edges.stream().filter(edge -> partOfId[edge[0]] != partOfId[edge[1]]).count();
    Map<String, Long> counters = InputPartitioning.counters(graph, partOf, 2);
    assertThat(partOf).hasSize(VERTICES + 1).containsOnly(0, 1);
    assertThat(counters).containsEntry("Fennel cut edges", cut);
    assertThat(counters.get("Fennel max edge load (% of mean)")).isLessThanOrEqualTo(110);
    assertThat(cut).isLessThan(edges.size() / 4);

    vertexInput(List.of("5000 1"));
    assertThatThrownBy(() -> graph.partition(2)).hasMessageContaining("the input changed");
  }

  @Test
  void anEdgeInputThatDoesNotFitIsRefusedWithTheRemedy() throws IOException {
    edgeInput(plantedGroups().stream().map(edge -> edge[0] + " " + edge[1]).toList());

    assertThatThrownBy(() -> new InputGraph(new Task("job_1").input(), LITTLE_MEMORY))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("too large", "graphmine.partition.file", "vertex input format");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "1\n2\n3"})
  void anInputWithoutEdgesOrWithFewerVerticesThanWorkersIsPlaced(String input) throws IOException {
    vertexInput(input.lines().toList());
    Task master = started("job_1", INPUT_SUPERSTEP);

    assertThat(master.counter("Fennel cut edges")).isZero();
    assertThat(master.factory.getPartition(new IntWritable(1), 4, 2)).isBetween(0, 3);
  }

  @Test
  void idsOfAnyBytesSurviveTheTable() throws IOException {
    List<Writable> ids =
        new ArrayList<>(List.of(new Text(""), new Text("\"a\tb\r"), new Text("7")));
    IntStream.range(0, 256).forEach(b -> ids.add(new BytesWritable(new byte[] {(byte) b})));
    IdList keys = new IdList();
    ids.forEach(id -> keys.add(TableKeys.BY_BYTES.of(id)));
    Task task = new Task("job_1");
    new TableFolder(task.conf).write(keys, IntStream.range(0, ids.size()).toArray(), Map.of());

    for (int at = 0; at < ids.size(); at++) {
      assertThat(task.factory.getPartition((WritableComparable<?>) ids.get(at), ids.size(), 2))
          .isEqualTo(at);
    }
  }

  @Test
  void aRestartTakesTheTableOfTheJobThatItNamesAndNeverGuesses() throws IOException {
    vertexInput(List.of("1 2", "3 4"));
    started("job_1", INPUT_SUPERSTEP);
    started("job_2", 4);
    assertThat(started("job_3", 6).counter("Fennel edges")).isEqualTo(2);

    vertexInput(List.of("1 3", "2 4", "5 6"));
    started("job_other", INPUT_SUPERSTEP);
    assertThatThrownBy(() -> started("job_4", 4)).hasMessageContaining("giraph.restart.jobId");

    GiraphConstants.RESTART_JOB_ID.set(settings, "job_other");
    assertThat(started("job_5", 4).counter("Fennel edges")).isEqualTo(3);
    GiraphConstants.RESTART_JOB_ID.set(settings, "job_hashed");
    assertThatThrownBy(() -> started("job_6", 4)).hasMessageContaining("is missing");
  }

  @Test
  void aFailedJobKeepsItsTableOnlyForACheckpoint() throws IOException {
    vertexInput(List.of("1 2"));
    Task master = started("job_1", INPUT_SUPERSTEP);
    Path checkpoint = Files.createFile(folder.resolve("checkpoints/2.finalized"));
    master.observer.applicationFailed(new IOException());
    assertThat(folder.resolve("checkpoints/fennel-job_1")).exists();

    Files.delete(checkpoint);
    master.observer.applicationFailed(new IOException());
    assertThat(folder.resolve("checkpoints")).isEmptyDirectory();
  }

  @Test
  void aSecondInputSuperstepFailsTheJob() throws IOException {
    vertexInput(List.of("1 2"));
    Task master = started("job_1", INPUT_SUPERSTEP);

    assertThatThrownBy(() -> master.observer.preSuperstep(INPUT_SUPERSTEP))
        .hasMessageContaining("before the first checkpoint");
  }

  /** Directed edges in random order, of which one in twelve may leave its group. */
  private static List<int[]> plantedGroups() {
    Random random = new Random(1);
    List<int[]> edges = new ArrayList<>();
    for (int source = 0; source < VERTICES; source++) {
      edges.add(new int[] {source, random.nextInt(VERTICES)});
      for (int edge = 1; edge < OUT_DEGREE; edge++) {
        edges.add(new int[] {source, source % GROUPS + GROUPS * random.nextInt(VERTICES / GROUPS)});
      }
    }
    Collections.shuffle(edges, random);
    return edges;
  }

  private static List<String> adjacencyLists(List<int[]> edges) {
    Map<Integer, String> lines = new LinkedHashMap<>();
    edges.forEach(
        edge -> lines.put(edge[0], lines.getOrDefault(edge[0], "" + edge[0]) + " " + edge[1]));
    return List.copyOf(lines.values());
  }

  private static String id(InputGraph graph, int vertex) {
    return graph.ids().get(vertex, new VertexId()).toString();
  }

  private void vertexInput(List<String> lines) throws IOException {
    settings.setVertexInputFormatClass(IntIntNullTextInputFormat.class);
    settings.set("giraph.vertex.input.dir", Files.write(folder.resolve("lists"), lines).toString());
  }

  private void edgeInput(List<String> lines) throws IOException {
    settings.setEdgeInputFormatClass(IntNullTextEdgeInputFormat.class);
    settings.set("giraph.edge.input.dir", Files.write(folder.resolve("edges"), lines).toString());
  }

  private Task started(String job, long superstep) {
    Task master = new Task(job);
    master.observer.preSuperstep(superstep);
    return master;
  }

  private final class Task {
    final ImmutableClassesGiraphConfiguration<WritableComparable<?>, Writable, Writable> conf =
        new ImmutableClassesGiraphConfiguration<>(settings);
    final FennelPartitionerFactory<WritableComparable<?>, Writable, Writable> factory =
        new FennelPartitionerFactory<>();
    final Mapper<?, ?, ?, ?>.Context context;
    final MasterObserver observer;

    Task(String job) {
      conf.set("mapred.job.id", job);
      context =
          new WrappedMapper<>()
              .getMapContext(
                  new MapContextImpl<>(
                      conf, new TaskAttemptID(), null, null, null, new InMemoryCounters(), null));
      factory.setConf(conf);
      observer = conf.createMasterObservers(context)[0];
    }

    JobInput<?, ?, ?> input() {
      return new JobInput<>(conf, context);
    }

    long counter(String name) {
      return context.getCounter("graphmine", name).getValue();
    }
  }
}
