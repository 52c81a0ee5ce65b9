package org.coeval.inference.errors;

import java.math.BigDecimal;
import java.math.MathContext;
import org.coeval.numeric.Rounding;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameter;

/**
 * A parameter's numbers as a warning gives them: in the unit of the table that stands beside it.
 */
record Quotation(Parameter parameter, Estimate estimate) {
  private static final MathContext DIGITS = new MathContext(4);

  /** Whether the table has a posterior's median, which is not the peak. */
  boolean isMedian() {
    return estimate.wide().isPresent();
  }

  /** To the table's own digits. */
  String value() {
    double factor = unit().factor();
    return withUnit(Rounding.to(factor * estimate.precision(), factor * estimate.value()));
  }

  String peak() {
    return of(estimate.peak());
  }

  /** Another number on the same scale, such as a bound. */
  String of(double number) {
    return withUnit(digits(unit().factor() * number));
  }

  /** With four at most; none for the open end of a range. */
  static String digits(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString()
        : "";
  }

  private String withUnit(String number) {
    return (number + " " + unit().name()).strip();
  }

  private DisplayUnit unit() {
    return DisplayUnit.of(parameter, estimate.value());
  }
}
