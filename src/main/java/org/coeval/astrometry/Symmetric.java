package org.coeval.astrometry;

/** Algebra in three dimensions that allocates nothing, since it is done for every star. */
final class Symmetric {
  private Symmetric() {}

  /** Writes the inverse of a symmetric matrix, and returns one over its determinant. */
  static double invert(
      double xx, double yy, double zz, double xy, double xz, double yz, double[][] inverse) {
    double scale = 1 / (xx * (yy * zz - yz * yz) + xy * (2 * xz * yz - xy * zz) - xz * xz * yy);
    inverse[0][0] = scale * (yy * zz - yz * yz);
    inverse[1][1] = scale * (xx * zz - xz * xz);
    inverse[2][2] = scale * (xx * yy - xy * xy);
    inverse[0][1] = scale * (xz * yz - xy * zz);
    inverse[0][2] = scale * (xy * yz - xz * yy);
    inverse[1][2] = scale * (xy * xz - xx * yz);
    inverse[1][0] = inverse[0][1];
    inverse[2][0] = inverse[0][2];
    inverse[2][1] = inverse[1][2];
    return scale;
  }

  static double dot(double[] one, double[] other) {
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
  }

  /** The product of a row, a matrix and a column. */
  static double between(double[] row, double[][] matrix, double[] column) {
    return row[0] * dot(matrix[0], column)
        + row[1] * dot(matrix[1], column)
        + row[2] * dot(matrix[2], column);
  }
}
