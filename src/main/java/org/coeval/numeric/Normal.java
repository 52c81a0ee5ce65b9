package org.coeval.numeric;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The standard normal distribution. */
public final class Normal {
  private static final double ROOT_TWO = Math.sqrt(2);

  private static final int REACH = 7;
  private static final int STEPS_PER_SIGMA = 64;

  /** Φ and φ from -REACH to a step beyond zero. */
  private static final double[] BELOW = table(Normal::below);

  private static final double[] DENSITY = table(Normal::density);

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

  /** Φ by cubic Hermite interpolation: its tail is good to a part in a million. */
  public static double quickBelow(double x) {
    if (!(Math.abs(x) <= REACH)) {
      return below(x);
    }
    double tail =
        Hermite.at(BELOW, DENSITY, STEPS_PER_SIGMA, (REACH - Math.abs(x)) * STEPS_PER_SIGMA);
    return x > 0 ? 1 - tail : tail;
  }

  private static double[] table(DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, REACH * STEPS_PER_SIGMA + 1)
        .mapToDouble(step -> function.applyAsDouble((double) step / STEPS_PER_SIGMA - REACH))
        .toArray();
  }
}
