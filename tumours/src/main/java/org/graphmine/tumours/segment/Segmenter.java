package org.graphmine.tumours.segment;

import static com.google.common.base.Preconditions.checkArgument;
import static org.graphmine.formats.read.text.MalformedLineException.quote;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.BadInputException;
import org.graphmine.tumours.analysis.TumourAnalysis;
import org.graphmine.tumours.segment.ProbeTable.SampleColumn;

/**
 * Cuts copy-number profiles into segments by penalised least squares, exactly, and calls gains and
 * losses. The model is that of CGHtrimmer (Tsourakakis's thesis); the search is {@link Fpop}.
 */
public final class Segmenter {
  private final SegmentOptions options;
  private final ThreadPool pool;
  private final Map<String, String> fileOfSample = new HashMap<>();
  private final List<SampleFit.Finished> finished = new ArrayList<>();

  private Segmenter(SegmentOptions options, ThreadPool pool) {
    this.options = options;
    this.pool = pool;
  }

  /**
   * Segments every sample of some probe tables and {@code .cnr} files.
   *
   * @throws BadInputException for a file that cannot be read as either
   */
  public static SegmentResult segment(List<Path> files, SegmentOptions options) {
    return segment(files, options, Runtime.getRuntime().availableProcessors(), progress -> {});
  }

  static SegmentResult segment(
      List<Path> files, SegmentOptions options, int threads, Consumer<Progress> progress) {
    checkArgument(!files.isEmpty(), "there must be a file to segment");
    try (ThreadPool pool = new ThreadPool(threads)) {
      Segmenter segmenter = new Segmenter(options, pool);
      // Only one file for each thread is in memory at a time.
      for (List<Path> batch : Lists.partition(files, threads)) {
        String name = batch.get(0).toString();
        progress.accept(new Progress(segmenter.finished.isEmpty() ? "load" : "segment", name));
        List<ProbeTable> tables = segmenter.inParallel(batch, ProbeTableReader::read);
        progress.accept(new Progress("segment", name));
        segmenter.add(tables);
      }
      return new SegmentResult(options, segmenter.finished);
    }
  }

  /** The same work, for {@code Tumours.save}. */
  public static TumourAnalysis analysis(List<Path> files, SegmentOptions options) {
    return (seed, progress) ->
        segment(files, options, Runtime.getRuntime().availableProcessors(), progress);
  }

  /**
   * The cuts of one sequence that minimise Σ w (y − weighted mean of its segment)² + penalty ×
   * segments. Nothing is dropped or clipped.
   *
   * @return for each segment in order, the index after its last value
   */
  public static int[] segmentEnds(double[] values, double[] weights, double penalty) {
    checkArgument(values.length == weights.length, "each value needs one weight");
    checkArgument(Arrays.stream(values).allMatch(Double::isFinite), "values must be finite");
    checkArgument(
        Arrays.stream(weights).allMatch(weight -> weight > 0 && Double.isFinite(weight)),
        "weights must be finite and above 0");
    checkArgument(penalty > 0 && Double.isFinite(penalty), "penalty must be finite and above 0");
    return values.length == 0 ? new int[0] : Fpop.segmentEnds(values, weights, penalty);
  }

  private void add(List<ProbeTable> tables) {
    List<Supplier<SampleFit>> samples = new ArrayList<>();
    for (ProbeTable table : tables) {
      for (SampleColumn sample : table.samples()) {
        checkNew(sample.name(), table);
        samples.add(() -> new SampleFit(table, sample, options));
      }
    }
    // A fit holds copies of its sample's probes, so a wide table is taken a few samples at a time.
    for (List<Supplier<SampleFit>> batch : Lists.partition(samples, 2 * pool.size())) {
      List<SampleFit> fits = inParallel(batch, Supplier::get);
      List<Runnable> chromosomes = new ArrayList<>();
      for (SampleFit fit : fits) {
        IntStream.range(0, fit.chromosomeCount())
            .forEach(chromosome -> chromosomes.add(() -> fit.fitChromosome(chromosome)));
      }
      pool.run(chromosomes.size(), task -> chromosomes.get(task).run());
      finished.addAll(inParallel(fits, SampleFit::finish));
    }
  }

  private void checkNew(String sample, ProbeTable table) {
    String earlier = fileOfSample.putIfAbsent(sample, table.file());
    if (earlier != null) {
      throw BadInputException.at(
          table.file(),
          table.headerLine(),
          "the sample %s is repeated: it is also in %s. Rename one, or leave it out."
              .formatted(quote(sample), earlier));
    }
  }

  private <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    pool.run(items.size(), item -> results.set(item, work.apply(items.get(item))));
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }
}
