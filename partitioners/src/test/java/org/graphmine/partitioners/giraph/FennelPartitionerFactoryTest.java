package org.graphmine.partitioners.giraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.worker.WorkerObserver;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.Counter;
import org.apache.hadoop.mapreduce.Mapper;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ResourceLock(UnplacedVertices.COUNTER) // Every factory sets its static fields.
class FennelPartitionerFactoryTest {
  @TempDir Path folder;
  private final GiraphConfiguration conf = new GiraphConfiguration();

  /** Giraph wants to know some computation's types. */
  abstract static class Idle
      extends BasicComputation<LongWritable, NullWritable, NullWritable, NullWritable> {}

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 16})
  void aPartStaysOnOneWorkerAndAllPartitionsAreUsed(int partitions) throws IOException {
    FennelPartitionerFactory<LongWritable, Writable, Writable> factory =
        factory(
            "vertex\tpart\n"
                + IntStream.range(0, 400)
                    .mapToObj(id -> id + "\t" + id / 200 + "\n")
                    .collect(Collectors.joining()));

    Set<Integer> used = new HashSet<>();
    for (int id = 0; id < 400; id++) {
      int partition = factory.getPartition(new LongWritable(id), partitions, 2);
      used.add(partition);
      assertThat(factory.getWorker(partition, partitions, 2)).isEqualTo(id / 200);
    }
    assertThat(used).hasSize(partitions);
  }

  @Test
  void aVertexThatTheFileLacksIsPlacedByHashing() throws IOException {
    FennelPartitionerFactory<LongWritable, Writable, Writable> factory =
        factory("vertex\tpart\n0\t1\n");

    for (long id = 1; id < 20; id++) {
      assertThat(factory.getPartition(new LongWritable(id), 4, 2))
          .isEqualTo(HashPlacement.INSTANCE.partition(VertexId.of(id), 4));
    }
  }

  @Test
  void textIdsGoByTheirSpelling() throws IOException {
    FennelPartitionerFactory<Text, Writable, Writable> factory =
        factory("vertex\tpart\n7\t0\n007\t1\nZoë\t2\n");

    assertThat(Stream.of("7", "007", "Zoë").map(id -> factory.getPartition(new Text(id), 3, 3)))
        .containsExactly(0, 1, 2);
  }

  @Test
  void inMetisFormTheLineIsTheId() throws IOException {
    FennelPartitionerFactory<IntWritable, Writable, Writable> factory = factory("1\n0\r\n2\n");

    assertThat(Stream.of(1, 2, 3).map(id -> factory.getPartition(new IntWritable(id), 3, 3)))
        .containsExactly(1, 0, 2);
  }

  @Test
  void aVertexWithTwoRowsIsRefused() throws IOException {
    FennelPartitionerFactory<Text, Writable, Writable> factory =
        factory("vertex\tpart\na\t0\na\t1\n");

    assertThatThrownBy(() -> factory.getPartition(new Text("a"), 2, 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("parts.tsv:3:");
  }

  @Test
  void aWorkerCountsEachOfItsOwnUnplacedVerticesOnceInTheJobsCounter() throws IOException {
    // Task 0 is the master, so this is the second of two workers.
    conf.setInt("mapred.task.partition", 2);
    FennelPartitionerFactory<LongWritable, Writable, Writable> factory =
        factory("vertex\tpart\n0\t0\n1\t1\n");
    Set<Integer> ownUnplaced = new HashSet<>();
    for (int lookUp = 0; lookUp < 200; lookUp++) {
      int id = lookUp % 100;
      if (factory.getPartition(new LongWritable(id), 2, 2) == 1 && id > 1) {
        ownUnplaced.add(id);
      }
    }
    Counter counter = mock();
    Mapper<?, ?, ?, ?>.Context task = mock();
    when(task.getCounter("graphmine", "Vertices placed by hashing")).thenReturn(counter);

    for (WorkerObserver observer : factory.getConf().createWorkerObservers(task)) {
      observer.postApplication();
    }
    assertThat(ownUnplaced).hasSizeBetween(30, 70);
    verify(counter).increment(ownUnplaced.size());
  }

  @Test
  void graphminesOwnJobThatNamesNoFileIsToldTheKey() {
    ConfOptions.PLAN.set(conf, "a plan");
    conf.setComputationClass(Idle.class);

    assertThatThrownBy(
            () ->
                new FennelPartitionerFactory<>()
                    .setConf(new ImmutableClassesGiraphConfiguration<>(conf)))
        .hasMessageContaining("graphmine.partition.file");
  }

  private <I extends WritableComparable<?>> FennelPartitionerFactory<I, Writable, Writable> factory(
      String table) throws IOException {
    conf.setComputationClass(Idle.class);
    FennelPartitionerFactory.FILE.set(
        conf, Files.writeString(folder.resolve("parts.tsv"), table).toString());
    FennelPartitionerFactory<I, Writable, Writable> factory = new FennelPartitionerFactory<>();
    factory.setConf(new ImmutableClassesGiraphConfiguration<>(conf));
    return factory;
  }
}
