package org.graphmine.partitioners.giraph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.giraph.conf.ContextSettable;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.worker.DefaultWorkerObserver;
import org.apache.hadoop.mapreduce.Mapper;
import org.graphmine.formats.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Counts the vertices that a partition file lacks. Internal.
 *
 * <p>Giraph gives a partitioner no way to reach the job's counters, so the partitioner registers
 * this observer, which can reach them. The two communicate through static fields, which is safe
 * since a task has its JVM to itself. A worker looks up all its own vertices in every superstep,
 * and counts only those.
 */
public final class UnplacedVertices extends DefaultWorkerObserver implements ContextSettable {
  static final String GROUP = "graphmine";
  static final String COUNTER = "Vertices placed by hashing";

  private static final Set<VertexId> LOCAL_IDS = ConcurrentHashMap.newKeySet();
  private static volatile int ownWorker = -1;

  private Mapper<?, ?, ?, ?>.@Nullable Context context;

  static synchronized void register(GiraphConfiguration conf) {
    ownWorker = conf.getTaskPartition() - (conf.getSplitMasterWorker() ? 1 : 0);
    if (!List.of(conf.getWorkerObserverClasses()).contains(UnplacedVertices.class)) {
      conf.addWorkerObserverClass(UnplacedVertices.class);
    }
  }

  static void add(VertexId id, int worker) {
    if (worker == ownWorker && !LOCAL_IDS.contains(id)) {
      LOCAL_IDS.add(id.copy());
    }
  }

  @Override
  public void setContext(Mapper<?, ?, ?, ?>.Context context) {
    this.context = context;
  }

  @Override
  public void postApplication() {
    requireNonNull(context).getCounter(GROUP, COUNTER).increment(LOCAL_IDS.size());
    LOCAL_IDS.clear();
  }
}
