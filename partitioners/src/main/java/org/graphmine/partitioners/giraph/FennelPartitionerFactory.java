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
import org.graphmine.formats.Serialization;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.partitioners.PartitionFile;
import org.jspecify.annotations.Nullable;

/**
 * Places the vertices of any Giraph job by a partition that {@code graphmine partition} wrote.
 *
 * <pre>
 * -ca giraph.graphPartitionerFactoryClass=org.graphmine.partitioners.giraph.FennelPartitionerFactory
 * -ca graphmine.partition.file=/user/me/parts
 * </pre>
 *
 * <p>Ids are matched by their text. {@link LongWritable}, {@link IntWritable} and {@link Text} are
 * fast, and any other type is matched by its {@code toString}. A vertex that the file lacks is
 * placed by hashing, and counted in the job's counter {@value UnplacedVertices#COUNTER}. Make the
 * number of parts a multiple of the number of workers. Every worker holds the whole table.
 *
 * @param <I> the type of a vertex id
 * @param <V> the type of a vertex value
 * @param <E> the type of an edge value
 */
public final class FennelPartitionerFactory<
        I extends WritableComparable<?>, V extends Writable, E extends Writable>
    extends GraphPartitionerFactory<I, V, E> {
  public static final StrConfOption FILE =
      new StrConfOption(
          "graphmine.partition.file",
          "",
          "A result folder of 'graphmine partition', its vertices.tsv, or a file in the METIS"
              + " format");

  static final StrConfOption SERIALISED_FILE =
      new StrConfOption(
          "graphmine.internal.partitionFile",
          "",
          "The serialised PartitionFile of graphmine's own jobs, since Hadoop cannot parse every"
              + " local path");

  private @Nullable TablePlacement placement;
  private boolean counting;

  @Override
  public void setConf(ImmutableClassesGiraphConfiguration<I, V, E> conf) {
    super.setConf(conf);
    // graphmine's own jobs count the unplaced vertices themselves, for the summary.
    counting = SERIALISED_FILE.get(conf).isEmpty();
    if (counting) {
      checkArgument(!FILE.get(conf).isEmpty(), "set %s to a partition file", FILE.getKey());
      UnplacedVertices.register(conf);
    }
    placement = new TablePlacement(file(conf));
  }

  @Override
  public int getPartition(I id, int partitions, int workers) {
    VertexId key = keyOf(id);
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

  private static VertexId keyOf(Object id) {
    if (id instanceof VertexId own) {
      return own;
    } else if (id instanceof LongWritable number) {
      return VertexId.of(number.get());
    } else if (id instanceof IntWritable number) {
      return VertexId.of(number.get());
    } else if (id instanceof Text text) {
      return new VertexId().set(text.getBytes(), 0, text.getLength());
    }
    return VertexId.of(id.toString());
  }

  private static PartitionFile file(Configuration conf) {
    String serialised = SERIALISED_FILE.get(conf);
    if (!serialised.isEmpty()) {
      return Serialization.fromText(serialised, PartitionFile.class);
    }
    try {
      return new PartitionFile(HadoopFile.of(FILE.get(conf), conf), FILE.get(conf));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
