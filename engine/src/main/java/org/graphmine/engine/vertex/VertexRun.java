package org.graphmine.engine.vertex;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.formats.read.ReadCounts;
import org.jspecify.annotations.Nullable;

/** The phases of a whole job: load, each analysis in turn, write. */
final class VertexRun implements Serializable {
  private static final long serialVersionUID = 1;

  private final JobPlan plan;

  private final JobReporter reporter;
  private @Nullable GraphFacts graph;
  private Phase next = this::dropRepeats;
  private boolean over;

  VertexRun(JobPlan plan) {
    this.plan = plan;

    this.reporter = new JobReporter(plan, true);
  }

  JobReporter reporter() {
    return reporter;
  }

  GraphFacts graph() {
    return requireNonNull(graph);
  }

  JobOutputChannel channel() {
    return plan.channel();
  }

  long seed() {
    return plan.seed();
  }

  boolean isOver() {
    return over;
  }

  void advance(long superstep, Coordinator coordinator) {
    reporter.observe(superstep, coordinator.gathered());
    next = next.plan(coordinator);
  }

  private Phase dropRepeats(Coordinator coordinator) {
    reporter.progress("");
    ReadCounts read = GraphCounts.readCounts(coordinator.gathered());
    coordinator.run(
        GraphLoading.DropRepeats.class,
        Messages.counts(),
        new GraphLoading.Options(plan.oneWay(), plan.input().weighted()));
    return following -> count(read, following);
  }

  private Phase count(ReadCounts read, Coordinator coordinator) {
    coordinator.run(GraphLoading.Count.class, Messages.none());
    return following -> {
      graph = GraphCounts.toFacts(plan, read, following.gathered(), reporter.summary());
      return analyse(0, following);
    };
  }

  private Phase analyse(int position, Coordinator coordinator) {
    if (position == plan.analyses().size()) {
      return write(coordinator);
    }
    VertexAnalysis analysis = (VertexAnalysis) plan.analyses().get(position);
    reporter.beginPhase(analysis.name());
    return analysis.onVertices(last -> analyse(position + 1, last)).plan(coordinator);
  }

  private Phase write(Coordinator coordinator) {
    reporter.beginPhase("write");
    coordinator.run(WriteRows.class, Messages.none(), graph());
    return following -> {
      reporter.finish(following.gathered(), graph());
      over = true;
      return next;
    };
  }
}
