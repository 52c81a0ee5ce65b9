package org.coeval.likelihood;

import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Noise;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Normal;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Window;

/** How much of a segment, blurred by the errors, lands inside the window. */
final class WindowShare {
  private static final int REACH = Noise.REACH;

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
  static boolean isWellInside(Segment segment, double variance, Window window) {
    return window.colours().equals(Interval.ALL)
        && isClear(window.magnitudes(), segment.magnitude(), segment.down(), variance);
  }

  private static boolean isClear(Interval range, double centre, double length, double variance) {
    double clearance = Math.min(range.high() - centre, centre - range.low()) - Math.abs(length) / 2;
    return clearance > 0 && clearance * clearance > (REACH + 1) * (REACH + 1) * variance;
  }

  private static double inside(Interval range, double centre, double length, double variance) {
    if (isClear(range, centre, length, variance)) {
      return 1;
    }
    double sigma = Math.sqrt(variance);
    double half = Math.max(0.01, Math.abs(length) / (2 * sigma));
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

  /** By cubic Hermite interpolation, since the slope Φ is known. */
  private static double integral(double x) {
    if (x <= -REACH) {
      return INTEGRAL[0];
    }
    if (x >= REACH) {
      return x + INTEGRAL[0];
    }
    double position = (x + REACH) * STEPS_PER_SIGMA;
    int step = (int) position;
    double t = position - step;
    double rise = INTEGRAL[step + 1] - INTEGRAL[step];
    double start = NORMAL[step] / STEPS_PER_SIGMA;
    double end = NORMAL[step + 1] / STEPS_PER_SIGMA;
    return INTEGRAL[step]
        + t * (start + t * (3 * rise - 2 * start - end + t * (start + end - 2 * rise)));
  }
}
