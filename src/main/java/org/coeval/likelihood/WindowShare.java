package org.coeval.likelihood;

import java.util.Arrays;
import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Observation;
import org.coeval.numeric.Hermite;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Normal;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Window;

/** How much of a segment, blurred by the errors, lands inside the window. */
final class WindowShare {
  private static final int REACH = Observation.REACH;

  /** Enough for the cubic between steps to be good to a few parts in a hundred million. */
  private static final int STEPS_PER_SIGMA = 16;

  /** Φ, and its integral xΦ + φ, from -REACH to REACH. */
  private static final double[] NORMAL = new double[2 * REACH * STEPS_PER_SIGMA + 2];

  private static final double[] INTEGRAL = new double[NORMAL.length];

  static {
    for (int step = 0; step < NORMAL.length; step++) {
      double x = (double) step / STEPS_PER_SIGMA - REACH;
      NORMAL[step] = Normal.below(x);
      INTEGRAL[step] = x * NORMAL[step] + Normal.density(x);
    }
  }

  /** In standard deviations: a shorter segment counts as this long, lest its ends cancel. */
  private static final double LEAST_HALF = 0.01;

  private WindowShare() {}

  /** The two axes are taken one at a time, which is exact except in the window's corners. */
  static double of(Segment segment, Covariance errors, Window window) {
    return inside(
            window.magnitudes(), segment.magnitude(), segment.down(), errors.magnitudeVariance())
        * inside(window.colours(), segment.colour(), segment.across(), errors.colourVariance());
  }

  /**
   * A quick test: true only where {@link #of} would give 1 for this variance in magnitude or less.
   */
  static boolean isWellInside(double magnitude, double down, double variance, Window window) {
    return window.colours().low() == Double.NEGATIVE_INFINITY
        && window.colours().high() == Double.POSITIVE_INFINITY
        && isClear(window.magnitudes(), magnitude, down, variance);
  }

  /**
   * The same as {@link #inside}, which also fills in its slopes with the centre, the length and the
   * variance.
   */
  static double slopes(
      Interval range, double centre, double length, double variance, double[] slopes) {
    Arrays.fill(slopes, 0);
    if (isClear(range, centre, length, variance)) {
      return 1;
    }
    double sigma = Math.sqrt(variance);
    double half = Math.max(LEAST_HALF, Math.abs(length) / (2 * sigma));
    for (int side = -1; side <= 1; side += 2) {
      double edge = ((side > 0 ? range.high() : range.low()) - centre) / sigma;
      if (Math.abs(edge) < REACH + half) {
        double upper = normal(edge + half);
        double lower = normal(edge - half);
        double byEdge = side * (upper - lower) / (2 * half);
        double byHalf =
            half > LEAST_HALF ? side * ((upper + lower) / 2 - below(edge, half)) / half : 0;
        slopes[0] -= byEdge / sigma;
        slopes[1] += byHalf * Math.signum(length) / (2 * sigma);
        slopes[2] -= (byEdge * edge + byHalf * half) / (2 * variance);
      }
    }
    return inside(range, centre, length, variance);
  }

  private static boolean isClear(Interval range, double centre, double length, double variance) {
    double clearance = Math.min(range.high() - centre, centre - range.low()) - Math.abs(length) / 2;
    return clearance > 0 && clearance * clearance > (REACH + 1) * (REACH + 1) * variance;
  }

  /** Along one axis. */
  static double inside(Interval range, double centre, double length, double variance) {
    if (isClear(range, centre, length, variance)) {
      return 1;
    }
    double sigma = Math.sqrt(variance);
    double half = Math.max(LEAST_HALF, Math.abs(length) / (2 * sigma));
    return below((range.high() - centre) / sigma, half)
        - below((range.low() - centre) / sigma, half);
  }

  /** The mean of Φ over edge ± half. */
  private static double below(double edge, double half) {
    if (Math.abs(edge) >= REACH + half) {
      return edge > 0 ? 1 : 0;
    }
    return (integral(edge + half) - integral(edge - half)) / (2 * half);
  }

  /** The slope of {@link #integral}. */
  private static double normal(double x) {
    if (Math.abs(x) >= REACH) {
      return x > 0 ? 1 : 0;
    }
    double position = (x + REACH) * STEPS_PER_SIGMA;
    int step = (int) position;
    double t = position - step;
    double rise = STEPS_PER_SIGMA * (INTEGRAL[step + 1] - INTEGRAL[step]);
    double start = NORMAL[step];
    double end = NORMAL[step + 1];
    return start + t * (2 * (3 * rise - 2 * start - end) + 3 * t * (start + end - 2 * rise));
  }

  /** By cubic Hermite interpolation, since the slope Φ is known. */
  private static double integral(double x) {
    if (x <= -REACH) {
      return INTEGRAL[0];
    }
    if (x >= REACH) {
      return x + INTEGRAL[0];
    }
    return Hermite.at(INTEGRAL, NORMAL, STEPS_PER_SIGMA, (x + REACH) * STEPS_PER_SIGMA);
  }
}
