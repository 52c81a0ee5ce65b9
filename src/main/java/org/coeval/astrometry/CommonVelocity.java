package org.coeval.astrometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Matrices;

/**
 * One velocity in space for all the stars. A star's proper motion is the part of it across the line
 * of sight, times its own parallax. So the motions converge across the sky, and a star's depth
 * moves it along one line in motion and parallax. Far away this is one proper motion and one
 * parallax.
 */
final class CommonVelocity implements Kinematics {
  /**
   * The radial velocity's prior: in mas/yr for each mas, which is 40 km/s; or else as a part of the
   * motion.
   */
  private static final double RADIAL_PER_MAS = 8.4;

  private static final double RADIAL_PER_MOTION = 1;

  /**
   * The largest depth, as a fraction of the distance; and the least, as a fraction of the largest.
   */
  private static final double DEEPEST_FRACTION = 0.2;

  private static final double SHALLOWEST = 0.02;

  /** The widths that are fitted: the dispersions along the three axes, and then these. */
  private static final int DEPTH = 3;

  private static final int ERRORS = 4;

  private final Motions stars;

  /** In mas/yr at the clump's distance, in the frame of {@link Motions#places}. */
  private Vector3D velocity;

  private double parallax;
  private Vector3D centre;

  /**
   * What is not yet known of the radial part widens the clump, so that it can grow from its core.
   */
  private double radialVariance;

  private final double[] widths;
  private final double[] widest;

  /**
   * Of the present star: its expected values, its offset, the inverse of its covariance, and their
   * product.
   */
  private final double[] expected = new double[Motions.AXES];

  private final double[] offset = new double[Motions.AXES];
  private final double[][] inverse = new double[Motions.AXES][Motions.AXES];
  private final double[] pull = new double[Motions.AXES];

  CommonVelocity(Motions stars, Seeds.Seed seed) {
    this.stars = stars;
    centre = seed.centre();
    parallax = seed.place()[Motions.PARALLAX];
    velocity =
        new Vector3D(
            seed.place()[0],
            SkyFrame.across(centre, 0),
            seed.place()[1],
            SkyFrame.across(centre, 1));
    radialVariance = radialPrior();
    widest = IntStream.rangeClosed(0, ERRORS).mapToDouble(width -> limits(width).high()).toArray();
    widths =
        new double[] {
          seed.width() / 3, seed.width() / 3, ZERO_POINT_SPREAD / 2, widest[DEPTH] / 3, 1.1
        };
  }

  @Override
  public boolean isNear(int star) {
    return measure(star, widest).squares() < REACH * REACH;
  }

  @Override
  public Offset offset(int star) {
    return measure(star, widths);
  }

  /**
   * The mean by least squares. The variances follow the fixed point of their likelihood equations.
   */
  @Override
  public void improve(int[] near, double[] memberships, double[] sharpness) {
    double[][] normal = new double[4][4];
    double[] moments = new double[4];
    double[] seen = new double[widths.length];
    double[] due = new double[widths.length];
    Vector3D places = Vector3D.ZERO;
    for (int index = 0; index < near.length; index++) {
      double membership = memberships[index];
      if (membership > 1e-4) {
        int star = near[index];
        measure(star, widths);
        addToMean(star, membership * sharpness[index], normal, moments);
        addToWidths(star, membership, sharpness[index], seen, due);
        places = places.add(membership, place(star));
      }
    }
    if (due[0] > 0) {
      centre = places.normalize();
      moveMean(normal, moments);
      Arrays.setAll(
          widths,
          width ->
              limits(width)
                  .clamp(
                      widths[width] * (due[width] > 0 ? Math.sqrt(seen[width] / due[width]) : 1)));
    }
  }

  @Override
  public double[] mean() {
    return new double[] {
      velocity.dotProduct(SkyFrame.across(centre, 0)),
      velocity.dotProduct(SkyFrame.across(centre, 1)),
      parallax
    };
  }

  @Override
  public double[] meanAt(Vector3D place, double other) {
    double depth = widths[DEPTH] * parallax;
    double nearer =
        depth > 0
            ? (other - parallax)
                / parallax
                * depth
                * depth
                / (depth * depth + widths[Motions.PARALLAX] * widths[Motions.PARALLAX])
            : 0;
    return new double[] {
      (1 + nearer) * velocity.dotProduct(SkyFrame.across(place, 0)),
      (1 + nearer) * velocity.dotProduct(SkyFrame.across(place, 1)),
      parallax
    };
  }

  @Override
  public Vector3D centre() {
    return centre;
  }

  @Override
  public ProperMotion motion() {
    return stars.frame.motion(velocity, centre);
  }

  @Override
  public double dispersion(int axis) {
    return axis == Motions.PARALLAX
        ? FastMath.hypot(widths[axis], widths[DEPTH] * parallax)
        : widths[axis];
  }

  @Override
  public double variance(int star, int axis) {
    return widths[ERRORS] * widths[ERRORS] * stars.variances[star][axis]
        + dispersion(axis) * dispersion(axis);
  }

