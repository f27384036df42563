package org.graphmine.engine.job;

import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.read.InputPlan;

/**
 * All that a task needs to know about its job. It travels in the job's configuration.
 *
 * @param partitions the number of Giraph partitions; on the block engine, one for each block
 */
public record JobPlan(
    InputPlan input, List<Measure> measures, int partitions, Placement placement, long seed, JobFolder folder)
    implements Serializable {
  /** The configuration key. */
  public static final String KEY = "graphmine.internal.plan";

  public static JobPlan of(Configuration conf) {
    return Serialization.fromText(conf.get(KEY), JobPlan.class);
  }

  /** Whether each arc is needed at only one of its ends. */
  public boolean oneWay() {
    return !input.undirected() && measures.stream().allMatch(Measure::followsArcsOnly);
  }
}
