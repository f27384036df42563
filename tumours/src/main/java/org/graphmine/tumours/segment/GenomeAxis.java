package org.graphmine.tumours.segment;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphmine.report.content.TrackPlot.Range;

/**
 * The chromosomes as the plots show them: numbers, X, Y and then the rest, each from its first
 * probe to its last. "chr7" in one input and "7" in another are drawn as one.
 */
final class GenomeAxis {
  private final List<Range> ranges;
  private final Map<String, Integer> indexes = new HashMap<>();

  GenomeAxis(List<Range> ranges) {
    this.ranges = ranges;
    for (int index = 0; index < ranges.size(); index++) {
      indexes.put(ranges.get(index).name(), index);
    }
  }

  static GenomeAxis covering(List<Genome> genomes) {
    Map<String, Range> ranges = new LinkedHashMap<>();
    for (Genome genome : genomes) {
      for (Segment segment : genome.segments()) {
        String name = shortName(segment.chromosome());
        Range range = new Range(name, (double) segment.start(), (double) segment.end());
        ranges.merge(name, range, GenomeAxis::union);
      }
    }
    Comparator<Range> order = Comparator.comparingInt(range -> rank(range.name()));
    return new GenomeAxis(ranges.values().stream().sorted(order).toList());
  }

  List<Range> ranges() {
    return ranges;
  }

  String nameAt(int index) {
    return ranges.get(index).name();
  }

  int indexOf(String chromosome) {
    Integer index = indexes.get(chromosome);
    return index != null ? index : Objects.requireNonNull(indexes.get(shortName(chromosome)));
  }

  private static Range union(Range a, Range b) {
    return new Range(a.name(), Math.min(a.start(), b.start()), Math.max(a.end(), b.end()));
  }

  private static String shortName(String name) {
    return name.length() > 3 && name.regionMatches(true, 0, "chr", 0, 3) ? name.substring(3) : name;
  }

  private static int rank(String name) {
    return switch (name) {
      case "X", "x" -> 1000;
      case "Y", "y" -> 1001;
      default -> name.matches("[0-9]{1,3}") ? Integer.parseInt(name) : 1002;
    };
  }
}