  /** Makes this the present star, under these widths. */
  private Offset measure(int star, double[] sigmas) {
    Vector3D east = SkyFrame.across(place(star), 0);
    Vector3D north = SkyFrame.across(place(star), 1);
    expected[0] = velocity.dotProduct(east);
    expected[1] = velocity.dotProduct(north);
    expected[Motions.PARALLAX] = parallax;
    double eastward = centre.dotProduct(east);
    double northward = centre.dotProduct(north);
    double depth = sigmas[DEPTH] * sigmas[DEPTH];
    double errors = sigmas[ERRORS] * sigmas[ERRORS];
    double[] own = stars.variances[star];
    double[] cross = stars.crosses[star];
    boolean known = stars.hasParallax(star);
    double scale =
        Symmetric.invert(
            errors * own[0]
                + sigmas[0] * sigmas[0]
                + depth * expected[0] * expected[0]
                + radialVariance * eastward * eastward,
            errors * own[1]
                + sigmas[1] * sigmas[1]
                + depth * expected[1] * expected[1]
                + radialVariance * northward * northward,
            known ? errors * own[2] + sigmas[2] * sigmas[2] + depth * parallax * parallax : own[2],
            errors * cross[0]
                + depth * expected[0] * expected[1]
                + radialVariance * eastward * northward,
            known ? errors * cross[1] + depth * expected[0] * parallax : 0,
            known ? errors * cross[2] + depth * expected[1] * parallax : 0,
            inverse);
    Arrays.setAll(offset, axis -> stars.values[star][axis] - expected[axis]);
    Arrays.setAll(pull, axis -> Symmetric.dot(inverse[axis], offset));
    return new Offset(Symmetric.dot(pull, offset), 1 / scale);
  }

  /** The unknowns are the velocity's three parts, and the parallax. */
  private void addToMean(int star, double weight, double[][] normal, double[] moments) {
    double[] east = SkyFrame.across(place(star), 0).toArray();
    double[] north = SkyFrame.across(place(star), 1).toArray();
    double[][] slopes = {
      {east[0], north[0], 0}, {east[1], north[1], 0}, {east[2], north[2], 0}, {0, 0, 1}
    };
    for (int row = 0; row < slopes.length; row++) {
      moments[row] += weight * Symmetric.dot(slopes[row], pull);
      for (int column = 0; column < slopes.length; column++) {
        normal[row][column] += weight * Symmetric.between(slopes[row], inverse, slopes[column]);
      }
    }
  }

  private void addToWidths(
      int star, double membership, double sharpness, double[] seen, double[] due) {
    double[] own = stars.variances[star];
    double[] cross = stars.crosses[star];
    for (int axis = 0; axis < (stars.hasParallax(star) ? Motions.AXES : Motions.PARALLAX); axis++) {
      seen[axis] += membership * sharpness * pull[axis] * pull[axis];
      due[axis] += membership * inverse[axis][axis];
      seen[ERRORS] += membership * sharpness * own[axis] * pull[axis] * pull[axis];
      due[ERRORS] += membership * own[axis] * inverse[axis][axis];
    }
    seen[ERRORS] +=
        2
            * membership
            * sharpness
            * (cross[0] * pull[0] * pull[1]
                + cross[1] * pull[0] * pull[2]
                + cross[2] * pull[1] * pull[2]);
    due[ERRORS] +=
        2
            * membership
            * (cross[0] * inverse[0][1] + cross[1] * inverse[0][2] + cross[2] * inverse[1][2]);
    double along = Symmetric.dot(expected, pull);
    seen[DEPTH] += membership * sharpness * along * along;
    due[DEPTH] += membership * Symmetric.between(expected, inverse, expected);
  }

  private void moveMean(double[][] normal, double[] moments) {
    RealVector radial = new ArrayRealVector(centre.toArray()).append(0);
    RealMatrix covariance =
        Matrices.inverse(
            MatrixUtils.createRealMatrix(normal)
                .add(radial.outerProduct(radial).scalarMultiply(1 / radialPrior())));
    RealVector step =
        covariance.operate(
            new ArrayRealVector(moments)
                .subtract(radial.mapMultiply(velocity.dotProduct(centre) / radialPrior())));
    velocity = velocity.add(new Vector3D(step.getSubVector(0, 3).toArray()));
    parallax += stars.hasParallaxes ? step.getEntry(3) : 0;
    radialVariance = radial.dotProduct(covariance.operate(radial));
  }

  /** A variance. */
  private double radialPrior() {
    double across = velocity.crossProduct(centre).getNorm();
    double sigma =
        Math.max(
            WIDEST,
            Math.max(RADIAL_PER_MAS * stars.nearness(parallax), RADIAL_PER_MOTION * across));
    return sigma * sigma;
  }

  private Interval limits(int width) {
    double nearness = stars.nearness(parallax);
    double deepest = Math.min(DEEPEST_FRACTION, DEEPEST * nearness);
    return switch (width) {
      case ERRORS -> INFLATION;
      case DEPTH -> new Interval(SHALLOWEST * deepest, deepest);
      case Motions.PARALLAX -> new Interval(LEAST_WIDTH, ZERO_POINT_SPREAD);
      default -> new Interval(LEAST_WIDTH, FastMath.hypot(WIDEST, WIDEST_PER_MAS * nearness));
    };
  }

  /** A star without a position counts as one at the centre. */
  private Vector3D place(int star) {
    return stars.hasPosition(star) ? stars.places[star] : centre;
  }
}
