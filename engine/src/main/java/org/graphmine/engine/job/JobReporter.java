package org.graphmine.engine.job;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.OptionalLong;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.result.PlacementResult;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.formats.result.Summary;

/**
 * Records a running job's progress, the time of each phase, and the summary so far.
 *
 * <p>All blocks call a reporter, so that all run the same code. Only block 0's calls reach the
 * client.
 */
public final class JobReporter implements Serializable {
  /** In the totals of a superstep: the bytes that the workers wrote to their sockets. */
  public static final String SENT_BYTES = "traffic.bytes";

  private static final long serialVersionUID = 1;

  private final JobPlan plan;
  private final boolean reportsToClient;
  private final ProgressReporter progressReporter;
  private final Summary summary = new Summary();
  private final Summary phases = new Summary();
  private String phase = "load";
  private long phaseStartMillis = System.currentTimeMillis();
  private long phaseStartSuperstep;
  private long phaseStartBytes;

  private long superstep;
  private long remoteBytes;

  public JobReporter(JobPlan plan, boolean reportsToClient) {
    this.plan = plan;
    this.reportsToClient = reportsToClient;
    this.progressReporter = new ProgressReporter(plan.channel());
  }

  /** A reporter whose output is discarded, for an analysis that is only a part of another. */
  public JobReporter discarding() {
    return new JobReporter(plan, false);
  }

  public Summary summary() {
    return summary;
  }

  /** Records the start of a superstep, and the traffic of the one before. */
  public void observe(long number, Totals gathered) {
    superstep = number;
    remoteBytes += gathered.getLong(SENT_BYTES);
    if (number == 0) {

      new RunStatistics.Phase(
              "read", gathered.getLong(GraphCounts.READ_MILLIS) / 1000.0, 0, OptionalLong.empty())
          .writeTo(phases);
    }
  }

  public void beginPhase(String name) {
    endPhase();
    phase = name;

    progress("");
  }

  private void endPhase() {
    long now = System.currentTimeMillis();
    new RunStatistics.Phase(
            phase,
            (now - phaseStartMillis) / 1000.0,
            superstep - phaseStartSuperstep,
            OptionalLong.of(remoteBytes - phaseStartBytes))
        .writeTo(phases);
    phaseStartMillis = now;
    phaseStartSuperstep = superstep;
    phaseStartBytes = remoteBytes;
  }

  /** Tells the user how far the phase has come. */
  public void progress(String detail) {
    if (reportsToClient) {
      progressReporter.accept(new Progress(phase, detail));
    }
  }

  /**
   * Completes the summary from the tallies of all parts, and hands it to the client. The client
   * need not wait for Giraph to shut down, which takes Netty nine idle seconds.
   */
  public void finish(Totals tallies, GraphFacts graph) {
    if (!reportsToClient) {
      return;
    }
    for (AnalysisOutput analysis : plan.analyses()) {
      analysis.summarise(tallies, graph, summary);
    }
    if (tallies.has(PlacementResult.UNPLACED_VERTICES)) {
      summary.put(
          PlacementResult.UNPLACED_VERTICES, tallies.getLong(PlacementResult.UNPLACED_VERTICES));
    }
    endPhase();
    summary.put(RunStatistics.SUPERSTEPS, superstep);
    summary.put(RunStatistics.REMOTE_BYTES, remoteBytes);
    summary.put(RunStatistics.PHASES, phases);
    try {
      plan.channel()
          .conclude(
              new JobOutcome.Finished(
                  summary,
                  tallies.get(PartFiles.WRITTEN, PartFiles.class).files(),
                  graph.idOrder()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
