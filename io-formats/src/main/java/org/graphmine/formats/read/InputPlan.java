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
import org.graphmine.formats.read.binary.BinaryTable;
import org.graphmine.formats.read.linebased.MetisLayout;
import org.graphmine.formats.read.table.TableLayout;
import org.graphmine.formats.read.table.VertexListDetector;
import org.graphmine.formats.result.GraphStatistics;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.NamedLocation;
import org.jspecify.annotations.Nullable;

/**
 * The files of one graph, each with its layout. Planning reads only the first lines of each file,
 * except in the formats that are parsed whole.
 */
public final class InputPlan implements Serializable {
  private static final long serialVersionUID = 1;

  /** More would share the work more evenly, but each split sends its names anew. */
  private static final long SPLITS_PER_READER = 3;

  private static final long MIN_SPLIT_BYTES = 1 << 20;
  private static final long MAX_SPLIT_BYTES = 128 << 20;

  private final List<InputFile> files;
  private final List<String> notes;
  private final boolean undirected;
  private final boolean weighted;
  private final boolean timed;

  /** When each file was last modified. Another JVM may read an uploaded copy, and has no times. */
  private final transient long @Nullable [] modifiedMillis;

  InputPlan(
      List<InputFile> files, List<String> notes, boolean declaredUndirected, ReadOptions options) {
    this.files = files;
    this.notes = notes;
    this.undirected = options.undirected() || declaredUndirected;
    this.weighted = options.weighted();
    this.timed = options.timed();
    this.modifiedMillis = files.stream().mapToLong(InputFile::modifiedMillis).toArray();
  }

  /**
   * Finds the input files and detects the format of each.
   *
   * @throws BadInputException if one is missing or unreadable, or they contain no graph
   */
  public static InputPlan of(List<NamedLocation> inputs, ReadOptions options) {
    return of(inputs, List.of(), options);
  }

  /** The same, with files that list vertices, one on each line, whether or not they have edges. */
  public static InputPlan of(
      List<NamedLocation> inputs, List<NamedLocation> vertices, ReadOptions options) {
    InputScanner scanner = new InputScanner(inputs, vertices, options);
    InputPlan plan =
        new InputPlan(scanner.all(), scanner.notes(), scanner.declaredUndirected(), options);
    if (scanner.edgeFiles().stream().map(Split::whole).allMatch(Split::isEmpty)) {
      throw new BadInputException(
          inputs.stream().map(NamedLocation::label).collect(Collectors.joining(", "))
              + ": no edges found. Give a file with two ids on each line, or add --no-comments if"
              + " its names start with # or %.");
    }
    return plan;
  }

  /**
   * Checks that each file has the size and the modification time that it had when it was planned.
   *
   * @throws BadInputException if one has changed, or is gone
   */
  public void checkUnchanged() {
    for (int file = 0; file < files.size(); file++) {
      InputFile input = files.get(file);
      input.checkSize();
      if (modifiedMillis != null && input.modifiedMillis() != modifiedMillis[file]) {
        throw input.changed("was modified");
      }
    }
  }

  public boolean undirected() {
    return undirected;
  }

  /** Whether each arc has a {@link EdgeCursor#weight} of its own. */
  public boolean weighted() {
    return weighted;
  }

  /** Whether some file has weights, and they are not read. */
  public boolean hasUnusedWeights() {
    return !weighted && files.stream().anyMatch(input -> input.layout().hasWeights());
  }

  /** Whether each arc has a {@link EdgeCursor#time}. */
  public boolean timed() {
    return timed;
  }

  /** Whether the arcs of each vertex are consecutive, as in an adjacency list. */
  public boolean isVertexByVertex() {
    return files.stream().allMatch(input -> input.layout().isVertexByVertex());
  }

  /** Whether the vertices are 1 to n, each on the line of that number, as in a METIS file. */
  public boolean numbersVerticesFromOne() {
    return files.stream().allMatch(input -> input.layout() instanceof MetisLayout);
  }

  /** Reads the whole input in order on this thread, and calls the action at each record. */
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

