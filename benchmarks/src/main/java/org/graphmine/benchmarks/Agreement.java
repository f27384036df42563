package org.graphmine.benchmarks;

import static org.graphmine.benchmarks.Contender.GAP;
import static org.graphmine.benchmarks.Contender.GRAPHMINE;
import static org.graphmine.benchmarks.Contender.GRAPHX;
import static org.graphmine.benchmarks.Contender.HYPERBALL;
import static org.graphmine.benchmarks.Contender.IGRAPH;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Checks that the contenders that finished a task found what graphmine's direct run did. */
record Agreement(Benchmark judge, Workload task, Path edges, Score ours) {
  /** After 20 iterations the ranks can still be this far from those of any other start. */
  private static final double UNCONVERGED = Math.pow(0.85, 20);

  void check(Contender rival, Score theirs) throws IOException, InterruptedException {
    if (rival == GRAPHMINE || !theirs.finished()) {
      return;
    }
    if (rival == HYPERBALL) {
      checkDistance("average_distance", theirs);
      checkDistance("effective", theirs);
    } else if (rival == GAP) {
      judge.atMost(
          task + ", distance of GAP's summary",
          Gap.distanceTo(ours.answer().orElseThrow(), task, edges),
          task == Workload.PAGERANK ? UNCONVERGED : 0);
    } else {
      checkRows(rival, theirs.answer().orElseThrow());
    }
  }

  private void checkRows(Contender rival, Answer theirs) throws IOException, InterruptedException {
    String what = "%s, L1 distance of the answer (%s)".formatted(task, rival);
    double distance = theirs.distanceTo(ours.answer().orElseThrow());
    if (task != Workload.PAGERANK) {
      judge.atMost(what, distance, 0);
    } else if (rival == IGRAPH) {
      Path converged = Benchmark.graphmine("converged", task, edges, "--tolerance", 1e-9).folder();
      judge.atMost(what + ", both converged", theirs.distanceTo(Answer.in(converged)), 1e-7);
    } else {
      // GraphX makes up for sinks only at the end, and so takes another way to the same ranks.
      judge.atMost(what, distance, rival == GRAPHX ? UNCONVERGED : 1e-9);
    }
  }

  /**
   * HyperBall states no interval. With as many registers it is given one as wide as ours, and the
   * two must overlap. Beside an exact answer it is allowed the standard error of one counter.
   */
  private void checkDistance(String key, Score theirs) {
    JsonNode diameter = ours.summary().required("diameter");
    double our = diameter.required(key).asDouble();
    double their = Contender.numberIn(theirs.output(), Pattern.compile(key + ": (\\S+)"));
    JsonNode interval = diameter.path(key + "_interval");
    double allowed =
        interval.isArray()
            ? interval.required(1).asDouble() - interval.required(0).asDouble()
            : our * 1.04 / Math.sqrt(JavaPeer.REGISTERS);
    judge.atMost(
        "diameter, %s: %.3f, off HyperBall's %.3f by".formatted(key, our, their),
        Math.abs(our - their),
        allowed);
  }
}
