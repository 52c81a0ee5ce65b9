package org.coeval.numeric;

import java.util.function.DoubleUnaryOperator;
import org.coeval.input.InputException;

/** A closed range of numbers. It may be a single point, and either end may be infinite. */
public record Interval(double low, double high) {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Refuses ends in the wrong order. */
  public Interval {
    if (!(low <= high)) {
      throw new InputException("range %s:%s: give the smaller number first.", low, high);
    }
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  public double width() {
    return high - low;
  }

  /** The point of the range nearest to {@code value}. */
  public double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /**
   * The same value, unless it is outside only by the rounding of an end to three decimals or four
   * digits; then that end.
   *
   * @param least values smaller than this are rounded as it is
   */
  public double snap(double value, double least) {
    return Math.abs(clamp(value) - value) <= 5.01e-4 * Math.max(least, Math.abs(value))
        ? clamp(value)
        : value;
  }

  /** How far a value is from the low end to the high one, from 0 to 1, with no kink at either. */
  public double smoothStep(double value) {
    double place = (clamp(value) - low) / width();
    return place * place * (3 - 2 * place);
  }

  public double smoothStepSlope(double value) {
    double place = (clamp(value) - low) / width();
    return 6 * place * (1 - place) / width();
  }

  /** Both ends, through a function that never falls. */
  public Interval map(DoubleUnaryOperator rising) {
    return new Interval(rising.applyAsDouble(low), rising.applyAsDouble(high));
  }

  /** The point that lies {@code share} of the way from the low end to the high one. */
  public double at(double share) {
    return clamp(low + share * width());
  }
}
