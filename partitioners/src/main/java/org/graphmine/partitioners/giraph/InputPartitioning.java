package org.graphmine.partitioners.giraph;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.giraph.bsp.BspService;
import org.apache.giraph.conf.ContextSettable;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.master.DefaultMasterObserver;
import org.apache.giraph.partition.PartitionUtils;
import org.apache.hadoop.mapreduce.Mapper;
import org.jspecify.annotations.Nullable;

/**
 * Partitions a job's own input on the master, before the workers load it. Internal.
 *
 * <p>A partitioner has no task context to read the input or set counters with, and the method that
 * creates its master side is final. But Giraph creates the partitioner before the master's
 * observers, so the partitioner registers this one. Workers look up no vertex until the master has
 * assigned the partitions, which follows {@link #preSuperstep}. They wait for that without a
 * timeout, and report progress meanwhile.
 */
public final class InputPartitioning extends DefaultMasterObserver implements ContextSettable {
  private static final int PROGRESS_SECONDS = 5;

  private Mapper<?, ?, ?, ?>.@Nullable Context context;
  private @Nullable ImmutableClassesGiraphConfiguration<?, ?, ?> conf;
  private boolean started;

  static synchronized void register(GiraphConfiguration conf) {
    if (!List.of(conf.getMasterObserverClasses()).contains(InputPartitioning.class)) {
      conf.addMasterObserverClass(InputPartitioning.class);
    }
  }

  @Override
  public void setContext(Mapper<?, ?, ?, ?>.Context context) {
    this.context = context;
  }

  @Override
  @SuppressWarnings("rawtypes") // The signature is Giraph's.
  public void setConf(ImmutableClassesGiraphConfiguration conf) {
    this.conf = conf;
  }

  @Override
  public void preSuperstep(long superstep) {
    boolean loading = superstep == BspService.INPUT_SUPERSTEP;
    // Giraph starts over if the checkpoint directory exists and has no checkpoint, but it has no
    // input splits left to hand out.
    checkState(!(started && loading), "a worker was lost before the first checkpoint. Run again.");
    if (started) {
      return;
    }
    started = true;
    Mapper<?, ?, ?, ?>.Context task = requireNonNull(context);
    // Hadoop kills a task that is silent for ten minutes.
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    Future<?> reports =
        timer.scheduleAtFixedRate(task::progress, 0, PROGRESS_SECONDS, TimeUnit.SECONDS);
    try {
      TableFolder folder = new TableFolder(requireNonNull(conf));
      if (loading) {
        task.setStatus("Partitioning the input with Fennel");
        partition(new JobInput<>(conf, task), folder);
      } else if (!folder.exists()) {
        folder.copyFromRestartedJob();
      }
      folder
          .counters()
          .forEach((name, value) -> task.getCounter(UnplacedVertices.GROUP, name).setValue(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      reports.cancel(false);
      timer.shutdown();
    }
  }

  /** Makes one part for each worker that will have a Giraph partition. */
  private static void partition(JobInput<?, ?, ?> input, TableFolder folder) throws IOException {
    int workers = input.conf().getMaxWorkers();
    int parts = Math.min(workers, PartitionUtils.computePartitionCount(workers, input.conf()));
    // The other half is for the collector, the readers, and a worker that shares the task.
    InputGraph graph = new InputGraph(input, Runtime.getRuntime().maxMemory() / 2);
    int[] partOf = graph.partition(parts);
    folder.write(graph.ids(), partOf, counters(graph, partOf, parts));
  }

  /** Edges count as Giraph counts them: each direction and each repeat, at its source. */
  static Map<String, Long> counters(InputGraph graph, int[] partOf, int parts) {
    long[] vertices = new long[parts];
    long[] edges = new long[parts];
    long[] cutEdges = new long[parts];
    Arrays.stream(partOf).forEach(part -> vertices[part]++);
    graph.forEachEdge(
        (source, target) -> {
          edges[partOf[source]]++;
          cutEdges[partOf[source]] += partOf[source] == partOf[target] ? 0 : 1;
        });
    return Map.of(
        "Fennel parts", (long) parts,
        "Fennel edges", Arrays.stream(edges).sum(),
        "Fennel cut edges", Arrays.stream(cutEdges).sum(),
        "Fennel max vertex load (% of mean)", largestInPercentOfMean(vertices),
        "Fennel max edge load (% of mean)", largestInPercentOfMean(edges));
  }

  private static long largestInPercentOfMean(long[] loads) {
    LongSummaryStatistics all = Arrays.stream(loads).summaryStatistics();
    return all.getSum() == 0 ? 100 : Math.round(100 * all.getMax() / all.getAverage());
  }

  @Override
  public void applicationFailed(Exception cause) {
    try {
      new TableFolder(requireNonNull(conf)).deleteIfUnused();
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
  }
}
