package org.graphmine.engine.block.giraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.giraph.comm.WorkerClientRequestProcessor;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.graph.GraphState;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.io.VertexReader;
import org.apache.giraph.utils.WritableUtils;
import org.apache.giraph.worker.WorkerGlobalCommUsage;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.BlockMessage;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.engine.job.MockedJob;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.formats.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The block engine's input format and computation, with mocks in place of Giraph's services. */
class BlocksOnGiraphTest {
  @TempDir Path folder;
  private final BlockPartitioner partitioner = new BlockPartitioner();
  private MockedJob job;
  private Totals totals;

  /** Each block sends its size to block 0, which puts the sum into the summary. */
  private record Sizes(String name, List<String> columns) implements BlockAnalysis {
    @Override
    public Step onBlock(Block block, Step then) {
      return superstep -> {
        superstep.to(0).writeVarLong(block.size());
        return following -> {
          long sum = 0;
          for (int sender = 0; block.index() == 0 && sender < block.blocks(); sender++) {
            sum += following.from(sender).readVarInt();
          }
          block.reporter().summary().put("sizes.sum", sum);
          return then.run(following);
        };
      };
    }
  }

  @Test
  void aBlockThatNoEdgeReachesIsMadeAllTheSame() throws Exception {
    assertThat(read("a a\n", 5)).containsOnlyKeys(0, 1, 2, 3, 4);
  }

  @Test
  void aClosedReaderTellsTheMasterItsCountsAndTheClientItsSplit() throws Exception {
    read("1 2\n2 2\n1 2\n", 2);

    assertThat(GraphCounts.readCounts(totals).arcs()).isEqualTo(3);
    assertThat(GraphCounts.readCounts(totals).loops()).isOne();
    verify(job.channel()).markRead(argThat(split -> split.index() == 0));
  }

  @Test
  void eachBlockIsAPartitionAndTheWorkersTakeTurns() {
    assertThat(
            IntStream.range(0, 4)
                .map(block -> partitioner.getPartition(new IntWritable(block), 4, 2)))
        .containsExactly(0, 1, 2, 3);
    assertThat(IntStream.range(0, 4).map(partition -> partitioner.getWorker(partition, 4, 2)))
        .containsExactly(0, 1, 0, 1);
  }

  @Test
  void aJobOfOneBlockIsOverInOneSuperstep() throws Exception {
    assertThat(superstepsUntilHalted(read("1 2\n2 3\n", 1))).isOne();
    assertThat(job.summary().getLong("sizes.sum")).isEqualTo(3);
  }

  @Test
  void aJobOfOneBlockStillReachesBarriersWhenCheckpointsAreDue() throws Exception {
    Map<Integer, BlockValue> blocks = read("1 2\n2 3\n", 1);
    job.conf().setCheckpointFrequency(1);
    job.conf().setInt("graphmine.checkpoint.seconds", 0);

    assertThat(superstepsUntilHalted(blocks)).isGreaterThan(3);
    assertThat(job.summary().getLong("sizes.sum")).isEqualTo(3);
  }

  @Test
  void severalBlocksSendTheirPacketsThroughGiraph() throws Exception {
    String path =
        IntStream.range(0, 99)
            .mapToObj(i -> i + " " + (i + 1) + "\n")
            .collect(Collectors.joining());

    assertThat(superstepsUntilHalted(read(path, 3))).isGreaterThan(3);
    assertThat(job.summary().getLong("sizes.sum")).isEqualTo(100);
    assertThat(job.summary().getLong("graph.edges")).isEqualTo(99);
  }

  /** Does what Giraph does in the input superstep, and returns each block's value. */
  private Map<Integer, BlockValue> read(String edges, int blocks) throws Exception {
    Path file = Files.writeString(folder.resolve("edges.txt"), edges);
    job = new MockedJob(file, new ReadOptions(), blocks, new Sizes("sizes", List.of()));
    job.conf().setComputationClass(BlockComputation.class);
    BlockInputFormat format = new BlockInputFormat();
    format.setConf(new ImmutableClassesGiraphConfiguration<>(job.conf()));
    VertexReader<IntWritable, BlockValue, NullWritable> reader =
        format.createVertexReader(Iterables.getOnlyElement(format.getSplits(mock(), 2)), mock());
    WorkerGlobalCommUsage worker = mock();
    reader.setConf(format.getConf());
    reader.setWorkerGlobalCommUsage(worker);

    Map<Integer, BlockValue> values = new TreeMap<>();
    while (reader.nextVertex()) {
      Vertex<IntWritable, BlockValue, NullWritable> vertex = reader.getCurrentVertex();
      new BlockValue.Combiner()
          .combine(
              values.computeIfAbsent(vertex.getId().get(), id -> new BlockValue()),
              vertex.getValue());
    }
    reader.close();
    totals = MockedJob.reduced(worker);
    return values;
  }

  /** Each block is written and read back before each superstep, as after a checkpoint. */
  private int superstepsUntilHalted(Map<Integer, BlockValue> blocks) {
    ImmutableClassesGiraphConfiguration<IntWritable, BlockValue, NullWritable> conf =
        new ImmutableClassesGiraphConfiguration<>(job.conf());
    Multimap<Integer, BlockMessage> inboxes = ArrayListMultimap.create();
    int supersteps = 0;
    for (boolean halted = false; !halted; supersteps++) {
      Multimap<Integer, BlockMessage> sent = ArrayListMultimap.create();
      Totals sum = new Totals();
      halted = true;
      for (Map.Entry<Integer, BlockValue> block : blocks.entrySet()) {
        block.setValue(WritableUtils.createCopy(block.getValue()));
        Vertex<IntWritable, BlockValue, NullWritable> vertex = conf.createVertex();
        vertex.initialize(new IntWritable(block.getKey()), block.getValue());
        WorkerGlobalCommUsage worker = mock();
        when(worker.getBroadcast(TotalsMaster.BROADCAST)).thenReturn(totals);
        BlockComputation computation = new BlockComputation();
        computation.setConf(conf);
        computation.initialize(
            new GraphState(supersteps, 0, 0, null), sendingTo(sent), null, worker);

        computation.compute(vertex, inboxes.get(block.getKey()));
        sum = new TotalsMaster.Reduction().reduce(sum, MockedJob.reduced(worker));
        halted &= vertex.isHalted();
      }
      inboxes = sent;
      totals = sum;
    }
    return supersteps;
  }

  private static WorkerClientRequestProcessor<IntWritable, BlockValue, NullWritable> sendingTo(
      Multimap<Integer, BlockMessage> sent) {
    WorkerClientRequestProcessor<IntWritable, BlockValue, NullWritable> network = mock();
    doAnswer(
            call ->
                sent.put(
                    call.<IntWritable>getArgument(0).get(),
                    WritableUtils.createCopy(call.<BlockMessage>getArgument(1))))
        .when(network)
        .sendMessageRequest(any(), any());
    return network;
  }
}
