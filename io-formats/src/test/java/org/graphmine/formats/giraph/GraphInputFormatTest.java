package org.graphmine.formats.giraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.io.EdgeReader;
import org.apache.giraph.io.formats.GiraphFileInputFormat;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.io.WritableUtils;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.graphmine.formats.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The input formats, called as Giraph's master and workers call them. */
class GraphInputFormatTest {
  @TempDir Path folder;
  private final GiraphConfiguration conf = new GiraphConfiguration();
  private final JobContext job = mock();
  private final TaskAttemptContext task = mock();

  /** Giraph wants to know some computation's types. */
  abstract static class Idle
      extends BasicComputation<LongWritable, NullWritable, NullWritable, NullWritable> {}

  @Test
  void arcsArePassedOnWithTheirLoopsAndRepeats() throws Exception {
    addInput("edges.txt", "1 2\n1 2\n3 3\n-4 9223372036854775807\n");

    assertThat(arcs(new LongEdgeInputFormat()))
        .containsExactly("1>2", "1>2", "3>3", "-4>9223372036854775807");
  }

  @Test
  void anUndirectedEdgeIsGivenBothWaysAndALoopOnce() throws Exception {
    addInput("edges.txt", "zoë 007\nb b\n");
    GraphInputFormat.UNDIRECTED.set(conf, true);

    assertThat(arcs(new TextEdgeInputFormat())).containsExactly("zoë>007", "007>zoë", "b>b");
  }

  @Test
  void aFormatThatListsBothWaysIsNotDoubledAndItsLoneVertexIsLeftOut() throws Exception {
    addInput("mesh", "3 1\n2\n1\n\n");
    GraphInputFormat.FORMAT.set(conf, "metis");

    assertThat(arcs(new LongEdgeInputFormat())).containsExactly("1>2", "2>1");
  }

  @Test
  void theSplitsOfSeveralFilesHoldEachArcOnce() throws Exception {
    List<String> path = IntStream.range(0, 200_000).mapToObj(i -> i + ">" + (i + 1)).toList();
    addInput("large.txt", String.join("\n", path).replace('>', ' '));
    addInput("with,comma.txt", "7 0\n");

    assertThat(configured(new LongEdgeInputFormat()).getSplits(job, 4)).hasSizeGreaterThan(2);
    assertThat(arcs(new LongEdgeInputFormat()))
        .isEqualTo(Stream.concat(path.stream(), Stream.of("7>0")).toList());
  }

  @Test
  void anIdThatIsNoPlainIntegerNamesTheOtherFormat() throws IOException {
    addInput("edges.txt", "1 2\n2 007\n");

    assertThatThrownBy(() -> arcs(new LongEdgeInputFormat()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'007'", "TextEdgeInputFormat");
  }

  @Test
  void aJobWithoutInputIsToldTheOption() {
    assertThatThrownBy(() -> arcs(new TextEdgeInputFormat())).hasMessageContaining("-eip");
  }

  private void addInput(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    GiraphFileInputFormat.addEdgeInputPath(conf, new org.apache.hadoop.fs.Path(file.toUri()));
  }

  private <I extends WritableComparable<?>> GraphInputFormat<I> configured(
      GraphInputFormat<I> format) {
    conf.setComputationClass(Idle.class);
    format.setConf(new ImmutableClassesGiraphConfiguration<>(conf));
    return format;
  }

  private List<String> arcs(GraphInputFormat<?> format) throws Exception {
    List<String> arcs = new ArrayList<>();
    for (InputSplit made : configured(format).getSplits(job, 4)) {
      // The master sends a split to a worker as bytes.
      GraphSplit split = WritableUtils.clone((GraphSplit) made, conf);
      EdgeReader<?, NullWritable> reader = format.createEdgeReader(split, task);
      reader.initialize(split, task);
      while (reader.nextEdge()) {
        arcs.add(reader.getCurrentSourceId() + ">" + reader.getCurrentEdge().getTargetVertexId());
      }
      reader.close();
    }
    return arcs;
  }
}
