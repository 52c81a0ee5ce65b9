package org.coeval.numeric;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The standard normal distribution. */
public final class Normal {
  private static final double ROOT_TWO = Math.sqrt(2);

  private Normal() {}

  public static double density(double x) {
    return FastMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }

  /** Φ. */
  public static double below(double x) {
    return Erf.erfc(-x / ROOT_TWO) / 2;
  }

  /** The inverse of Φ. */
  public static double quantile(double probability) {
    return ROOT_TWO * Erf.erfInv(2 * probability - 1);
  }
}
