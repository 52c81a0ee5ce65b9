package org.coeval.isochrone.format;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.util.FastMath;

/** Ages in Gyr from the units of published tables. */
final class Ages {
  private static final MathContext DIGITS = new MathContext(4);

  private Ages() {}

  /** Rounded to four digits, so that noise such as log age 10.10001 does not split a node. */
  static double fromYears(double years) {
    return Double.isFinite(years)
        ? BigDecimal.valueOf(years / 1e9).round(DIGITS).doubleValue()
        : Double.NaN;
  }

  static double fromLogYears(double logYears) {
    return fromYears(FastMath.pow(10, Math.rint(logYears * 1e4) / 1e4));
  }
}
