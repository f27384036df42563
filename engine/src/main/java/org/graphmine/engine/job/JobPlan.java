package org.graphmine.engine.job;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.storage.HadoopFile;
import org.jspecify.annotations.Nullable;

/**
 * All that a task needs to know about its job. It is serialised into the job's configuration.
 *
 * @param partitions the number of Giraph partitions; on the block engine, one for each block
 */
public record JobPlan(
    InputPlan input,
    List<AnalysisOutput> analyses,
    int partitions,
    Placement placement,
    long seed,
    JobOutputChannel channel)
    implements Serializable {

  private record Decoded(String text, JobPlan plan) {}

  /** Every reader of a split asks for the plan, whose size grows with the number of files. */
  private static @Nullable Decoded latest;

  /** A master that can make the plan of a job which graphmine did not submit. */
  public interface Source {
    JobPlan plan();
  }

  public JobPlan {
    for (AnalysisOutput analysis : analyses) {
      checkArgument(
          analysis.needsTimes() ? input.timed() && input.undirected() : !input.timed(),
          "%s must be given a graph that is read %s",
          analysis.name(),
          analysis.needsTimes() ? "as undirected, with times" : "without times");
    }
  }

  /**
   * The plan of a Giraph job. Serialising a plan loads every type in its methods' signatures, and a
   * direct run loads no Giraph class, so the parameter has Hadoop's type.
   */
  public static synchronized JobPlan of(Configuration conf) {
    String key = ConfOptions.PLAN.getKey();
    HadoopFile.useConfiguration(conf);
    if (conf.getRaw(key) == null) {
      if (!(conf instanceof ImmutableClassesGiraphConfiguration<?, ?, ?> giraph
          && giraph.createMasterCompute() instanceof Source source)) {
        throw new IllegalArgumentException("name one of graphmine's masters with -mc");
      }
      conf.set(key, Serialization.toText(source.plan()));
    }
    String text = conf.getRaw(key);
    if (latest == null || !latest.text.equals(text)) {
      latest = new Decoded(text, Serialization.fromText(text, JobPlan.class));
    }
    return latest.plan;
  }

  /** Whether each arc is needed only at its target, and the graph is directed. */
  public boolean oneWay() {
    return !input.undirected() && allNeed(EdgeStorage.TARGET);
  }

  /** Whether a block may keep each edge at just one end, of its own choice. */
  public boolean eitherEnd() {
    return allNeed(EdgeStorage.EITHER);
  }

  private boolean allNeed(EdgeStorage storage) {
    return analyses.stream().allMatch(analysis -> analysis.edgeStorage() == storage);
  }

  /** Which edges are loaded, if not all. */
  public Optional<EdgeFilter> edgeFilter() {
    return analyses.size() == 1 ? analyses.get(0).edgeFilter(seed) : Optional.empty();
  }

  /** The columns of the result, after {@code vertex}. */
  public List<String> columns() {
    return analyses.stream().flatMap(analysis -> analysis.columns().stream()).distinct().toList();
  }
}
