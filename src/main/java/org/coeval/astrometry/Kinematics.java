package org.coeval.astrometry;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.coeval.numeric.Interval;

/** How a clump's stars scatter in proper motion and parallax. It is fitted as the clump is. */
interface Kinematics {
  /** Gaia's errors are too small by up to this. */
  Interval INFLATION = new Interval(1, 1.7);

  /** In mas/yr and mas: Gaia's errors that are correlated on the sky. */
  double LEAST_WIDTH = 0.015;

  /**
   * The largest dispersion in mas/yr, a rich globular cluster's, and for each mas, about 2 km/s.
   */
  double WIDEST = 0.8;

  double WIDEST_PER_MAS = 0.4;

  /**
   * In kpc: the largest standard deviation in distance; and in mas, what the zero point varies by.
   */
  double DEEPEST = 0.015;

  double ZERO_POINT_SPREAD = 0.04;

  /** Stars further than this many of the largest widths are not looked at. */
  double REACH = 7;

  /** A star's offset from the mean as a χ², and the determinant of its covariance. */
  record Offset(double squares, double volume) {}

  /** Whether a star is within reach of any clump that could grow from this one's seed. */
  boolean isNear(int star);

  Offset offset(int star);

  /**
   * One round on these stars. Each counts by its membership, and its offset by its sharpness too.
   */
  void improve(int[] near, double[] memberships, double[] sharpness);

  /** At the clump's centre, on the axes of {@link Motions}. */
  double[] mean();

  /** At its centre, along RA and Dec. */
  ProperMotion motion();

  /** Along one axis, less the errors. */
  double dispersion(int axis);

  /** The same for one star with its errors, squared. */
  double variance(int star, int axis);

  /** The {@link #mean} that its own stars would have at this place and parallax. */
  double[] meanAt(Vector3D place, double parallax);

  /** Of its stars, in the frame of {@link Motions#places}. */
  Vector3D centre();
}
