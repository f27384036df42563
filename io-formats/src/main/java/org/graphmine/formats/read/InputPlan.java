package org.graphmine.formats.read;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphmine.formats.BadInputException;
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

  private InputPlan(List<Source> sources, boolean undirected) {
    this.sources = sources;
    this.undirected = undirected;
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
          sources.add(sniff(file));
        }
      } catch (IOException e) {
        throw unreadable(input, e);
      }
    }
    InputPlan plan = new InputPlan(sources, options.undirected() || statedUndirected(sources));
    if (plan.isEmpty()) {
      throw new BadInputException(
          inputs.stream().map(NamedLocation::label).collect(Collectors.joining(", "))
              + ": no edges found. Give a file with two ids on each line.");
    }
    return plan;
  }

  private static Source sniff(NamedLocation input) {
    try {
      TextFile file = TextFile.inspect(input.location(), input.label());
      try (Lines lines = file.allLines()) {
        try {
          return new Source(file, EdgeList.sniff(lines));
        } catch (MalformedLine e) {
          throw BadInputException.at(file.label(), lines.number(), String.valueOf(e.getMessage()));
        }
      } catch (IOException e) {
        throw file.unreadable(e, 1);
      }
    } catch (IOException e) {
      throw unreadable(input, e);
    }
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
      long step = source.file.isSplittable() ? Math.min(bytes, size) : size;
      for (long from = 0; from < size; from += step) {
        splits.add(
            new Split(
                splits.size(), source.file, source.layout, from, Math.min(size, from + step)));
      }
    }
    return splits;
  }

  /** Records under {@code input} what was found and guessed. */
  public void describe(Summary summary) {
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
  }
}