  /** The estimated size of the text, after decompression. */
  public long textBytes() {
    long bytes = 0;
    for (InputFile input : files) {
      bytes += input.file().textBytes();
    }
    return bytes;
  }

  /** Splits the input so that this many readers finish at about the same time. */
  public List<Split> splits(int readers) {
    return balancedSplits(readers, input -> true);
  }

  /**
   * The same for a job that never calls {@link #describe}: a file whose header counts its edges
   * stays whole, so that its reader checks the count.
   */
  public List<Split> selfCheckingSplits(int readers) {
    return balancedSplits(readers, input -> !input.layout().checksEntryCount());
  }

  private List<Split> balancedSplits(int readers, Predicate<InputFile> maySplit) {
    long bytes =
        Math.min(
            MAX_SPLIT_BYTES,
            Math.max(MIN_SPLIT_BYTES, textBytes() / (SPLITS_PER_READER * readers)));
    return Split.join(divide(bytes, maySplit), bytes, undirected);
  }

  /** Divides every splittable file into splits of this many bytes, and joins no files. */
  public List<Split> splitsOf(long bytes) {
    return Split.join(divide(bytes, input -> true), 0, undirected);
  }

  private List<FileRange> divide(long bytes, Predicate<InputFile> maySplit) {
    List<FileRange> ranges = new ArrayList<>();
    for (InputFile input : files) {
      long size = input.file().size();
      BinaryTable table = input.file().table();
      if (table != null && input.layout() instanceof TableLayout && maySplit.test(input)) {
        divideTable(input, table, bytes, ranges);
        continue;
      }
      long step =
          input.file().isSplittable() && input.layout().isSplittable() && maySplit.test(input)
              ? Math.min(bytes, size)
              : size;
      for (long from = 0; from < size; from += step) {
        ranges.add(new FileRange(input, from, Math.min(size, from + step)));
      }
    }
    return ranges;
  }

  /** Joins row groups until they make about this many bytes of text. */
  private static void divideTable(
      InputFile input, BinaryTable table, long bytes, List<FileRange> ranges) {
    long size = input.file().size();
    double textPerByte = table.textBytes() / (double) size;
    long from = 0;
    for (long offset : table.splitOffsets()) {
      if ((offset - from) * textPerByte >= (double) bytes) {
        ranges.add(new FileRange(input, from, offset));
        from = offset;
      }
    }
    ranges.add(new FileRange(input, from, size));
  }

  /** The format's name in the summary, where a binary table is not called CSV. */
  private static String formatName(InputFile input) {
    String layout = input.layout().format();
    if (input.file().table() == null) {
      return layout;
    }
    String container = input.file().hasSchema() ? "Parquet" : "xlsx";
    if (!layout.startsWith("CSV")) {
      return layout + " in " + container;
    }
    return input.file().hasSchema() ? container : layout.replace("CSV", container);
  }

  /**
   * Writes the summary's {@code graph} section, and its {@code input} section with what was read
   * and detected.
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
    Set<String> allNotes = new LinkedHashSet<>(notes);
    for (InputFile input : files) {
      if (!input.layout().format().equals(VertexListDetector.FORMAT) && input.file().size() > 0) {
        formats.add(formatName(input));
      }
      allNotes.addAll(input.layout().notes());
      allNotes.addAll(input.validate(read.of(input)));
    }
    allNotes.addAll(SpellingCheck.notes(files, read.spellings()));

    boolean listedTwice =
        files.stream()
            .allMatch(
                input ->
                    input.layout().listsEdgesTwice()
                        || input.layout().format().equals(VertexListDetector.FORMAT));
    long arcsRead = listedTwice ? (read.arcs() + read.loops()) / 2 : read.arcs();
    long repeats = Math.max(0, arcsRead - (undirected ? arcs - edges.orElseThrow() : arcs));
    new InputStatistics(
            files.stream().map(input -> input.file().label()).toList(),
            String.join(" and ", formats),
            !undirected,
            List.copyOf(allNotes),
            arcsRead,
            read.loops(),
            OptionalLong.of(repeats),
            read.skipped())
        .writeTo(summary);
  }
}
