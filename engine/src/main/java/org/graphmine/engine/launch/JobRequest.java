package org.graphmine.engine.launch;

import java.util.List;
import org.graphmine.engine.Engine;
import org.graphmine.engine.block.KeptGraph;
import org.graphmine.engine.job.AnalysisOutput;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.Placement;
import org.graphmine.formats.read.InputPlan;
import org.jspecify.annotations.Nullable;

/**
 * Some analyses to run on a graph, before a {@link JobLauncher} has chosen their output channel.
 *
 * @param partitions as in {@link JobPlan}
 * @param rowsInMemory whether a run in the calling JVM should keep its rows off the disk
 * @param kept the cache of the loaded graph that such a run uses, if any
 */
public record JobRequest(
    InputPlan input,
    List<AnalysisOutput> analyses,
    Engine engine,
    int partitions,
    Placement placement,
    long seed,
    boolean rowsInMemory,
    @Nullable KeptGraph kept) {
  public JobPlan planFor(JobOutputChannel channel) {
    return new JobPlan(input, analyses, partitions, placement, seed, channel);
  }
}
