package org.graphmine.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.graphmine.computations.components.ComponentResult;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.neighbourhood.DiameterResult;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.pagerank.PageRankResult;
import org.graphmine.computations.triangles.TriangleEstimateResult;
import org.graphmine.computations.triangles.TriangleResult;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.Task;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.engine.run.PathResolver;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.GraphStatistics;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.StoredResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;
import org.graphmine.report.ExtraSections;
import org.graphmine.report.Report;
import org.graphmine.report.SummaryText;
import org.jspecify.annotations.Nullable;

/**
 * All that one run has computed, in memory or in a result folder. {@link #get} gives each task's
 * record. The values of the vertices are read when they are first asked for.
 */
public final class Result {
  /** The main statistics of {@code PageRank}. {@link PageRankResult} has all of them. */
  public record PageRankFigures(boolean converged, long iterations) {}

  /** The main statistics of {@code Components}; the largest is given in vertices. */
  public record ComponentFigures(long count, long largest) {}

  /** The main statistics of {@code Diameter}. */
  public record DiameterFigures(double effective, double averageDistance) {}

  /**
   * The main statistics of a count or an estimate of triangles. The transitivity is NaN if only a
   * sample of the edges was loaded.
   */
  public record TriangleFigures(long count, double transitivity) {}

  private final ResultView view;
  private final @Nullable String folder;
  private final ExtraSections extra;

  Result(ResultView view, @Nullable String folder) {
    this(view, folder, ExtraSections.NONE);
  }

  private Result(ResultView view, @Nullable String folder, ExtraSections extra) {
    this.extra = extra;
    this.view = view;
    this.folder = folder;
  }

  /**
   * Opens a stored result.
   *
   * @throws BadInputException if the folder is none
   */
  public static Result open(Path folder) {
    return open(LocalFile.of(folder), folder.toString());
  }

  /**
   * Opens a stored result by a path that may have a scheme, such as {@code hdfs://}, if the options
   * name a cluster.
   *
   * @throws BadInputException if the folder is none
   */
  public static Result open(String folder, RunOptions options) {
    return open(PathResolver.find(folder, options).location(), folder);
  }

  private static Result open(Location folder, String label) {
    return new Result(ResultView.inFolder(StoredResult.summary(folder, label), folder), label);
  }

  /**
   * The record of a task. Only the kind of task matters here, not its options.
   *
   * @throws NoSuchElementException if the run did not include it
   */
  public <R> R get(Task<R> task) {
    return required(task.findResult(view), task.getClass().getSimpleName());
  }

  private static <R> R required(Optional<R> found, String what) {
    return found.orElseThrow(() -> new NoSuchElementException("the result has no " + what));
  }

  /** The same result, whose text and page also show another module's sections. Internal. */
  public Result with(ExtraSections sections) {
    return new Result(view, folder, sections);
  }

  /** The size of the graph. */
  public GraphStatistics graph() {
    return required(GraphStatistics.find(summary()), "graph");
  }

  /** What the input held, and what was guessed about it. */
  public InputStatistics input() {
    return required(InputStatistics.find(summary()), "input");
  }

  /** Where the run took place, and how long it took. */
  public RunStatistics run() {
    return RunStatistics.of(summary());
  }

  /** The result's folder, if it has one on this machine. */
  public Optional<Path> localFolder() {
    return Optional.ofNullable(folder).flatMap(PathResolver::onThisMachine);
  }

  /** The short summary that the command prints. */
  public String toText() {
    return SummaryText.of(view, extra, folder);
  }

  /** Writes the page of plots, in place of any file at that path. */
  public void writeReport(Path page) throws IOException {
    write(List.of(Report.Subject.alone(view, extra)), page);
  }

  /** Writes one page that overlays the plots of several results, each under its label. */
  public static void writeReport(Map<String, Result> results, Path page) throws IOException {
    write(
        results.entrySet().stream()
            .map(
                each ->
                    new Report.Subject(each.getKey(), each.getValue().view, each.getValue().extra))
            .toList(),
        page);
  }

  private static void write(List<Report.Subject> subjects, Path page) throws IOException {
    LocalFile draft = LocalFile.of(page.resolveSibling(".graphmine-" + UUID.randomUUID()));
    try {
      Report.write(subjects, draft);
      draft.moveTo(LocalFile.of(page));
    } finally {
      draft.delete();
    }
  }

  /** Everything that {@code summary.json} holds, by its keys. */
  public Summary summary() {
    return view.summary();
  }

  public long vertices() {
    return graph().vertices();
  }

  public PageRankFigures pageRank() {
    PageRankResult ranks = get(new PageRank());
    return new PageRankFigures(ranks.converged(), ranks.iterations());
  }

  public ComponentFigures components() {
    ComponentResult components = get(new Components());
    return new ComponentFigures(components.count(), components.largest());
  }

  public DiameterFigures diameter() {
    DiameterResult distances = get(new Diameter());
    return new DiameterFigures(distances.effective(), distances.averageDistance());
  }

  public TriangleFigures triangles() {
    return TriangleEstimateResult.find(view)
        .map(
            estimate ->
                new TriangleFigures(estimate.count(), estimate.transitivity().orElse(Double.NaN)))
        .orElseGet(
            () -> {
              TriangleResult exact = get(new Triangles());
              return new TriangleFigures(exact.count(), exact.transitivity());
            });
  }

  /** A column of real numbers, by vertex. */
  public Map<String, Double> reals(String column) throws IOException {
    return column(column, Double::valueOf);
  }

  /** A column of whole numbers, by vertex. */
  public Map<String, Long> counts(String column) throws IOException {
    return column(column, Long::valueOf);
  }

  /** Any column as text, by vertex. */
  public Map<String, String> texts(String column) throws IOException {
    return column(column, cell -> cell);
  }

  /** Hands over each vertex with its cell of a column, without holding them all. */
  public void forEach(String column, BiConsumer<String, String> action) throws IOException {
    try {
      view.forEachRow(
          PendingResult.VERTICES,
          List.of(ResultTable.VERTEX, column),
          cells -> action.accept(cells.get(0), cells.get(1)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private <T> Map<String, T> column(String name, Function<String, T> parser) throws IOException {
    Map<String, T> cells = new LinkedHashMap<>();
    forEach(name, (vertex, cell) -> cells.put(vertex, parser.apply(cell)));
    return cells;
  }
}
