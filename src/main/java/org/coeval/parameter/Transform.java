package org.coeval.parameter;

import org.apache.commons.math3.util.FastMath;

/**
 * The coordinate that an optimiser moves a parameter in: one in which the posterior is near to
 * quadratic, and has a slope at the bounds.
 *
 * @param knee the coordinate is ln(value^power + knee); NaN leaves it linear
 * @param step a long step in that, and the coordinate's unit
 */
public record Transform(int power, double knee, double step) {
  /**
   * For a standard deviation in mag, which acts through its square. Below the knee, (0.003 mag)²,
   * it is lost among the errors of any photometry.
   */
  public static final Transform SCATTER = new Transform(2, 1e-5, 2);

  /** For a fraction that may be zero: linear up to about 2%, and logarithmic beyond. */
  public static final Transform SMALL_FRACTION = new Transform(1, 0.02, 1);

  public static Transform linear(double step) {
    return new Transform(1, Double.NaN, step);
  }

  /** For a value above zero; the step is in its natural logarithm. */
  public static Transform logarithmic(double step) {
    return new Transform(1, 0, step);
  }

  public double coordinate(double value) {
    return (Double.isNaN(knee) ? value : FastMath.log(FastMath.pow(value, power) + knee)) / step;
  }

  /** The inverse of {@link #coordinate}. */
  public double value(double coordinate) {
    if (Double.isNaN(knee)) {
      return coordinate * step;
    }
    double raised = Math.max(0, FastMath.exp(coordinate * step) - knee);
    return isRoot() ? Math.sqrt(raised) : raised;
  }

  /** What turns a slope of a {@link Gradient} into that along the coordinate. */
  public double stretch(double value) {
    return Double.isNaN(knee) ? step : step * ((isRoot() ? value * value : value) + knee);
  }

  /** Whether the value is a root of the coordinate, and so has no finite slope at zero. */
  public boolean isRoot() {
    return power == 2;
  }
}
