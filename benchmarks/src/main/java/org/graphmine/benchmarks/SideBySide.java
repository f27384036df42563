package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static org.graphmine.benchmarks.Contender.GRAPHMINE;
import static org.graphmine.benchmarks.Contender.GRAPHX;
import static org.graphmine.benchmarks.Contender.IGRAPH;
import static org.graphmine.benchmarks.Contender.VERTEX_ENGINE;

import com.google.common.collect.Table;
import com.google.common.collect.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.graphmine.api.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "SideBySide",
    description =
        "graphmine, its vertex engine, GraphX and igraph, from text file to written result; and"
            + " graphmine on ten times the edges, and on one core.")
final class SideBySide extends Benchmark {
  /** After 20 iterations the ranks can still be this far from those of any other start. */
  private static final double UNCONVERGED = Math.pow(0.85, 20);

  private static final Set<Workload> TASKS = EnumSet.range(Workload.PAGERANK, Workload.DIAMETER);

  private enum Section {
    RMAT,
    SCALING,
    GRAPHS
  }

  @Parameters(
      paramLabel = "GRAPH",
      description = "Further graphs to race on. They have no targets.")
  List<Path> graphs = new ArrayList<>();

  @Option(names = "--sections", split = ",", description = "Default: ${COMPLETION-CANDIDATES}.")
  Set<Section> sections = EnumSet.allOf(Section.class);

  @Option(names = "--scale", description = "Of R-MAT. Default: ${DEFAULT-VALUE}.")
  int scale = 20;

  @Option(names = "--runs", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "Repeat a run only until so much is spent on it. Default: ${DEFAULT-VALUE}.")
  double budget = 60;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "Stop a contender that takes longer. Default: ${DEFAULT-VALUE}.")
  double limit = 180;

  @Option(names = "--tasks", split = ",", description = "Default: ${DEFAULT-VALUE}.")
  Set<Workload> tasks = EnumSet.copyOf(TASKS);

  @Option(names = "--rivals", split = ",", description = "On the further graphs. Default: all.")
  Set<Contender> rivals = EnumSet.allOf(Contender.class);

  public static void main(String[] args) {
    new SideBySide().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    checkArgument(TASKS.containsAll(tasks), "The tasks are %s. Structure has the others.", TASKS);
    Contender.preparePeers();
    if (sections.contains(Section.RMAT)) {
      race(rmat(scale, 16), EnumSet.allOf(Contender.class)).rowMap().forEach(this::checkSpeed);
    }
    if (sections.contains(Section.SCALING)) {
      // Eight times the vertices, and ten times the edges.
      new Scaling(PlainArcs.of(rmat(scale, 16)), PlainArcs.of(rmat(scale + 3, 20)), rules())
          .measure(tasks, this);
    }
    if (sections.contains(Section.GRAPHS)) {
      for (Path graph : graphs) {
        race(graph, rivals);
      }
    }
  }

  private Score.Rules rules() {
    return new Score.Rules(runs, budget, limit, List.of());
  }

  private Table<Workload, Contender, Score> race(Path graph, Set<Contender> entrants)
      throws IOException, InterruptedException {
    Path edges = PlainArcs.of(graph);
    System.out.printf("%n%s%n%n", graph);
    System.out.println(
        "| task | program | whole process, s | ÷ graphmine | computing, s | memory, GB | runs |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    Table<Workload, Contender, Score> scores =
        Tables.newCustomTable(new EnumMap<>(Workload.class), () -> new EnumMap<>(Contender.class));
    for (Workload task : tasks) {
      Score ours = Score.of(GRAPHMINE, task, edges, rules());
      for (Contender contender : Contender.values()) {
        if (contender.does(task) && (contender == GRAPHMINE || entrants.contains(contender))) {
          Score score = contender == GRAPHMINE ? ours : Score.of(contender, task, edges, rules());
          scores.put(task, contender, score);
          print(task, contender, score, ours);
        }
      }
    }
    System.out.println();
    for (Workload task : tasks) {
      checkAnswers(task, scores.row(task), edges);
    }
    System.out.println();
    return scores;
  }

  private static void print(Workload task, Contender contender, Score score, Score ours) {
    System.out.printf("| %s | %s ", task, contender);
    if (score.answer().isEmpty()) {
      System.out.printf(
          "| over %.0f | over %.0f | | | stopped |%n",
          score.seconds(), Math.floor(score.timesAsLongAs(ours)));
      return;
    }
    System.out.printf(
        "| %.1f | %.1f | %.2f | %.2f | %d |%n",
        score.seconds(),
        score.timesAsLongAs(ours),
        score.computeSeconds(),
        score.gigabytes(),
        score.runs());
  }

  private void checkAnswers(Workload task, Map<Contender, Score> scores, Path edges)
      throws IOException, InterruptedException {
    Answer ours =
        of(GRAPHMINE, scores)
            .answer()
            .orElseThrow(() -> new IllegalStateException("graphmine was stopped. Raise --limit."));
    for (Contender rival : scores.keySet()) {
      Answer theirs = of(rival, scores).answer().orElse(null);
      if (rival == GRAPHMINE || theirs == null) {
        continue;
      }
      String what = task + ", L1 distance of " + rival + "'s answer";
      if (task != Workload.PAGERANK) {
        atMost(what, theirs.distanceTo(ours), 0);
      } else if (rival == IGRAPH) {
        Result converged = graphmine("converged", task, edges, "--tolerance", 1e-9);
        atMost(what + ", both converged", theirs.distanceTo(Answer.in(converged.folder())), 1e-7);
      } else {
        // GraphX makes up for sinks only at the end, and so takes another way to the same ranks.
        atMost(what, theirs.distanceTo(ours), rival == GRAPHX ? UNCONVERGED : 1e-9);
      }
    }
  }

  private void checkSpeed(Workload task, Map<Contender, Score> scores) {
    Map<Contender, Integer> targets =
        switch (task) {
          case PAGERANK, COMPONENTS -> Map.of(GRAPHX, 6, IGRAPH, 2);
          case TRIANGLES -> Map.of(IGRAPH, 5);
          case DIAMETER -> Map.of(VERTEX_ENGINE, 8);
          default -> Map.of();
        };
    Score ours = of(GRAPHMINE, scores);
    new TreeMap<>(targets)
        .forEach(
            (rival, target) ->
                atLeast(
                    task + ", speed over " + rival, of(rival, scores).timesAsLongAs(ours), target));
    if (task == Workload.PAGERANK) {
      atMost(
          "pagerank, memory over igraph's", ours.gigabytes() / of(IGRAPH, scores).gigabytes(), 1);
    }
  }

  private static Score of(Contender contender, Map<Contender, Score> scores) {
    return Objects.requireNonNull(scores.get(contender));
  }
}
