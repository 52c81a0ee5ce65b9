package org.coeval.numeric;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** How exp and ln are worked out. Either way gives the same bits on every machine. */
public enum Exponentials {
  /** By Commons Math, to the last digit. */
  LIBRARY,

  /** By a table and a short series, to a few parts in 10¹⁵, in a quarter of the time. */
  QUICK;

  private static final int BITS = 7;
  private static final int STEPS = 1 << BITS;
  private static final int MANTISSA_BITS = 52;
  private static final double LN_2 = FastMath.log(2);

  /** Beyond this a power of two would leave a double's range. */
  private static final double LARGEST_EXPONENT = 700;

  /** 2^(k / STEPS); and the logarithm and the inverse of the middle of each step from 1 to 2. */
  private static final double[] POWERS = table(step -> FastMath.pow(2, (double) step / STEPS));

  private static final double[] LOGS = table(step -> FastMath.log(1 + (step + 0.5) / STEPS));
  private static final double[] INVERSES = table(step -> 1 / (1 + (step + 0.5) / STEPS));

  public double exp(double x) {
    if (this == LIBRARY || !(Math.abs(x) < LARGEST_EXPONENT)) {
      return FastMath.exp(x);
    }
    double whole = Math.rint(x * (STEPS / LN_2));
    double r = x - whole * (LN_2 / STEPS);
    int steps = (int) whole;
    double series = 1 + r + r * r * (1.0 / 2 + r * (1.0 / 6) + r * r * (1.0 / 24));
    return series
        * POWERS[steps & (STEPS - 1)]
        * Double.longBitsToDouble((long) ((steps >> BITS) + Double.MAX_EXPONENT) << MANTISSA_BITS);
  }

  /** Its error is absolute, and so is not small beside the logarithm of a number very near one. */
  public double log(double x) {
    if (this == LIBRARY || !(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return FastMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    int exponent = (int) (bits >> MANTISSA_BITS) - Double.MAX_EXPONENT;
    int step = (int) (bits >> (MANTISSA_BITS - BITS)) & (STEPS - 1);
    double r =
        Double.longBitsToDouble(bits - ((long) exponent << MANTISSA_BITS)) * INVERSES[step] - 1;
    return exponent * LN_2
        + LOGS[step]
        + r * (1 - r * (1.0 / 2) + r * r * (1.0 / 3 - r * (1.0 / 4) + r * r * (1.0 / 5)));
  }

  private static double[] table(IntToDoubleFunction value) {
    return IntStream.range(0, STEPS).mapToDouble(value).toArray();
  }
}
