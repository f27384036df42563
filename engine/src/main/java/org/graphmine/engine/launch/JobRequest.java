package org.graphmine.engine.launch;

import java.util.List;
import org.graphmine.engine.Engine;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.Measure;
import org.graphmine.engine.job.Outlet;
import org.graphmine.engine.job.Placement;
import org.graphmine.formats.read.InputPlan;

/**
 * Some analyses to run on a graph, before a {@link Site} has said where their output goes.
 *
 * @param partitions as in {@link JobPlan}
 */
record JobRequest(
    InputPlan input,
    List<Measure> measures,
    Engine engine,
    int partitions,
    Placement placement,
    long seed) {
  JobPlan planFor(Outlet outlet) {
    return new JobPlan(input, measures, partitions, placement, seed, outlet);
  }
}
