package org.graphmine.partitioners;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;

/**
 * How good a partition is. It is fed vertex by vertex, so one class serves a graph in memory, a
 * file that is streamed, and the blocks of a Giraph job.
 */
public final class Quality implements Mergeable<Quality> {
  /**
   * Beyond this many parts, the edges between them are counted by groups of neighbouring numbers.
   */
  private static final int MAX_GROUPS = 64;

  private static final long serialVersionUID = 1;

  private final int parts;
  private final int groups;
  private final long[] vertices;
  private final long[] degrees;
  private final long[] endsBetweenGroups;
  private long cutEnds;
  private long volume;

  /** For each part, the number of the last vertex that had a neighbour in it. */
  private final long[] lastMetBy;

  private long seen;

  public Quality(int parts) {
    this.parts = parts;
    this.groups = Math.min(parts, MAX_GROUPS);
    this.vertices = new long[parts];
    this.degrees = new long[parts];
    this.endsBetweenGroups = new long[groups * groups];
    this.lastMetBy = new long[parts];
  }

  public static Quality of(SimpleGraph graph, int[] partOf, int parts) {
    Quality quality = new Quality(parts);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      quality.add(
          vertex, graph.neighbours(), graph.starts()[vertex], graph.starts()[vertex + 1], partOf);
    }
    return quality;
  }

  /** Counts a vertex, whose distinct neighbours are {@code neighbours[from, to)}. */
  public void add(int vertex, int[] neighbours, int from, int to, int[] partOf) {
    int part = partOf[vertex];
    vertices[part]++;
    degrees[part] += to - from;
    lastMetBy[part] = ++seen;
    int row = group(part) * groups;
    for (int at = from; at < to; at++) {
      int other = partOf[neighbours[at]];
      endsBetweenGroups[row + group(other)]++;
      cutEnds += other == part ? 0 : 1;
      volume += lastMetBy[other] == seen ? 0 : 1;
      lastMetBy[other] = seen;
    }
  }

  private int group(int part) {
    return groups == parts ? part : part * groups / parts;
  }

  @Override
  public Quality merge(Quality other) {
    Arrays.setAll(vertices, part -> vertices[part] + other.vertices[part]);
    Arrays.setAll(degrees, part -> degrees[part] + other.degrees[part]);
    Arrays.setAll(
        endsBetweenGroups, cell -> endsBetweenGroups[cell] + other.endsBetweenGroups[cell]);
    cutEnds += other.cutEnds;
    volume += other.volume;
    return this;
  }

  public long cutEdges() {
    return cutEnds / 2;
  }

  /** λ: the share of the edges that run between parts. */
  public double cutFraction() {
    return cutEnds == 0 ? 0 : cutEnds / (double) Arrays.stream(degrees).sum();
  }

  /** ρ: the vertices of the largest part, over the mean. */
  public double maxLoad() {
    return largestOverMean(vertices);
  }

  /** The same for the sum of the degrees. */
  public double maxEdgeLoad() {
    return largestOverMean(degrees);
  }

  /**
   * For each vertex, the other parts that hold a neighbour of it: the values sent in a superstep.
   */
  public long communicationVolume() {
    return volume;
  }

  private double largestOverMean(long[] loads) {
    LongSummaryStatistics all = Arrays.stream(loads).summaryStatistics();
    return all.getSum() == 0 ? 1 : all.getMax() / all.getAverage();
  }

  /** Records the measures under {@code partition}. */
  public void describe(Summary summary) {
    summary.put(PartitionResult.PARTS, parts);
    summary.put(PartitionResult.CUT_EDGES, cutEdges());
    summary.put(PartitionResult.CUT_FRACTION, cutFraction());
    summary.put(PartitionResult.MAX_LOAD, maxLoad());
    summary.put(PartitionResult.MAX_EDGE_LOAD, maxEdgeLoad());
    summary.put(PartitionResult.COMMUNICATION_VOLUME, volume);
    summary.put(PartitionResult.LOADS, Arrays.stream(vertices).boxed().toList());
    summary.put(PartitionResult.EDGE_LOADS, Arrays.stream(degrees).boxed().toList());
    summary.put(
        PartitionResult.EDGES_BETWEEN,
        IntStream.range(0, groups).mapToObj(this::edgesFrom).toList());
  }

  private List<Long> edgesFrom(int group) {
    return IntStream.range(0, groups)
        .mapToObj(other -> endsBetweenGroups[group * groups + other] / (other == group ? 2 : 1))
        .toList();
  }
}
