package org.coeval.inference.sample;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * The Laplace approximation to a density in a slice across its last axis.
 *
 * @param centre the slice's peak
 * @param root lower triangular; times its transpose, the information there
 * @param height the logarithm of the density, integrated over the slice
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
record Slice(double[] centre, double[][] root, double height) {
  /** Along the ridge. */
  double place() {
    return centre[centre.length - 1];
  }

  /** The standard deviation along the ridge, with all else free. */
  double sigma() {
    return 1 / root[centre.length - 1][centre.length - 1];
  }

  /** The same, with another {@link #sigma}. Slices keep their shape, and their drift. */
  Slice withSigma(double sigma) {
    int last = centre.length - 1;
    double[][] changed = root.clone();
    changed[last] = root[last].clone();
    changed[last][last] = 1 / sigma;
    return new Slice(centre, changed, height);
  }

  /** The point whose {@link #standardised} coordinates these are. */
  double[] at(double[] standard) {
    double[] point = standard.clone();
    for (int row = point.length - 1; row >= 0; row--) {
      point[row] /= root[row][row];
      for (int column = 0; column < row; column++) {
        point[column] -= root[row][column] * point[row];
      }
    }
    return MathArrays.ebeAdd(point, centre);
  }

  /** A point's offsets from the centre, made independent and of unit variance. */
  double[] standardised(double[] point) {
    double[] standard = new double[point.length];
    for (int row = 0; row < point.length; row++) {
      double offset = point[row] - centre[row];
      for (int column = 0; column <= row; column++) {
        standard[column] += root[row][column] * offset;
      }
    }
    return standard;
  }

  /** Where the peak of the slice this far along the ridge is expected. */
  double[] along(double step) {
    double[] standard = new double[centre.length];
    standard[standard.length - 1] = step / sigma();
    return at(standard);
  }

  /** The logarithm of the root's determinant over the first {@code axes}. */
  static double logDeterminant(double[][] root, int axes) {
    return IntStream.range(0, axes).mapToDouble(axis -> FastMath.log(root[axis][axis])).sum();
  }
}
