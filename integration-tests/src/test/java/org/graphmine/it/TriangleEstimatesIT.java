package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.computations.triangles.Estimator;
import org.graphmine.computations.triangles.TriangleEstimate;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.Places;
import org.graphmine.engine.launch.Run;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangleEstimatesIT {
  private static final int SEEDS = 20;
  private static final List<TriangleEstimate> BY_HAND =
      List.of(
          TriangleEstimate.sparsify(0.3),
          TriangleEstimate.colorful(4),
          TriangleEstimate.wedges(300),
          TriangleEstimate.hybrid(0.5, 200));
  private static final List<TriangleEstimate> BY_ERROR =
      Arrays.stream(Estimator.values()).map(each -> TriangleEstimate.within(each, 0.15)).toList();
  private static final TestGraph SKEWED = TestGraph.menagerie().skewed("s", 1500, 30_000);

  @TempDir Path folder;

  private static long triangles(TestGraph graph) {
    return graph.triangles().values().stream().mapToLong(Long::longValue).sum() / 3;
  }

  /** For each analysis, what its repeats found. They all run in one job. */
  private List<List<Summary>> repeats(
      TestGraph graph, List<TriangleEstimate> analyses, int seeds, int workers) throws IOException {
    List<TriangleEstimate> all =
        IntStream.range(0, analyses.size() * seeds)
            .mapToObj(i -> analyses.get(i / seeds).repeat(i + 1))
            .toList();
    RunOptions options = new RunOptions().workers(workers);
    String file = graph.writeTo(folder.resolve("edges.txt")).toString();
    InputPlan input = InputPlan.of(List.of(Places.find(file, options)), new ReadOptions());
    try (Run run =
        new Run(
            Places.result(folder.resolve("out").toString(), true, options),
            options,
            progress -> {})) {
      Summary summary = run.analyse(input, all);
      return Lists.partition(
          all.stream().map(each -> summary.getSection(each.name())).toList(), seeds);
    }
  }

  private static void assertCoverage(List<Summary> estimates, long truth) {
    assertThat(estimates.stream().map(each -> each.getList("interval", Long.class)))
        .as(estimates.get(0).getString("method"))
        .filteredOn(interval -> interval.get(0) <= truth && truth <= interval.get(1))
        .hasSizeGreaterThanOrEqualTo(SEEDS * 9 / 10);
  }

  @Test
  void intervalsCoverTheCountAndEstimatesCentreOnIt() throws IOException {
    long truth = triangles(SKEWED);
    for (List<Summary> estimates : repeats(SKEWED, BY_HAND, SEEDS, 1)) {
      assertCoverage(estimates, truth);
      assertThat(estimates.stream().mapToLong(each -> each.getLong("count")).sum())
          .isCloseTo(SEEDS * truth, withinPercentage(15));
    }
  }

  @Test
  void intervalsCoverTrianglesThatAllShareOneEdge() throws IOException {
    int pages = 5000;
    TestGraph book = TestGraph.directed().arcs("a b");
    IntStream.range(0, pages).forEach(page -> book.arcs("a " + page, page + " b"));
    repeats(book, BY_HAND, SEEDS, 1).forEach(estimates -> assertCoverage(estimates, pages));
  }

  @Test
  void doublingEndsAtTheExactCountOfATriangleFreeGraph() throws IOException {
    TestGraph bipartite = TestGraph.directed();
    IntStream.range(0, 3600).forEach(pair -> bipartite.arcs("l" + pair / 60 + " r" + pair % 60));
    for (List<Summary> estimates : repeats(bipartite, BY_ERROR, 1, 1)) {
      assertThat(estimates.get(0).getList("interval", Long.class)).containsExactly(0L, 0L);
    }
  }

  @Test
  void doublingReachesTheErrorAlikeOnAnyNumberOfWorkers() throws IOException {
    List<List<Summary>> alone = repeats(SKEWED, BY_ERROR, 1, 1);
    assertThat(repeats(SKEWED, BY_ERROR, 1, 2)).hasToString(alone.toString());
    for (List<Summary> estimates : alone) {
      long count = estimates.get(0).getLong("count");
      assertThat(estimates.get(0).getList("interval", Long.class))
          .allSatisfy(end -> assertThat(end).isCloseTo(count, withinPercentage(15.1)));
    }
  }

  @Test
  void droppingEdgesWhileLoadingKeepsTheVerticesAndTheEstimate() throws IOException {
    SKEWED.writeTo(folder.resolve("edges.txt"));
    String arguments = " edges.txt --method sparsify --keep 0.3";
    Graphmine.Result thinned =
        Graphmine.in(folder).result("triangles" + arguments + " --workers 2");
    Graphmine.Result whole = Graphmine.in(folder).result("analyze" + arguments);

    int edges = SKEWED.simple().edgeSet().size();
    assertThat(whole.count("graph.edges")).isEqualTo(edges);
    assertThat(thinned.real("graph.edges_kept")).isCloseTo(0.3 * edges, withinPercentage(5));
    assertThat(thinned.count("graph.vertices")).isEqualTo(SKEWED.simple().vertexSet().size());
    assertThat(thinned.column("triangles_estimate")).isEqualTo(whole.column("triangles_estimate"));
    assertThat(thinned.count("triangles.count")).isEqualTo(whole.count("triangles.count"));
    assertThat(thinned.at("graph").has("edges")).isFalse();
    assertThat(thinned.at("input").has("repeats")).isFalse();
    assertThat(thinned.at("triangles").has("transitivity")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "--keep 0.5, choose one with --method",
    "--method wedges --keep 0.5, --keep is for",
    "--method hybrid --keep 0.5, needs --samples too",
    "--method sparsify --keep 0.5 --error 0.1, not both",
    "--method sparsify --keep 0, above 0"
  })
  void optionsThatDoNotFitAreRefused(String options, String message) throws IOException {
    Files.writeString(folder.resolve("edges.txt"), "1 2\n");
    Graphmine.Exit exit = Graphmine.in(folder).run("triangles edges.txt " + options);
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(message);
  }
}
