package org.coeval.astrometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Interval;

/** One proper motion and one parallax for all the stars, with independent errors. */
final class CommonProperMotion implements Kinematics {
  private final Motions stars;
  private final double[] mean;
  private final double[] dispersions = new double[Motions.AXES];

  /** The largest that the seed allows. */
  private final double[] widths;

  private double inflation = 1.1;

  CommonProperMotion(Motions stars, Seeds.Seed seed) {
    this.stars = stars;
    mean = seed.place().clone();
    widths = IntStream.range(0, Motions.AXES).mapToDouble(this::widest).toArray();
    Arrays.setAll(
        dispersions, axis -> axis == Motions.PARALLAX ? widths[axis] / 2 : seed.width() / 3);
  }

  @Override
  public Offset offset(int star) {
    double squares = 0;
    double volume = 1;
    for (int axis = 0; axis < Motions.AXES; axis++) {
      double offset = stars.values[star][axis] - mean[axis];
      if (isKnown(star, axis)) {
        squares += offset * offset / variance(star, axis);
        volume *= variance(star, axis);
      } else {
        volume *= stars.variances[star][axis];
      }
    }
    return new Offset(squares, volume);
  }

  @Override
  public void improve(int[] near, double[] memberships, double[] sharpness) {
    double[] errorSums = new double[2];
    for (int axis = 0; axis < Motions.AXES; axis++) {
      improve(axis, near, memberships, sharpness, errorSums);
    }
    inflation = INFLATION.clamp(inflation * Math.sqrt(errorSums[0] / errorSums[1]));
  }

  /** The two variances follow the fixed point of their likelihood equations. */
  private void improve(
      int axis, int[] near, double[] memberships, double[] sharpness, double[] errorSums) {
    double moment = 0;
    double weights = 0;
    double seen = 0;
    double expected = 0;
    for (int index = 0; index < near.length; index++) {
      int star = near[index];
      if (memberships[index] > 1e-4 && isKnown(star, axis)) {
        double variance = variance(star, axis);
        double offset = stars.values[star][axis] - mean[axis];
        double precision = sharpness[index] / variance;
        double weight = memberships[index] / variance;
        moment += memberships[index] * precision * offset;
        weights += memberships[index] * precision;
        seen += weight * precision * offset * offset;
        expected += weight;
        errorSums[0] += weight * stars.variances[star][axis] * precision * offset * offset;
        errorSums[1] += weight * stars.variances[star][axis];
      }
    }
    if (weights > 0) {
      mean[axis] += moment / weights;
      dispersions[axis] =
          new Interval(LEAST_WIDTH, widest(axis))
              .clamp(dispersions[axis] * Math.sqrt(seen / expected));
    }
  }

  private boolean isKnown(int star, int axis) {
    return axis != Motions.PARALLAX || stars.hasParallax(star);
  }

  @Override
  public double variance(int star, int axis) {
    return inflation * inflation * stars.variances[star][axis]
        + dispersions[axis] * dispersions[axis];
  }

  private double widest(int axis) {
    double nearness = stars.nearness(mean[Motions.PARALLAX]);
    return axis == Motions.PARALLAX
        ? FastMath.hypot(ZERO_POINT_SPREAD, DEEPEST * nearness * nearness)
        : FastMath.hypot(WIDEST, WIDEST_PER_MAS * nearness);
  }

  @Override
  public boolean isNear(int star) {
    double squares = 0;
    for (int axis = 0; axis < Motions.AXES; axis++) {
      double offset = stars.values[star][axis] - mean[axis];
      squares +=
          offset
              * offset
              / (widths[axis] * widths[axis] + Clump.WIDE * stars.variances[star][axis]);
    }
    return squares < REACH * REACH;
  }

  @Override
  public double[] mean() {
    return mean;
  }

  @Override
  public ProperMotion motion() {
    return new ProperMotion(mean[0], mean[1]);
  }

  @Override
  public double dispersion(int axis) {
    return dispersions[axis];
  }

  @Override
  public double[] meanAt(Vector3D place, double parallax) {
    return mean;
  }

  @Override
  public Vector3D centre() {
    return Vector3D.PLUS_K;
  }
}
