package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static org.graphmine.benchmarks.Contender.GRAPHMINE;
import static org.graphmine.benchmarks.Contender.IGRAPH;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "Structure",
    description =
        "Cores, strong components and communities beside igraph, from text file to written result;"
            + " these, paths, centrality and directed clustering on ten times the edges; and"
            + " analyze on a grid.")
final class Structure extends Benchmark {
  private static final Set<Workload> TASKS = EnumSet.range(Workload.CORES, Workload.CLUSTERING);
  private static final Set<Workload> RACED = EnumSet.range(Workload.CORES, Workload.COMMUNITIES);
  private static final double MODULARITY_SLACK = 0.005;
  private static final double MAX_GROWTH = 13;

  private enum Section {
    RMAT,
    GRAPHS,
    SCALING,
    GRID
  }

  @Parameters(paramLabel = "GRAPH", description = "Further graphs to race on.")
  List<Path> graphs = new ArrayList<>();

  @Option(names = "--sections", split = ",", description = "Default: ${COMPLETION-CANDIDATES}.")
  Set<Section> sections = EnumSet.allOf(Section.class);

  @Option(names = "--tasks", split = ",", description = "Default: ${DEFAULT-VALUE}.")
  Set<Workload> tasks = EnumSet.copyOf(TASKS);

  @Option(names = "--scale", description = "Of R-MAT. Default: ${DEFAULT-VALUE}.")
  int scale = 20;

  @Option(names = "--side", description = "Of the grid. Default: ${DEFAULT-VALUE}.")
  int side = 700;

  @Option(names = "--runs", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "Repeat a run only until so much is spent on it. Default: ${DEFAULT-VALUE}.")
  double budget = 60;

  public static void main(String[] args) {
    new Structure().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    checkArgument(TASKS.containsAll(tasks), "The tasks are %s. SideBySide has the others.", TASKS);
    if (sections.contains(Section.RMAT)) {
      race(rmat(scale, 16));
    }
    if (sections.contains(Section.GRAPHS)) {
      for (Path graph : graphs) {
        race(graph);
      }
    }
    if (sections.contains(Section.SCALING)) {
      grow(rmat(scale, 16), Scaling.largeGraph(scale));
    }
    if (sections.contains(Section.GRID)) {
      analyzeGrid();
    }
  }

  private Score score(Contender contender, Workload task, Path edges)
      throws IOException, InterruptedException {
    return Score.of(
        contender, task, edges, new Score.Rules(runs, budget, Double.POSITIVE_INFINITY, List.of()));
  }

  private void race(Path graph) throws IOException, InterruptedException {
    if (!IGRAPH.prepare()) {
      return;
    }
    Path edges = PlainArcs.of(graph);
    printHeading(graph.toString(), "program");
    List<Runnable> verdicts = new ArrayList<>();
    for (Workload task : Sets.intersection(tasks, RACED)) {
      // Communities differ from run to run, so they are compared by their modularity.
      boolean byModularity = task == Workload.COMMUNITIES;
      Score ours = score(GRAPHMINE, task, edges);
      double ourModularity = byModularity ? PythonPeer.modularity(edges, Score.FOLDER) : 0;
      printRow(task, GRAPHMINE, ours);
      Score theirs = score(IGRAPH, task, edges);
      printRow(task, IGRAPH, theirs);
      verdicts.add(() -> atLeast(task + ", speed over igraph", theirs.timesAsLongAs(ours), 1));
      if (byModularity) {
        double target = PythonPeer.modularity(edges, Score.FOLDER);
        String what = "%s, modularity beside igraph's %.4f".formatted(task, target);
        verdicts.add(() -> atLeast(what, ourModularity, target - MODULARITY_SLACK));
      } else {
        double distance = theirs.answer().orElseThrow().distanceTo(ours.answer().orElseThrow());
        verdicts.add(() -> atMost(task + ", L1 distance of igraph's answer", distance, 0));
      }
    }
    System.out.println();
    verdicts.forEach(Runnable::run);
  }

  private void grow(Path small, Path large) throws IOException, InterruptedException {
    printHeading("Ten times the edges", "text, MB");
    List<Runnable> verdicts = new ArrayList<>();
    for (Workload task : tasks) {
      Score before = score(GRAPHMINE, task, small);
      printRow(task, Files.size(small) / 1_000_000, before);
      Score after = score(GRAPHMINE, task, large);
      printRow(task, Files.size(large) / 1_000_000, after);
      double time = after.timesAsLongAs(before);
      double memory = after.gigabytes() / before.gigabytes();
      verdicts.add(() -> atMost(task + ", growth of time", time, MAX_GROWTH));
      verdicts.add(() -> atMost(task + ", growth of memory", memory, MAX_GROWTH));
    }
    System.out.println();
    verdicts.forEach(Runnable::run);
  }

  private static void printHeading(String title, String secondColumn) {
    System.out.printf(
        "%n%s%n%n| task | %s | whole process, s | computing, s | memory, GB | runs |%n",
        title, secondColumn);
    System.out.println("| --- | --- | --- | --- | --- | --- |");
  }

  private static void printRow(Workload task, Object secondColumn, Score score) {
    System.out.printf(
        "| %s | %s | %.2f | %.2f | %.2f | %d |%n",
        task,
        secondColumn,
        score.seconds(),
        score.computeSeconds(),
        score.gigabytes(),
        score.runs());
  }

  private void analyzeGrid() throws IOException, InterruptedException {
    Path edges = DATA.resolve("grid-" + side + ".txt");
    try (Writer out = Files.newBufferedWriter(edges)) {
      for (int vertex = 0; vertex < side * side; vertex++) {
        if (vertex % side > 0) {
          out.write((vertex - 1) + " " + vertex + "\n");
        }
        if (vertex >= side) {
          out.write((vertex - side) + " " + vertex + "\n");
        }
      }
    }
    List<Result> results = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      results.add(graphmine("grid", "analyze", edges));
    }
    System.out.printf(
        "%nanalyze, %d x %d grid: %.1f s, %.2f GB%n",
        side,
        side,
        median(results, Result::seconds),
        median(results, result -> result.measurement().peakGigabytes()));
    // Two different vertices of a square grid are on average 2/3 of its side apart.
    double average = results.get(0).figure("diameter.average_distance");
    atMost(
        "grid, relative error of the average distance", Math.abs(1.5 * average / side - 1), 0.05);
  }
}
