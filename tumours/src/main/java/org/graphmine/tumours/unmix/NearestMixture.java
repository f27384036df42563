package org.graphmine.tumours.unmix;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The point of a simplex that is nearest to a given one, by Wolfe's active-set method (1976): move
 * to the nearest point of a face, and take in another corner for as long as one leads nearer.
 */
final class NearestMixture {
  private NearestMixture() {}

  /** The weights of the corners, which are rows. They are not negative, and sum to 1. */
  static double[] fractions(DMatrixRMaj corners, double[] point) {
    DMatrixRMaj shifted = corners.copy();
    for (int at = 0; at < shifted.getNumElements(); at++) {
      shifted.data[at] -= point[at % point.length];
    }
    double[] weights = new double[corners.numRows];
    Arrays.fill(weights, 1.0 / weights.length);
    BitSet face = new BitSet();
    face.set(0, weights.length);
    double distance = Double.POSITIVE_INFINITY;
    while (true) {
      moveWithin(face, shifted, weights);
      DMatrixRMaj gap =
          CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, weights.length, weights), shifted, null);
      double reached = CommonOps_DDRM.dot(gap, gap);
      double[] slopes = CommonOps_DDRM.multTransB(shifted, gap, null).data;
      int steepest = -1;
      for (int corner = 0; corner < slopes.length; corner++) {
        if (!face.get(corner) && slopes[corner] < (steepest < 0 ? reached : slopes[steepest])) {
          steepest = corner;
        }
      }
      // The distance falls in every round, so rounding cannot cause a cycle.
      if (steepest < 0 || !(reached < distance)) {
        return weights;
      }
      distance = reached;
      face.set(steepest);
    }
  }

  /** Moves towards the origin, and drops each corner whose weight reaches 0 on the way. */
  private static void moveWithin(BitSet face, DMatrixRMaj corners, double[] weights) {
    while (true) {
      double[] target = nearestInSpan(face.stream().toArray(), corners);
      double step = 1;
      int dropped = -1;
      for (int corner = 0; corner < weights.length; corner++) {
        if (target[corner] < 0 && weights[corner] / (weights[corner] - target[corner]) <= step) {
          step = weights[corner] / (weights[corner] - target[corner]);
          dropped = corner;
        }
      }
      if (dropped < 0) {
        System.arraycopy(target, 0, weights, 0, weights.length);
        return;
      }
      for (int corner = 0; corner < weights.length; corner++) {
        weights[corner] = Math.max(0, weights[corner] + step * (target[corner] - weights[corner]));
      }
      weights[dropped] = 0;
      face.clear(dropped);
    }
  }

  /** The weights, of any sign, of the point nearest to the origin in the face's affine span. */
  private static double[] nearestInSpan(int[] face, DMatrixRMaj corners) {
    double[] weights = new double[corners.numRows];
    weights[face[0]] = 1;
    if (face.length == 1) {
      return weights;
    }
    DMatrixRMaj edges = new DMatrixRMaj(corners.numCols, face.length - 1);
    DMatrixRMaj toOrigin = new DMatrixRMaj(corners.numCols, 1);
    for (int axis = 0; axis < corners.numCols; axis++) {
      toOrigin.set(axis, -corners.get(face[0], axis));
      for (int edge = 0; edge < edges.numCols; edge++) {
        edges.set(axis, edge, corners.get(face[edge + 1], axis) + toOrigin.get(axis));
      }
    }
    DMatrixRMaj along = new DMatrixRMaj(edges.numCols, 1);
    checkState(CommonOps_DDRM.solve(edges, toOrigin, along), "the simplex is flat");
    for (int edge = 0; edge < edges.numCols; edge++) {
      weights[face[edge + 1]] = along.get(edge);
      weights[face[0]] -= along.get(edge);
    }
    return weights;
  }
}
