package org.graphmine.tumours.unmix;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A simplex's log volume, plus 1/γ times the sum of the negative barycentric coordinates of some
 * points. Not safe for several threads.
 *
 * <p>A point x has d coordinates and then a 1, and its k = d + 1 barycentric coordinates are Qx.
 * The parameters are the first d rows of Q; the last follows, since the coordinates sum to 1. The
 * volume is then 1 / |det A|, where A is the first d columns of those rows.
 */
final class SimplexObjective {
  private final DMatrixRMaj points;
  private final double gamma;
  private final int dimensions;
  private final DMatrixRMaj coordinates = new DMatrixRMaj(0, 0);

  /** The points are rows that end in 1. */
  SimplexObjective(DMatrixRMaj points, double gamma) {
    this.points = points;
    this.gamma = gamma;
    this.dimensions = points.numCols - 1;
  }

  /**
   * The value, which is infinite for a singular Q. It also fills in the gradient.
   *
   * @param width how far below 0 the penalty is quadratic before it turns linear; 0 for none
   */
  double evaluate(double[] parameters, double width, double[] gradient) {
    DMatrixRMaj rows = DMatrixRMaj.wrap(dimensions, dimensions + 1, parameters);
    DMatrixRMaj inverse = CommonOps_DDRM.extract(rows, 0, dimensions, 0, dimensions);
    double logVolume = -Math.log(Math.abs(CommonOps_DDRM.det(inverse)));
    Arrays.fill(gradient, 0);
    if (!Double.isFinite(logVolume) || !CommonOps_DDRM.invert(inverse)) {
      return Double.POSITIVE_INFINITY;
    }
    for (int row = 0; row < dimensions; row++) {
      for (int column = 0; column < dimensions; column++) {
        gradient[rows.getIndex(row, column)] = -inverse.get(column, row);
      }
    }
    CommonOps_DDRM.multTransB(points, rows, coordinates);
    double penalty = 0;
    for (int point = 0; point < points.numRows; point++) {
      penalty += penalise(point, width, gradient);
    }
    return logVolume + penalty / gamma;
  }

  private double penalise(int point, double width, double[] gradient) {
    int from = point * dimensions;
    double last = 1;
    for (int row = 0; row < dimensions; row++) {
      last -= coordinates.data[from + row];
    }
    double penalty = hinge(-last, width);
    double lastSlope = hingeSlope(-last, width);
    for (int row = 0; row < dimensions; row++) {
      double outside = -coordinates.data[from + row];
      penalty += hinge(outside, width);
      double slope = lastSlope - hingeSlope(outside, width);
      if (slope != 0) {
        addPoint(point, slope / gamma, row, gradient);
      }
    }
    return penalty;
  }

  private void addPoint(int point, double factor, int row, double[] gradient) {
    int length = points.numCols;
    for (int column = 0; column < length; column++) {
      gradient[row * length + column] += factor * points.data[point * length + column];
    }
  }

  private static double hinge(double outside, double width) {
    if (outside <= 0) {
      return 0;
    }
    return outside < width ? outside * outside / (2 * width) : outside - width / 2;
  }

  private static double hingeSlope(double outside, double width) {
    if (outside <= 0) {
      return 0;
    }
    return outside < width ? outside / width : 1;
  }
}
