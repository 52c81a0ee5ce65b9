package org.coeval.output.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.coeval.inference.errors.Estimate;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Rounding;
import org.coeval.parameter.DisplayUnit;

/** Numbers as the page prints them, with true minus signs. */
final class Numbers {
  private Numbers() {}

  /** Rounded to the error, which follows if there is one. */
  static String withError(double value, double sigma) {
    return plain(sigma, value) + (sigma > 0 ? " ± " + Rounding.to(sigma, sigma) : "");
  }

  /** In a unit, with its error: one figure, or a posterior's two. */
  static String of(Estimate estimate, DisplayUnit unit) {
    double factor = unit.factor();
    if (estimate.wide().isEmpty()) {
      return withError(factor * estimate.value(), factor * estimate.sigma());
    }
    return plain(factor * estimate.precision(), factor * estimate.value())
        + " "
        + errors(factor * estimate.below(), factor * estimate.above());
  }

  /** Both sides, rounded to the smaller, and kept together on one line. */
  static String errors(double below, double above) {
    double precision = Math.min(below, above);
    return "−" + plain(precision, below) + "\u00a0+" + plain(precision, above);
  }

  /** Rounded to an error that is not shown. */
  static String plain(double sigma, double value) {
    return Double.isFinite(value) ? Rounding.to(sigma, value).replace('-', '−') : "–";
  }

  static String twoDecimals(double value) {
    return plain(0.1, value);
  }

  static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String range(Interval range) {
    if (Double.isInfinite(range.low()) && Double.isInfinite(range.high())) {
      return "any";
    }
    if (Double.isInfinite(range.width())) {
      return Double.isFinite(range.low())
          ? "from " + given(range.low())
          : "up to " + given(range.high());
    }
    return given(range.low()) + " to " + given(range.high());
  }

  /** As a user would have typed it. */
  static String given(double value) {
    return new BigDecimal(value, new MathContext(6))
        .stripTrailingZeros()
        .toPlainString()
        .replace('-', '−');
  }
}
