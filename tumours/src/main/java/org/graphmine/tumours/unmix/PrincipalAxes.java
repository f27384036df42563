package org.graphmine.tumours.unmix;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * The principal components of samples, from the eigenvectors of their Gram matrix. With fewer
 * features than samples it takes the features' Gram matrix, which has the same eigenvalues.
 */
final class PrincipalAxes {
  /** Eigenvalues below this share of the largest are rounding errors. */
  private static final double FLOOR = 1e-12;

  /** Rows that are multiplied at a time, so that they stay in the cache. */
  private static final int BLOCK_ROWS = 128;

  private static final int MAX_STRIPES = 32;

  /** The most cells that the stripes' partial Gram matrices have together, if there are several. */
  private static final long PARTIAL_CELLS = 1 << 24;

  private final double[] means;
  private final DMatrixRMaj centred;
  private final double[] eigenvalues;

  /** For each of the first axes, the samples' coordinates, at unit variance. */
  private final double[][] scores;

  /** Keeps the samples' coordinates on at most {@code axes} axes. */
  PrincipalAxes(double[][] features, int axes, ThreadPool threads) {
    means = new double[features.length];
    centred = new DMatrixRMaj(features);
    centreRows();
    boolean wide = centred.numRows < centred.numCols;
    DMatrixRMaj gram = gram(wide ? CommonOps_DDRM.transpose(centred, null) : centred, threads);
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(gram.numRows, true, true);
    checkState(eigen.decompose(gram), "the eigenvalues did not converge");
    int[] order =
        IntStream.range(0, eigen.getNumberOfEigenvalues())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -eigen.getEigenvalue(index).real))
            .mapToInt(Integer::intValue)
            .toArray();
    double floor = FLOOR * eigen.getEigenvalue(order[0]).real;
    eigenvalues = new double[centred.numCols];
    Arrays.setAll(
        eigenvalues,
        d -> d < order.length ? Math.max(floor, eigen.getEigenvalue(order[d]).real) : floor);
    scores = new double[Math.min(axes, rank())][];
    for (int axis = 0; axis < scores.length; axis++) {
      DMatrixRMaj vector = eigen.getEigenVector(order[axis]);
      scores[axis] = standardised(wide ? CommonOps_DDRM.multTransA(centred, vector, null) : vector);
    }
  }

  private void centreRows() {
    int samples = centred.numCols;
    double[] cells = centred.data;
    for (int row = 0; row < means.length; row++) {
      int from = row * samples;
      // Summing differences from the first value centres a constant row to exactly 0.
      double sum = 0;
      for (int at = from; at < from + samples; at++) {
        sum += cells[at] - cells[from];
      }
      means[row] = cells[from] + sum / samples;
      for (int at = from; at < from + samples; at++) {
        cells[at] -= means[row];
      }
    }
  }

  /** The stripes, and so the rounding of the sums, do not depend on the number of threads. */
  private static DMatrixRMaj gram(DMatrixRMaj matrix, ThreadPool threads) {
    int size = matrix.numCols;
    int blocks = (matrix.numRows + BLOCK_ROWS - 1) / BLOCK_ROWS;
    long affordable = Math.max(1, PARTIAL_CELLS / ((long) size * size));
    DMatrixRMaj[] sums = new DMatrixRMaj[(int) Math.min(Math.min(blocks, MAX_STRIPES), affordable)];
    threads.run(
        sums.length,
        stripe -> {
          sums[stripe] = new DMatrixRMaj(size, size);
          for (int block = stripe; block < blocks; block += sums.length) {
            int end = Math.min(matrix.numRows, (block + 1) * BLOCK_ROWS);
            DMatrixRMaj rows = CommonOps_DDRM.extract(matrix, block * BLOCK_ROWS, end, 0, size);
            CommonOps_DDRM.multAddTransA(rows, rows, sums[stripe]);
          }
        });
    for (int stripe = 1; stripe < sums.length; stripe++) {
      CommonOps_DDRM.addEquals(sums[0], sums[stripe]);
    }
    return sums[0];
  }

  private static double[] standardised(DMatrixRMaj vector) {
    double scale = Math.sqrt(vector.getNumElements() / CommonOps_DDRM.dot(vector, vector));
    return Arrays.stream(vector.data).map(value -> scale * value).toArray();
  }

  /** One for each sample, falling, and none below 10⁻¹² of the first. */
  double[] eigenvalues() {
    return eigenvalues.clone();
  }

  /** The number of dimensions that the samples span; 0 if they are identical. */
  int rank() {
    return (int) Arrays.stream(eigenvalues).filter(value -> value > FLOOR * eigenvalues[0]).count();
  }

  /** The standard deviation of the samples along an axis, in the units of the features. */
  double deviation(int axis) {
    return Math.sqrt(eigenvalues[axis] / centred.numCols);
  }

  /** A row for each sample, with its coordinates on the first axes at unit variance. */
  DMatrixRMaj standardScores(int axes) {
    return CommonOps_DDRM.transpose(new DMatrixRMaj(Arrays.copyOf(scores, axes)), null);
  }

  /** Takes rows of coordinates from unit variance to the units of the features. */
  DMatrixRMaj unscaled(DMatrixRMaj points) {
    DMatrixRMaj unscaled = points.copy();
    CommonOps_DDRM.multCols(
        unscaled, IntStream.range(0, points.numCols).mapToDouble(this::deviation).toArray());
    return unscaled;
  }

  /** Maps rows of coordinates at unit variance to a matrix of features by those points. */
  DMatrixRMaj toFeatures(DMatrixRMaj points) {
    DMatrixRMaj weights = CommonOps_DDRM.multTransB(standardScores(points.numCols), points, null);
    CommonOps_DDRM.divide(weights, centred.numCols);
    DMatrixRMaj features = CommonOps_DDRM.mult(centred, weights, null);
    for (int row = 0; row < features.numRows; row++) {
      for (int point = 0; point < features.numCols; point++) {
        features.add(row, point, means[row]);
      }
    }
    return features;
  }
}
