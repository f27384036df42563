package org.graphmine.formats.read;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.FileFaults;

/** The files of one graph, each with its layout. Making the plan reads only the top of each. */
public final class InputPlan implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long MIN_SPLIT_BYTES = 1 << 20;
  private static final long MAX_SPLIT_BYTES = 128 << 20;

  /** A guess that is only used to size things. */
  private static final int PACKING_RATIO = 4;

  private record Source(TextFile file, Layout layout) implements Serializable {}

  private final List<Source> sources;
  private final boolean undirected;
  private final boolean weighted;
  private final boolean timed;

  private InputPlan(List<Source> sources, ReadOptions options) {
    this.sources = sources;
    this.undirected = options.undirected() || statedUndirected(sources);
    this.weighted = options.weighted();
    this.timed = options.timed();
  }

  /**
   * Looks at the inputs.
   *
   * @throws BadInputException if one is missing or unreadable, or they hold no graph
   */
  public static InputPlan of(List<NamedLocation> inputs, ReadOptions options) {
    List<Source> sources = new ArrayList<>();
    for (NamedLocation input : inputs) {
      try {
        for (NamedLocation file : input.files()) {
          sources.add(sniff(file, options));
        }
      } catch (IOException e) {
        throw unreadable(input, e);
      }
    }
    InputPlan plan = new InputPlan(sources, options);
    if (plan.isEmpty()) {
      throw new BadInputException(
          inputs.stream().map(NamedLocation::label).collect(Collectors.joining(", "))
              + ": no edges found. Give a file with two ids on each line.");
    }
    return plan;
  }

  private static Source sniff(NamedLocation input, ReadOptions options) {
    try {
      TextFile file = TextFile.inspect(input.location(), input.label());
      try (Lines lines = file.allLines()) {
        try {
          Layout layout =
              switch (options.format().orElseGet(() -> formatByName(file))) {
                case EDGE_LIST -> EdgeList.sniff(lines, options);
                case ADJACENCY ->
                    new AdjacencyList(EdgeList.sniff(lines, new ReadOptions()).direction());
                case METIS -> Metis.sniff(lines);
              };
          return new Source(file, layout);
        } catch (MalformedLine e) {
          throw e.in(file, lines);
        }
      } catch (IOException e) {
        throw file.unreadable(e, 1);
      }
    } catch (IOException e) {
      throw unreadable(input, e);
    }
  }

  private static Format formatByName(TextFile file) {
    String name = file.location().name().toLowerCase(Locale.ROOT);
    if (name.matches(".*\\.(graph|metis)(\\.gz)?")) {
      return Format.METIS;
    }
    return name.matches(".*\\.adj(list)?(\\.gz)?") ? Format.ADJACENCY : Format.EDGE_LIST;
  }

  private static BadInputException unreadable(NamedLocation input, IOException fault) {
    return new BadInputException(
        input.label() + ": cannot be read: " + FileFaults.reason(fault) + ".", fault);
  }

  /** A file that was cut into parts has its header in the first, so one file speaks for all. */
  private static boolean statedUndirected(List<Source> sources) {
    Map<Direction, String> firstToState = new EnumMap<>(Direction.class);
    for (Source source : sources) {
      firstToState.putIfAbsent(source.layout.direction(), source.file.label());
    }
    String undirected = firstToState.get(Direction.UNDIRECTED);
    String directed = firstToState.get(Direction.DIRECTED);
    if (undirected != null && directed != null) {
      throw new BadInputException(
          "%s: says that the graph is undirected, and %s that it is directed. Add --undirected, or run them apart."
              .formatted(undirected, directed));
    }
    return undirected != null;
  }

  private boolean isEmpty() {
    for (Split split : splitsOf(Long.MAX_VALUE)) {
      try (EdgeCursor cursor = split.open()) {
        if (cursor.next()) {
          return false;
        }
      }
    }
    return true;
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
    return sources.stream().allMatch(source -> source.layout.isVertexByVertex());
  }

  /** Whether the vertices are 1 to n, each on the line of that number, as in a METIS file. */
  public boolean numbersVerticesFromOne() {
    return sources.stream().allMatch(source -> source.layout instanceof Metis);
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
      bytes += source.file.size() * (source.file.gzip() ? PACKING_RATIO : 1);
    }
    return bytes;
  }

  /** Cuts the input so that this many readers finish at about the same time. */
  public List<Split> splits(int readers) {
    long even = textBytes() / (8L * readers);
    return splitsOf(Math.min(MAX_SPLIT_BYTES, Math.max(MIN_SPLIT_BYTES, even)));
  }

  /** Cuts every file that allows it into stretches of this many bytes. */
  public List<Split> splitsOf(long bytes) {
    List<Split> splits = new ArrayList<>();
    for (Source source : sources) {
      long size = source.file.size();
      long step =
          source.file.isSplittable() && source.layout.isSplittable() ? Math.min(bytes, size) : size;
      for (long from = 0; from < size; from += step) {
        splits.add(
            new Split(
                splits.size(),
                source.file,
                source.layout,
                from,
                Math.min(size, from + step),
                undirected));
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
   */
  public void describe(
      ReadCounts read, long vertices, long arcs, OptionalLong edges, Summary summary) {
    summary.put("graph.vertices", vertices);
    edges.ifPresent(count -> summary.put("graph.edges", count));
    summary.put("graph.arcs", arcs);
    Set<String> formats = new LinkedHashSet<>();
    Set<String> notes = new LinkedHashSet<>();
    for (Source source : sources) {
      formats.add(source.layout.format());
      notes.addAll(source.layout.notes());
    }
    summary.put("input.files", sources.stream().map(source -> source.file.label()).toList());
    summary.put("input.format", String.join(" and ", formats));
    summary.put("input.direction", undirected ? "undirected" : "directed");
    summary.put("input.notes", List.copyOf(notes));
    boolean twice = sources.stream().allMatch(source -> source.layout.listsEdgesTwice());
    long arcsRead = twice ? (read.arcs() + read.loops()) / 2 : read.arcs();
    summary.put("input.arcs_read", arcsRead);
    summary.put("input.loops", read.loops());
    summary.put("input.repeats", arcsRead - (undirected ? arcs - edges.orElseThrow() : arcs));
  }
}
