package org.graphmine.engine.launch;

import java.util.List;
import org.graphmine.engine.Engine;
import org.graphmine.engine.job.AnalysisOutput;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.Placement;
import org.graphmine.formats.read.InputPlan;

/**
 * Some analyses to run on a graph, before a {@link JobLauncher} has said where their output goes.
 *
 * @param partitions as in {@link JobPlan}
 */
record JobRequest(
    InputPlan input,
    List<AnalysisOutput> analyses,
    Engine engine,
    int partitions,
    Placement placement,
    long seed) {
  JobPlan planFor(JobOutputChannel channel) {
    return new JobPlan(input, analyses, partitions, placement, seed, channel);
  }
}
