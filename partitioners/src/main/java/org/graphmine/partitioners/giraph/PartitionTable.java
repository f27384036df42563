package org.graphmine.partitioners.giraph;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.UncheckedExecutionException;
import it.unimi.dsi.fastutil.chars.CharArrayList;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.VertexId;
import org.graphmine.partitioners.PartitionFile;

/** A partition file in memory. All the threads of a task share one copy. */
final class PartitionTable {
  static final int UNKNOWN = -1;

  /** Ids below this are looked up in an array, which takes 64 MB at most. */
  private static final int SMALL_IDS = 1 << 24;

  private static final LoadingCache<PartitionFile, PartitionTable> LOADED =
      CacheBuilder.newBuilder().softValues().build(CacheLoader.from(PartitionTable::new));

  private final IdDictionary ids = new IdDictionary(SMALL_IDS);
  private final CharArrayList partOf = new CharArrayList();
  private int parts = 1;

  private PartitionTable(PartitionFile file) {
    file.read(
        (id, part, line) -> {
          if (ids.intern(id) < partOf.size()) {
            throw BadInputException.at(
                file.label(),
                line,
                "the vertex " + id + " has a part already. Remove one of its rows.");
          }
          partOf.add((char) part);
          parts = Math.max(parts, part + 1);
        });
  }

  static PartitionTable of(PartitionFile file) {
    try {
      return LOADED.getUnchecked(file);
    } catch (UncheckedExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw e;
    }
  }

  /**
   * The Giraph partition of a vertex, or {@link #UNKNOWN}.
   *
   * <p>Part p takes the partitions p, p + parts, and so on, and its vertices are spread over them
   * by hashing. If the parts and the partitions are both multiples of the workers, all of those are
   * on one worker.
   */
  int partition(VertexId id, int partitions) {
    int index = ids.find(id);
    if (index == IdDictionary.ABSENT) {
      return UNKNOWN;
    }
    int part = partOf.getChar(index);
    if (parts >= partitions) {
      return part % partitions;
    }
    int partitionsOfPart = (partitions - part + parts - 1) / parts;
    return part + parts * HashPlacement.INSTANCE.partition(id, partitionsOfPart);
  }
}
