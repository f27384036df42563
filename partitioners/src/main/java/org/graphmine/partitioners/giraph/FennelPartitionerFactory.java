package org.graphmine.partitioners.giraph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.conf.StrConfOption;
import org.apache.giraph.partition.GraphPartitionerFactory;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.conf.GiraphDefaults;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.partitioners.PartitionFile;
import org.jspecify.annotations.Nullable;

/**
 * Places the vertices of any Giraph job so that few edges cross between workers.
 *
 * <pre>
 * -ca giraph.graphPartitionerFactoryClass=org.graphmine.partitioners.giraph.FennelPartitionerFactory
 * </pre>
 *
 * <p>The master partitions the job's input with Fennel before the workers load it, and keeps the
 * table with the job's checkpoints. The job's counters give the cut and the balance.
 *
 * <p>If {@link #FILE} is set, the job uses that result of {@code graphmine partition} instead. Make
 * its number of parts a multiple of the number of workers. Its ids are matched by their text:
 * {@link LongWritable}, {@link IntWritable} and {@link Text} are fast, and any other type is
 * matched by its {@code toString}.
 *
 * <p>Every worker holds the whole table. A vertex that it lacks is placed by hashing, and counted
 * in the job's counter {@value UnplacedVertices#COUNTER}.
 *
 * @param <I> the type of a vertex id
 * @param <V> the type of a vertex value
 * @param <E> the type of an edge value
 */
public final class FennelPartitionerFactory<
        I extends WritableComparable<?>, V extends Writable, E extends Writable>
    extends GraphPartitionerFactory<I, V, E> {
  static {
    GiraphDefaults.add();
  }

  public static final StrConfOption FILE =
      new StrConfOption(
          "graphmine.partition.file",
          "",
          "A result folder of 'graphmine partition', its vertices.tsv, or a file in the METIS"
              + " format. Without it, the job partitions its own input");

  static final StrConfOption SERIALISED_FILE =
      new StrConfOption(
          "graphmine.internal.partitionFile",
          "",
          "The serialised PartitionFile of graphmine's own jobs, since Hadoop cannot parse every"
              + " local path");

  private @Nullable TablePlacement placement;
  private TableKeys keys = TableKeys.BY_TEXT;
  private boolean counting;

  @Override
  public void setConf(ImmutableClassesGiraphConfiguration<I, V, E> conf) {
    super.setConf(conf);
    // graphmine's own jobs count the unplaced vertices themselves, for the summary.
    counting = SERIALISED_FILE.get(conf).isEmpty();
    if (counting) {
      UnplacedVertices.register(conf);
    }
    try {
      placement = new TablePlacement(counting ? fileOfOtherJob(conf) : fileOfOwnJob(conf));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int getPartition(I id, int partitions, int workers) {
    VertexId key = keys.of(id);
    return requireNonNull(placement)
        .partition(
            key,
            partitions,
            hashed -> {
              if (counting) {
                UnplacedVertices.add(key, getWorker(hashed, partitions, workers));
              }
            });
  }

  @Override
  public int getWorker(int partition, int partitions, int workers) {
    return partition % workers;
  }

  private static PartitionFile fileOfOwnJob(Configuration conf) {
    return Serialization.fromText(SERIALISED_FILE.get(conf), PartitionFile.class);
  }

  /** The file that the user names, or else the one that the master will write. */
  private PartitionFile fileOfOtherJob(ImmutableClassesGiraphConfiguration<?, ?, ?> conf)
      throws IOException {
    String path = FILE.get(conf);
    if (!path.isEmpty()) {
      return new PartitionFile(HadoopFile.of(path, conf), path);
    }
    // graphmine's launchers manage the checkpoint directory themselves, and partition beforehand.
    checkArgument(
        ConfOptions.PLAN.get(conf).isEmpty(), "set %s to a partition file", FILE.getKey());
    keys = TableKeys.BY_BYTES;
    InputPartitioning.register(conf);
    return new TableFolder(conf).table();
  }
}
