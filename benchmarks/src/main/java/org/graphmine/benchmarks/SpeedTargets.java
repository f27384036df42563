package org.graphmine.benchmarks;

import static org.graphmine.benchmarks.Contender.GAP;
import static org.graphmine.benchmarks.Contender.GIRAPH;
import static org.graphmine.benchmarks.Contender.GRAPHX;
import static org.graphmine.benchmarks.Contender.HYPERBALL;
import static org.graphmine.benchmarks.Contender.IGRAPH;
import static org.graphmine.benchmarks.Contender.NETWORKIT;
import static org.graphmine.benchmarks.Contender.VERTEX_ENGINE;

import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Checks a direct run's time and memory at one task against those of the contenders that ran. */
record SpeedTargets(Benchmark judge, Workload task, Score ours, Map<Contender, Score> scores) {
  void checkOnRmat() {
    if (task == Workload.DIAMETER) {
      speedOver(VERTEX_ENGINE, 8);
      checkBesideHyperBall();
      return;
    }
    boolean triangles = task == Workload.TRIANGLES;
    atMost("time over GAP's", GAP, ours::timesAsLongAs, triangles ? 0.6 : 1);
    if (task != Workload.COMPONENTS) {
      atMost("memory over GAP's", GAP, this::memoryOver, triangles ? 2 : 1.25);
    }
    atMost(
        "further seconds on Giraph",
        GIRAPH,
        giraph -> giraph.finished() ? giraph.seconds() - ours.seconds() : Double.POSITIVE_INFINITY,
        2);
    speedOver(IGRAPH, triangles ? 5 : 2);
    if (!triangles) {
      speedOver(GRAPHX, 6);
    }
    if (task == Workload.PAGERANK) {
      atMost("memory over igraph's", IGRAPH, this::memoryOver, 1);
    }
  }

  void checkOnFurtherGraph() {
    speedOver(IGRAPH, 1);
    speedOver(NETWORKIT, 1);
    checkBesideHyperBall();
  }

  private void checkBesideHyperBall() {
    Score theirs = scores.get(HYPERBALL);
    if (theirs == null) {
      return;
    }
    if (ours.summary().at("/diameter/registers").asInt() != JavaPeer.REGISTERS) {
      System.out.println("Not compared with HyperBall's time: graphmine chose another method.");
    } else if (!theirs.finished()) {
      System.out.println("Not compared with HyperBall's time: it was stopped. Raise --limit.");
    } else {
      judge.atLeast(
          "diameter, speed of computing over HyperBall",
          theirs.computeSeconds() / ours.computeSeconds(),
          1);
    }
  }

  private double memoryOver(Score theirs) {
    return ours.gigabytes() / theirs.gigabytes();
  }

  private void speedOver(Contender rival, double target) {
    Score theirs = scores.get(rival);
    if (theirs != null) {
      judge.atLeast(task + ", speed over " + rival, theirs.timesAsLongAs(ours), target);
    }
  }

  private void atMost(String what, Contender rival, ToDoubleFunction<Score> figure, double target) {
    Score theirs = scores.get(rival);
    if (theirs != null) {
      judge.atMost(task + ", " + what, figure.applyAsDouble(theirs), target);
    }
  }
}
