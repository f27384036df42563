package org.graphmine.computations.triangles;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Summary;

/**
 * Finds vertices with far more or far fewer triangles than their degree predicts.
 *
 * <p>Degrees from 16 up are classed by doublings. A vertex is expected to have the clustering of
 * the other vertices of its class and the two beside it, pooled. It stands out with five times that
 * and 30 triangles more, or with a tenth of it and 30 fewer. In G(n,p) its count is nearly Poisson,
 * and does neither. Only the extremes of each class are kept, so the tally is small on any graph.
 */
final class Outliers implements Mergeable<Outliers> {
  private static final long serialVersionUID = 1;
  private static final int LEAST_DEGREE = 16;
  private static final int LEAST_PEERS = 10;
  private static final int LEAST_GAP = 30;
  private static final int KEPT = 5;

  private record Candidate(VertexId id, long degree, long triangles) implements Serializable {
    double clustering() {
      return Triangles.clustering(triangles, degree);
    }
  }

  // By class.
  private final long[] vertices = new long[Long.SIZE];
  private final double[] triangles = new double[Long.SIZE];
  private final double[] wedges = new double[Long.SIZE];

  private final ArrayList<Candidate> extremes = new ArrayList<>();

  static Outliers of(IdList ids, long[] degrees, long[] counts) {
    Outliers outliers = new Outliers();
    Bound[] bounds = new Bound[2 * Long.SIZE];
    Arrays.setAll(bounds, side -> new Bound());
    for (int row = 0; row < degrees.length; row++) {
      if (degrees[row] >= LEAST_DEGREE / 2) {
        int degreeClass = classOf(degrees[row]);
        outliers.vertices[degreeClass]++;
        outliers.triangles[degreeClass] += (double) counts[row];
        outliers.wedges[degreeClass] += Triangles.wedges(degrees[row]);
      }
      if (degrees[row] >= LEAST_DEGREE && mayBeExtreme(degrees[row], counts[row], bounds)) {
        outliers.extremes.add(
            new Candidate(ids.get(row, new VertexId()), degrees[row], counts[row]));
      }
    }
    return outliers.keepExtremes();
  }

  private static boolean mayBeExtreme(long degree, long triangles, Bound[] bounds) {
    double clustering = Triangles.clustering(triangles, degree);
    boolean low = bounds[2 * classOf(degree)].admits(clustering);
    boolean high = bounds[2 * classOf(degree) + 1].admits(-clustering);
    return low || high;
  }

  /** The lowest keys so far. Few later ones are as low, so few vertices become candidates. */
  private static final class Bound {
    private final double[] lowest = new double[KEPT];
    private int size;

    boolean admits(double key) {
      if (size == KEPT && key >= lowest[KEPT - 1]) {
        return key == lowest[KEPT - 1];
      }
      size = Math.min(KEPT, size + 1);
      lowest[size - 1] = key;
      Arrays.sort(lowest, 0, size);
      return true;
    }
  }

  private static int classOf(long degree) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(degree);
  }

  private Outliers keepExtremes() {
    Map<Integer, List<Candidate>> byClass =
        extremes.stream().collect(Collectors.groupingBy(candidate -> classOf(candidate.degree)));
    Set<Candidate> kept = new HashSet<>();
    for (List<Candidate> members : byClass.values()) {
      kept.addAll(first(members, Candidate::clustering));
      kept.addAll(first(members, candidate -> -candidate.clustering()));
    }
    extremes.clear();
    extremes.addAll(kept);
    return this;
  }

  /** Ties go to the higher degree, and then the id. */
  private static List<Candidate> first(
      List<Candidate> candidates, ToDoubleFunction<Candidate> key) {
    Comparator<Candidate> order =
        Comparator.comparingDouble(key)
            .thenComparingLong(candidate -> -candidate.degree)
            .thenComparing(Candidate::id);
    return candidates.stream().collect(com.google.common.collect.Comparators.least(KEPT, order));
  }

  @Override
  public Outliers merge(Outliers other) {
    Arrays.setAll(vertices, at -> vertices[at] + other.vertices[at]);
    Arrays.setAll(triangles, at -> triangles[at] + other.triangles[at]);
    Arrays.setAll(wedges, at -> wedges[at] + other.wedges[at]);
    extremes.addAll(other.extremes);
    return keepExtremes();
  }

  /** The summary's form: the most striking with too many, then those with too few. */
  List<Summary> toSummary() {
    List<Candidate> many =
        extremes.stream()
            .filter(
                each -> each.triangles >= Math.max(5 * expected(each), expected(each) + LEAST_GAP))
            .toList();
    List<Candidate> few =
        extremes.stream()
            .filter(
                each -> each.triangles <= Math.min(expected(each) / 10, expected(each) - LEAST_GAP))
            .toList();
    ToDoubleFunction<Candidate> ratio = each -> (each.triangles + 1) / (expected(each) + 1);
    return Stream.concat(
            first(many, each -> -ratio.applyAsDouble(each)).stream(), first(few, ratio).stream())
        .map(
            each ->
                new TriangleOutlier(each.id.toString(), each.degree, each.triangles, expected(each))
                    .toSummary())
        .toList();
  }

  /** Not a number where a vertex has too few peers to be judged, which fails every comparison. */
  private double expected(Candidate vertex) {
    int from = classOf(vertex.degree) - 1;
    if (Arrays.stream(vertices, from, from + 3).sum() <= LEAST_PEERS) {
      return Double.NaN;
    }
    double own = Triangles.wedges(vertex.degree);
    return own
        * (Arrays.stream(triangles, from, from + 3).sum() - vertex.triangles)
        / (Arrays.stream(wedges, from, from + 3).sum() - own);
  }
}
