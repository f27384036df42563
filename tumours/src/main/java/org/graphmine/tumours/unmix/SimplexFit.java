package org.graphmine.tumours.unmix;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * The simplex that minimises a {@link SimplexObjective}: the soft fit of Tolliver et al. (2010),
 * with the barycentric penalty of SISAL (Bioucas-Dias 2009). The objective is not convex, so this
 * is the best of several local minima.
 *
 * @param corners a row for each corner
 */
record SimplexFit(DMatrixRMaj corners, double objective) {
  private static final int STARTS = 10;
  private static final double[] HINGE_WIDTHS = {0.1, 0.01, 0.001, 0.0001};

  /** A random corner has at least this share of the farthest point's squared distance. */
  private static final double MIN_DISTANCE_SHARE = 1e-3;

  /** Fits rows of d coordinates, which have mean 0 and unit variance, with d + 1 corners. */
  static SimplexFit of(DMatrixRMaj coordinates, double gamma, long seed, ThreadPool threads) {
    DMatrixRMaj points = new DMatrixRMaj(coordinates.numRows, coordinates.numCols + 1);
    points.fill(1);
    CommonOps_DDRM.insert(coordinates, points, 0, 0);
    long[] seeds = new SplittableRandom(seed).longs(STARTS).toArray();
    SimplexFit[] fits = new SimplexFit[STARTS];
    threads.run(
        STARTS,
        start -> {
          SplittableRandom random = new SplittableRandom(seeds[start]);
          ToIntFunction<double[]> choice =
              start == 0 ? SimplexFit::farthest : distances -> anyApart(distances, random);
          fits[start] = descend(new SimplexObjective(points, gamma), startAt(points, choice));
        });
    return Arrays.stream(fits).min(Comparator.comparingDouble(SimplexFit::objective)).orElseThrow();
  }

  /**
   * Chooses points as corners one by one, and returns the parameters of their simplex.
   *
   * @param choice picks a point by the squared distances from the span of those chosen so far
   */
  private static double[] startAt(DMatrixRMaj points, ToIntFunction<double[]> choice) {
    int size = points.numCols;
    DMatrixRMaj corners = new DMatrixRMaj(size, size);
    DMatrixRMaj remaining = points.copy();
    for (int corner = 0; corner < size; corner++) {
      DMatrixRMaj squares = CommonOps_DDRM.elementMult(remaining, remaining, null);
      double[] distances = CommonOps_DDRM.sumRows(squares, null).data;
      int chosen = choice.applyAsInt(distances);
      CommonOps_DDRM.extract(points, chosen, chosen + 1, 0, size, corners, corner, 0);
      DMatrixRMaj direction = CommonOps_DDRM.extractRow(remaining, chosen, null);
      DMatrixRMaj along = CommonOps_DDRM.multTransB(remaining, direction, null);
      CommonOps_DDRM.multAdd(-1 / distances[chosen], along, direction, remaining);
    }
    CommonOps_DDRM.transpose(corners);
    checkState(CommonOps_DDRM.invert(corners), "the starting simplex is flat");
    return Arrays.copyOf(corners.data, (size - 1) * size);
  }

  private static int farthest(double[] distances) {
    return IntStream.range(0, distances.length)
        .reduce(0, (best, point) -> distances[point] > distances[best] ? point : best);
  }

  /** Replicates of a chosen sample would make the simplex flat. */
  private static int anyApart(double[] distances, SplittableRandom random) {
    double least = MIN_DISTANCE_SHARE * distances[farthest(distances)];
    int[] apart = IntStream.range(0, distances.length).filter(i -> distances[i] >= least).toArray();
    return apart[random.nextInt(apart.length)];
  }

  private static SimplexFit descend(SimplexObjective objective, double[] start) {
    double[] parameters = start;
    for (double width : HINGE_WIDTHS) {
      parameters =
          Bfgs.minimise((at, gradient) -> objective.evaluate(at, width, gradient), parameters);
    }
    double value = objective.evaluate(parameters, 0, new double[parameters.length]);
    return new SimplexFit(cornersOf(parameters), value);
  }

  /** The corners are the columns of Q's inverse. */
  private static DMatrixRMaj cornersOf(double[] parameters) {
    int size = (int) Math.ceil(Math.sqrt(parameters.length));
    DMatrixRMaj matrix = DMatrixRMaj.wrap(size, size, Arrays.copyOf(parameters, size * size));
    DMatrixRMaj sums = CommonOps_DDRM.sumCols(matrix, null);
    for (int column = 0; column < size; column++) {
      matrix.set(size - 1, column, (column == size - 1 ? 1 : 0) - sums.get(column));
    }
    checkState(CommonOps_DDRM.invert(matrix), "the fitted simplex is flat");
    CommonOps_DDRM.transpose(matrix);
    return CommonOps_DDRM.extract(matrix, 0, size, 0, size - 1);
  }
}
