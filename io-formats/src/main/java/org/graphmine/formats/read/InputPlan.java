package org.graphmine.formats.read;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.result.GraphStatistics;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.NamedLocation;

/** The files of one graph, each with its layout. Making the plan reads only the top of each. */
public final class InputPlan implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long MIN_SPLIT_BYTES = 1 << 20;
  private static final long MAX_SPLIT_BYTES = 128 << 20;

  private final List<Source> sources;
  private final List<String> notes;
  private final boolean undirected;
  private final boolean weighted;
  private final boolean timed;

  InputPlan(
      List<Source> sources, List<String> notes, boolean statedUndirected, ReadOptions options) {
    this.sources = sources;
    this.notes = notes;
    this.undirected = options.undirected() || statedUndirected;
    this.weighted = options.weighted();
    this.timed = options.timed();
  }

  /**
   * Looks at the inputs.
   *
   * @throws BadInputException if one is missing or unreadable, or they hold no graph
   */
  public static InputPlan of(List<NamedLocation> inputs, ReadOptions options) {
    return of(inputs, List.of(), options);
  }

  /** The same, with files that list vertices, one on each line, whether or not they have edges. */
  public static InputPlan of(
      List<NamedLocation> inputs, List<NamedLocation> vertices, ReadOptions options) {
    Sources found = new Sources(inputs, vertices, options);
    InputPlan plan = new InputPlan(found.all(), found.notes(), found.statedUndirected(), options);
    if (found.ofEdges().stream().allMatch(InputPlan::isEmpty)) {
      throw new BadInputException(
          inputs.stream().map(NamedLocation::label).collect(Collectors.joining(", "))
              + ": no edges found. Give a file with two ids on each line.");
    }
    return plan;
  }

  private static boolean isEmpty(Source source) {
    try (EdgeCursor cursor = new EdgeCursor(source, 0, source.file().size(), true)) {
      return !cursor.next();
    }
  }

  public boolean undirected() {
    return undirected;
  }

  /** Whether each arc has a {@link EdgeCursor#weight} of its own. */
  public boolean weighted() {
    return weighted;
  }

  /** Whether each arc has a {@link EdgeCursor#time}. */
  public boolean timed() {
    return timed;
  }

  /** Whether the arcs of each vertex stand together, as in an adjacency list. */
  public boolean isVertexByVertex() {
    return sources.stream().allMatch(source -> source.layout().isVertexByVertex());
  }

  /** Whether the vertices are 1 to n, each on the line of that number, as in a METIS file. */
  public boolean numbersVerticesFromOne() {
    return sources.stream().allMatch(source -> source.layout() instanceof Metis);
  }

  /** Reads the whole input in order on this thread, showing the cursor at each record. */
  public ReadCounts forEachRecord(Consumer<EdgeCursor> action) {
    ReadCounts counts = ReadCounts.NOTHING;
    for (Split split : splitsOf(Long.MAX_VALUE)) {
      try (EdgeCursor cursor = split.open()) {
        while (cursor.next()) {
          action.accept(cursor);
        }
        counts = counts.plus(cursor.counts());
      }
    }
    return counts;
  }

  /** About how much text there is, unpacked. */
  public long textBytes() {
    long bytes = 0;
    for (Source source : sources) {
      bytes += source.file().textBytes();
    }
    return bytes;
  }

  /** Cuts the input so that this many readers finish at about the same time. */
  public List<Split> splits(int readers) {
    return splitsOf(evenBytes(readers));
  }

  /**
   * The same for a job that never calls {@link #describe}: a file whose header counts its edges
   * stays whole, so that its reader checks the count.
   */
  public List<Split> selfCheckingSplits(int readers) {
    return cut(evenBytes(readers), source -> !source.layout().countsEntries());
  }

  private long evenBytes(int readers) {
    return Math.min(MAX_SPLIT_BYTES, Math.max(MIN_SPLIT_BYTES, textBytes() / (8L * readers)));
  }

  /** Cuts every file that allows it into stretches of this many bytes. */
  public List<Split> splitsOf(long bytes) {
    return cut(bytes, source -> true);
  }

  private List<Split> cut(long bytes, Predicate<Source> allowed) {
    List<Split> splits = new ArrayList<>();
    for (Source source : sources) {
      long size = source.file().size();
      long step =
          source.file().isSplittable() && source.layout().isSplittable() && allowed.test(source)
              ? Math.min(bytes, size)
              : size;
      for (long from = 0; from < size; from += step) {
        splits.add(new Split(splits.size(), source, from, Math.min(size, from + step), undirected));
      }
    }
    return splits;
  }

  /**
   * Records {@code graph}, and under {@code input} what was found and guessed.
   *
   * @param arcs distinct arcs: a loop is one, and any other undirected edge two
   * @param edges distinct pairs without loops; they must have been counted if the graph is
   *     undirected
   * @throws BadInputException if what was read contradicts a header
   */
  public void describe(
      ReadCounts read, long vertices, long arcs, OptionalLong edges, Summary summary) {
    new GraphStatistics(vertices, edges, OptionalLong.of(arcs), OptionalLong.empty())
        .writeTo(summary);
    Set<String> formats = new LinkedHashSet<>();
    Set<String> remarks = new LinkedHashSet<>(notes);
    for (Source source : sources) {
      if (!source.layout().format().equals(VertexList.FORMAT)) {
        formats.add(source.layout().format());
      }
      remarks.addAll(source.layout().notes());
      remarks.addAll(source.review(read.of(source)));
    }

    boolean twice =
        sources.stream()
            .allMatch(
                source ->
                    source.layout().listsEdgesTwice()
                        || source.layout().format().equals(VertexList.FORMAT));
    long arcsRead = twice ? (read.arcs() + read.loops()) / 2 : read.arcs();
    long repeats = Math.max(0, arcsRead - (undirected ? arcs - edges.orElseThrow() : arcs));
    new InputStatistics(
            sources.stream().map(source -> source.file().label()).toList(),
            String.join(" and ", formats),
            !undirected,
            List.copyOf(remarks),
            arcsRead,
            read.loops(),
            OptionalLong.of(repeats),
            read.skipped())
        .writeTo(summary);
  }
}
