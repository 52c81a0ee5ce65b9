package org.coeval.isochrone.analytic;

import org.apache.commons.math3.util.FastMath;

/** The small functions that the fitting formulae are built from. */
final class Formulae {
  static final double LN_10 = FastMath.log(10);

  private Formulae() {}

  static double clamp(double value, double low, double high) {
    return Math.min(high, Math.max(low, value));
  }

  /** A few times faster than a correctly rounded power, and good to 1e-14 here. */
  static double pow(double base, double exponent) {
    return FastMath.exp(exponent * FastMath.log(base));
  }

  static double log10(double value) {
    return FastMath.log(value) / LN_10;
  }

  /** The terms start with the constant. */
  static double polynomial(double x, double... terms) {
    double sum = 0;
    for (int i = terms.length - 1; i >= 0; i--) {
      sum = sum * x + terms[i];
    }
    return sum;
  }

  /** Straight lines through the points x, y, x, y and so on; constant beyond either end. */
  static double polyline(double x, double... points) {
    if (x <= points[0]) {
      return points[1];
    }
    for (int i = 2; i < points.length; i += 2) {
      if (x <= points[i]) {
        return points[i - 1]
            + (points[i + 1] - points[i - 1]) * (x - points[i - 2]) / (points[i] - points[i - 2]);
      }
    }
    return points[points.length - 1];
  }

  /** Rises from 0 at {@code from} to 1 at {@code to}, with no slope at either. */
  static double smoothStep(double value, double from, double to) {
    double share = clamp((value - from) / (to - from), 0, 1);
    return share * share * (3 - 2 * share);
  }

  static double mix(double from, double to, double share) {
    return from + share * (to - from);
  }
}
