package org.graphmine.engine.vertex;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.graphmine.engine.job.Census;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.Journal;
import org.graphmine.formats.read.ReadCounts;
import org.jspecify.annotations.Nullable;

/** The phases of a whole job: load, each analysis in turn, write. */
final class VertexRun implements Serializable {
  private static final long serialVersionUID = 1;

  private final JobPlan plan;

  private final Journal journal;
  private @Nullable GraphFacts graph;
  private Phase next = this::dropRepeats;
  private boolean over;

  VertexRun(JobPlan plan) {
    this.plan = plan;

    this.journal = new Journal(plan, true);
  }

  Journal journal() {
    return journal;
  }

  GraphFacts graph() {
    return requireNonNull(graph);
  }

  long seed() {
    return plan.seed();
  }

  boolean isOver() {
    return over;
  }

  void advance(long superstep, Coordinator coordinator) {
    journal.observe(superstep, coordinator.gathered());
    next = next.plan(coordinator);
  }

  private Phase dropRepeats(Coordinator coordinator) {
    journal.progress("");
    ReadCounts read = Census.readCounts(coordinator.gathered());
    coordinator.run(
        Loading.DropRepeats.class,
        Messages.counts(),
        new Loading.Manner(plan.oneWay(), plan.input().weighted()));
    return following -> count(read, following);
  }

  private Phase count(ReadCounts read, Coordinator coordinator) {
    coordinator.run(Loading.Count.class, Messages.none());
    return following -> {
      graph = Census.conclude(plan, read, following.gathered(), journal.summary());
      return analyse(0, following);
    };
  }

  private Phase analyse(int position, Coordinator coordinator) {
    if (position == plan.measures().size()) {
      return write(coordinator);
    }
    VertexAnalysis analysis = (VertexAnalysis) plan.measures().get(position);
    journal.beginPhase(analysis.name());
    return analysis.onVertices(last -> analyse(position + 1, last)).plan(coordinator);
  }

  private Phase write(Coordinator coordinator) {
    journal.beginPhase("write");
    coordinator.run(WriteRows.class, Messages.none(), graph());
    return following -> {
      journal.finish(following.gathered(), graph());
      over = true;
      return next;
    };
  }
}
