package org.graphmine.partitioners.giraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.graphmine.formats.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FennelPartitionerFactoryTest {
  @TempDir Path folder;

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

  private <I extends WritableComparable<?>> FennelPartitionerFactory<I, Writable, Writable> factory(
      String table) throws IOException {
    GiraphConfiguration conf = new GiraphConfiguration();
    conf.setComputationClass(Idle.class);
    FennelPartitionerFactory.FILE.set(
        conf, Files.writeString(folder.resolve("parts.tsv"), table).toString());
    FennelPartitionerFactory<I, Writable, Writable> factory = new FennelPartitionerFactory<>();
    factory.setConf(new ImmutableClassesGiraphConfiguration<>(conf));
    return factory;
  }
}
