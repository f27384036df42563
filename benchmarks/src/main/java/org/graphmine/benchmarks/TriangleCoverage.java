package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.api.Graphmine;
import org.graphmine.computations.triangles.Estimator;
import org.graphmine.computations.triangles.TriangleEstimate;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.formats.result.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "TriangleCoverage",
    description =
        "How often the interval of each triangle estimator holds the exact count, on the given"
            + " graphs and on one whose triangles all share an edge.")
final class TriangleCoverage extends Benchmark {
  private static final int PAGES = 20_000;

  @Parameters(paramLabel = "GRAPH", description = "Graph files.")
  List<Path> graphs = new ArrayList<>();

  @Option(names = "--seeds", description = "Default: ${DEFAULT-VALUE}.")
  int seeds = 100;

  @Option(
      names = "--error",
      description = "Double up to this error, instead of taking samples of a fixed size.")
  @Nullable Double error;

  public static void main(String[] args) {
    new TriangleCoverage().launch(args);
  }

  @Override
  void measure() throws IOException {
    System.out.println("| graph | method | covered, % | mean half-width, % | ended exact, % |");
    System.out.println("| --- | --- | --- | --- | --- |");
    double least = 1;
    for (Path graph : graphs) {
      least = Math.min(least, rows(graph));
    }
    least = Math.min(least, rows(sharedEdge()));
    System.out.println();
    atLeast("lowest coverage", least, 0.9);
  }

  private TriangleEstimate analysis(Estimator estimator) {
    if (error != null) {
      return TriangleEstimate.within(estimator, error);
    }
    return switch (estimator) {
      case SPARSIFY -> TriangleEstimate.sparsify(0.1);
      case COLORFUL -> TriangleEstimate.colorful(10);
      case WEDGES -> TriangleEstimate.wedges(2000);
      case HYBRID -> TriangleEstimate.hybrid(0.25, 2000);
    };
  }

  /** Runs all seeds of all estimators as one job, and returns the lowest coverage. */
  private double rows(Path graph) throws IOException {
    BlockAnalysis[] trials =
        Arrays.stream(Estimator.values())
            .flatMap(estimator -> repeats(estimator).stream())
            .toArray(BlockAnalysis[]::new);
    Summary summary =
        Graphmine.graph(graph.toString())
            .overwriting()
            .run(DATA.resolve("triangle-coverage").toString(), new Triangles(), trials)
            .summary();
    double least = 1;
    for (Estimator estimator : Estimator.values()) {
      List<Summary> estimates =
          repeats(estimator).stream().map(repeat -> summary.getSection(repeat.name())).toList();
      least = Math.min(least, row(graph, estimator, estimates, summary.getLong("triangles.count")));
    }
    return least;
  }

  private List<TriangleEstimate> repeats(Estimator estimator) {
    int before = List.of(Estimator.values()).indexOf(estimator) * seeds;
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(seed -> analysis(estimator).repeat(before + seed))
        .toList();
  }

  private double row(Path graph, Estimator estimator, List<Summary> estimates, long truth) {
    double covered = 0;
    double width = 0;
    double exact = 0;
    for (Summary estimate : estimates) {
      List<Long> interval = estimate.getList("interval", Long.class);
      covered += interval.get(0) <= truth && truth <= interval.get(1) ? 1 : 0;
      width += interval.get(1) - interval.get(0);
      exact += estimate.getBoolean("exact") ? 1 : 0;
    }
    System.out.printf(
        "| %s | %s | %.0f | %.1f | %.0f |%n",
        graph.getFileName(),
        estimator.label(),
        100 * covered / seeds,
        50 * width / seeds / truth,
        100 * exact / seeds);
    return covered / seeds;
  }

  /** A book: the edge 0-1 is its spine, and every other vertex makes a page with it. */
  private static Path sharedEdge() throws IOException {
    List<String> lines = new ArrayList<>(List.of("0 1"));
    for (int page = 2; page < PAGES + 2; page++) {
      lines.addAll(List.of("0 " + page, "1 " + page));
    }
    return Files.write(DATA.resolve("shared-edge.txt"), lines);
  }
}
