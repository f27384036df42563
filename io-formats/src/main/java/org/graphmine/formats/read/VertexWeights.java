package org.graphmine.formats.read;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import org.graphmine.formats.BadInputException;
import org.jspecify.annotations.Nullable;

/** Collects the weights of vertices from the records of an input. Internal. */
public final class VertexWeights {
  /** NaN where no record has given one. */
  private final DoubleArrayList weights = new DoubleArrayList();

  /** Keeps the weight of the record's source, which has the number {@code vertex}. */
  public void add(int vertex, EdgeCursor cursor) {
    double weight = cursor.sourceWeight();
    if (Double.isNaN(weight)) {
      return;
    }
    while (weights.size() <= vertex) {
      weights.add(Double.NaN);
    }
    double earlier = weights.set(vertex, weight);
    if (!Double.isNaN(earlier) && earlier != weight) {
      throw new BadInputException(
          "two files give vertex %s different weights. Join them into one file."
              .formatted(cursor.source()));
    }
  }

  /** The weight of each vertex, 1 where none was given; or null if no vertex has one. */
  public double @Nullable [] toArray(int vertices) {
    if (weights.isEmpty()) {
      return null;
    }
    double[] all = new double[vertices];
    Arrays.setAll(all, vertex -> isGiven(vertex) ? weights.getDouble(vertex) : 1);
    return all;
  }

  private boolean isGiven(int vertex) {
    return vertex < weights.size() && !Double.isNaN(weights.getDouble(vertex));
  }
}
