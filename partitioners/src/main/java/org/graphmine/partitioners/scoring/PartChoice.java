package org.graphmine.partitioners.scoring;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The greedy step of Fennel and of the other streaming methods: chooses the allowed part with the
 * highest score.
 */
public final class PartChoice {
  /** Which parts a vertex may join, and how ties are broken. */
  public interface Constraints {
    boolean allows(int part);

    /**
     * Whether a part replaces the best so far at an equal score. By default the first one stays.
     */
    default boolean winsTie(int part, int best) {
      return false;
    }
  }

  private PartChoice() {}

  /**
   * Chooses among a fallback and the parts that hold a neighbour, in O(degree). If the score rises
   * with neighbours and falls with load, the only other part that can win is the lightest.
   *
   * @param fallback the result if no allowed part is better. It is not checked against the
   *     constraints, and may be {@link NeighbourCounts#UNPLACED}, which loses to any allowed part.
   */
  public static int amongNeighbours(
      int fallback,
      NeighbourCounts neighbours,
      Constraints constraints,
      IntToDoubleFunction score) {
    return among(fallback, neighbours.size(), neighbours::label, constraints, score);
  }

  /**
   * As {@link #amongNeighbours}, for the parts {@code candidate(0)} to {@code candidate(count -
   * 1)}.
   */
  public static int among(
      int fallback,
      int count,
      IntUnaryOperator candidate,
      Constraints constraints,
      IntToDoubleFunction score) {
    int best = fallback;
    double highest =
        best == NeighbourCounts.UNPLACED ? Double.NEGATIVE_INFINITY : score.applyAsDouble(best);
    for (int index = 0; index < count; index++) {
      int part = candidate.applyAsInt(index);
      if (constraints.allows(part)) {
        double value = score.applyAsDouble(part);
        if (value > highest || (value == highest && constraints.winsTie(part, best))) {
          best = part;
          highest = value;
        }
      }
    }
    return best;
  }
}
