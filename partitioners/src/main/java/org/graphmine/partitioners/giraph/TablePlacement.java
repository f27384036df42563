package org.graphmine.partitioners.giraph;

import java.util.Map;
import java.util.function.IntConsumer;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.engine.job.Placement;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.VertexId;
import org.graphmine.partitioners.PartitionFile;
import org.jspecify.annotations.Nullable;

/** Places the vertices of graphmine's own jobs by a stored partition, on either engine. */
public final class TablePlacement implements Placement {
  private static final long serialVersionUID = 1;

  private final PartitionFile file;
  private transient volatile @Nullable PartitionTable table;

  public TablePlacement(PartitionFile file) {
    this.file = file;
  }

  /**
   * Loads the table on first use, so the master never loads it, and a restarted task loads it
   * again.
   */
  private PartitionTable table() {
    PartitionTable loaded = table;
    if (loaded == null) {
      loaded = PartitionTable.of(file);
      table = loaded;
    }
    return loaded;
  }

  @Override
  public int partition(VertexId id, int partitions) {
    return partition(id, partitions, hashed -> {});
  }

  /** Also passes the partition to {@code ifHashed} if the file lacks the vertex. */
  int partition(VertexId id, int partitions, IntConsumer ifHashed) {
    int partition = table().partition(id, partitions);
    if (partition == PartitionTable.UNKNOWN) {
      partition = HashPlacement.INSTANCE.partition(id, partitions);
      ifHashed.accept(partition);
    }
    return partition;
  }

  @Override
  public boolean isAssigned(VertexId id) {
    return table().partition(id, 1) != PartitionTable.UNKNOWN;
  }

  @Override
  public Map<String, String> giraphSettings() {
    return Map.of(
        "giraph.graphPartitionerFactoryClass",
        FennelPartitionerFactory.class.getName(),
        FennelPartitionerFactory.SERIALISED_FILE.getKey(),
        Serialization.toText(file));
  }
}
