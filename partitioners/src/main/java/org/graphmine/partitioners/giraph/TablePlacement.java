package org.graphmine.partitioners.giraph;

import java.util.Map;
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
    int partition = table().partition(id, partitions);
    return partition != PartitionTable.UNKNOWN
        ? partition
        : HashPlacement.INSTANCE.partition(id, partitions);
  }

  @Override
  public boolean knows(VertexId id) {
    return table().partition(id, 1) != PartitionTable.UNKNOWN;
  }

  @Override
  public Map<String, String> giraphSettings() {
    return Map.of(
        "giraph.graphPartitionerFactoryClass",
        FennelPartitionerFactory.class.getName(),
        FennelPartitionerFactory.SERIALISED_FILE,
        Serialization.toText(file));
  }
}
