package org.graphmine.engine.workarounds;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.mapreduce.Counter;
import org.apache.hadoop.mapreduce.StatusReporter;
import org.apache.hadoop.mapreduce.counters.GenericCounter;

/**
 * Replaces Hadoop's status reporter. Giraph reads its own counters back, so they must be stored.
 */
public final class InMemoryCounters extends StatusReporter {
  private final Map<List<String>, Counter> counters = new ConcurrentHashMap<>();

  @Override
  public Counter getCounter(Enum<?> name) {
    return getCounter(name.getDeclaringClass().getName(), name.name());
  }

  @Override
  public Counter getCounter(String group, String name) {
    return counters.computeIfAbsent(List.of(group, name), key -> new GenericCounter(name, name));
  }

  @Override
  public void progress() {}

  @Override
  public float getProgress() {
    return 0;
  }

  @Override
  public void setStatus(String status) {}
}
