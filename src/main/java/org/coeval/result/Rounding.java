package org.coeval.result;

import java.util.Locale;
import org.apache.commons.math3.util.FastMath;

/** Numbers for people to read, rounded to their errors. */
public final class Rounding {
  private Rounding() {}

  /** With enough decimals for two digits of {@code sigma}; three where there is no error. */
  public static String to(double sigma, double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    int decimals = sigma > 0 ? 1 - (int) Math.floor(FastMath.log10(sigma)) : 3;
    return String.format(Locale.ROOT, "%." + Math.max(0, Math.min(5, decimals)) + "f", value);
  }
}
