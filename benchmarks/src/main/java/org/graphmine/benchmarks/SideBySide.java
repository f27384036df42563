package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static org.graphmine.benchmarks.Contender.GRAPHMINE;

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
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "SideBySide",
    description =
        "graphmine (direct, on Giraph, and our own vertex engine) beside its peers, from text file"
            + " to result; and graphmine on ten times the edges, and on one core.",
    footer =
        "GAP_BIN names the folder of GAP's programs, NETWORKIT_PYTHON a Python with NetworKit,"
            + " and PYTHON one with igraph. An absent peer is skipped.")
final class SideBySide extends Benchmark {
  private static final Set<Workload> TASKS = EnumSet.range(Workload.PAGERANK, Workload.DIAMETER);

  private enum Section {
    RMAT,
    SCALING,
    GRAPHS
  }

  @Parameters(paramLabel = "GRAPH", description = "Further graphs to race on.")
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

  @Option(
      names = "--rivals",
      split = ",",
      description =
          "Beside the direct run: GIRAPH, VERTEX_ENGINE, GAP, NETWORKIT, IGRAPH, GRAPHX,"
              + " HYPERBALL. Default: all.")
  Set<Contender> rivals = EnumSet.complementOf(EnumSet.of(GRAPHMINE));

  @Option(
      names = "--skip",
      split = ",",
      description = "Runs to leave out of SCALING: ${COMPLETION-CANDIDATES}.")
  Set<Scaling.Baseline> skipped = EnumSet.noneOf(Scaling.Baseline.class);

  public static void main(String[] args) {
    new SideBySide().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    checkArgument(TASKS.containsAll(tasks), "The tasks are %s. Structure has the others.", TASKS);
    boolean onRmat = sections.contains(Section.RMAT);
    List<Path> further = sections.contains(Section.GRAPHS) ? graphs : List.of();
    Set<Contender> entrants = onRmat || !further.isEmpty() ? prepareEntrants() : Set.of();
    if (onRmat) {
      race(rmat(scale, 16), entrants, SpeedTargets::checkOnRmat);
    }
    if (sections.contains(Section.SCALING)) {
      Set<Scaling.Baseline> baselines = EnumSet.allOf(Scaling.Baseline.class);
      baselines.removeAll(skipped);
      new Scaling(scale, baselines, rules(), this).measure(tasks);
    }
    for (Path graph : further) {
      race(graph, entrants, SpeedTargets::checkOnFurtherGraph);
    }
  }

  private Set<Contender> prepareEntrants() throws InterruptedException {
    Set<Contender> entrants = EnumSet.of(GRAPHMINE);
    for (Contender rival : rivals) {
      if (tasks.stream().anyMatch(rival::does) && rival.prepare()) {
        entrants.add(rival);
      }
    }
    return entrants;
  }

  private Score.Rules rules() {
    return new Score.Rules(runs, budget, limit, List.of());
  }

  private void race(Path graph, Set<Contender> entrants, Consumer<SpeedTargets> checkSpeed)
      throws IOException, InterruptedException {
    Path edges = PlainArcs.of(graph);
    ScoreTables.printHeading(graph);
    Table<Workload, Contender, Score> scores =
        Tables.newCustomTable(new EnumMap<>(Workload.class), () -> new EnumMap<>(Contender.class));
    for (Workload task : tasks) {
      Map<Contender, RunSeries> series = new EnumMap<>(Contender.class);
      entrants.stream()
          .filter(each -> each.does(task))
          .forEach(each -> series.put(each, new RunSeries(each, task, edges, rules())));
      RunSeries.alternate(series.values());
      series.forEach((contender, its) -> scores.put(task, contender, its.score()));
      Score ours = direct(scores.row(task));
      scores
          .row(task)
          .forEach((contender, score) -> ScoreTables.printRow(task, contender, score, ours));
    }
    System.out.println();
    for (Workload task : tasks) {
      Map<Contender, Score> row = scores.row(task);
      Agreement agreement = new Agreement(this, task, edges, direct(row));
      for (Map.Entry<Contender, Score> entry : row.entrySet()) {
        agreement.check(entry.getKey(), entry.getValue());
      }
      checkSpeed.accept(new SpeedTargets(this, task, direct(row), row));
    }
    ScoreTables.printCompact(scores);
  }

  private static Score direct(Map<Contender, Score> scores) {
    Score ours = Objects.requireNonNull(scores.get(GRAPHMINE));
    checkState(ours.finished(), "graphmine was stopped. Raise --limit.");
    return ours;
  }
}
