package org.coeval.numeric;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.commons.math3.util.FastMath;

/** Numbers for people to read, rounded to their errors. */
public final class Rounding {
  private Rounding() {}

  /**
   * To the second digit of {@code sigma}, and five decimals at most; to three where there is no
   * error.
   */
  public static String to(double sigma, double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    int decimals = sigma > 0 ? 1 - (int) Math.floor(FastMath.log10(sigma)) : 3;
    return new BigDecimal(value)
        .setScale(Math.min(5, decimals), RoundingMode.HALF_EVEN)
        .toPlainString();
  }
}
