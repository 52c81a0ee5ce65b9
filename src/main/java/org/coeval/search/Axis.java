package org.coeval.search;

import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Interval;
import org.coeval.population.Parameter;

/**
 * One free parameter in the coordinate that the optimiser moves it in: one in which the posterior
 * is near to quadratic, and has a slope at the bounds.
 *
 * @param knee the coordinate is ln(value^power + knee); NaN leaves it linear
 * @param scale a long step, in the coordinate
 */
record Axis(Parameter parameter, Interval bounds, int power, double knee, double scale) {
  static Axis of(Parameter parameter, Interval bounds) {
    return switch (parameter) {
      case AGE -> new Axis(parameter, bounds, 1, 0, 0.3);
      case SCATTER, DIFFERENTIAL_REDDENING, FAINT_ERROR -> new Axis(parameter, bounds, 2, 1e-5, 2);
      case FIELD, WIDE_ERRORS -> new Axis(parameter, bounds, 1, 0.02, 1);
      case COMPLETENESS, COMPLETENESS_WIDTH, ERROR_GROWTH -> new Axis(parameter, bounds, 1, 0, 0.7);
      case IMF_SLOPE -> linear(parameter, bounds, 2);
      case FEH, OFFSET, MODULUS, BINARIES -> linear(parameter, bounds, 0.4);
      default -> linear(parameter, bounds, 0.08);
    };
  }

  private static Axis linear(Parameter parameter, Interval bounds, double scale) {
    return new Axis(parameter, bounds, 1, Double.NaN, scale);
  }

  /** The coordinate of a value, in units of {@link #scale}. */
  double coordinate(double value) {
    return (Double.isNaN(knee) ? value : FastMath.log(FastMath.pow(value, power) + knee)) / scale;
  }

  /** The inverse of {@link #coordinate}; exactly the bound at and beyond a bound. */
  double value(double coordinate) {
    if (coordinate <= low() + 1e-12) {
      return bounds.low();
    }
    if (coordinate >= high() - 1e-12) {
      return bounds.high();
    }
    if (Double.isNaN(knee)) {
      return coordinate * scale;
    }
    double raised = Math.max(0, FastMath.exp(coordinate * scale) - knee);
    return power == 2 ? Math.sqrt(raised) : raised;
  }

  double low() {
    return coordinate(bounds.low());
  }

  double high() {
    return coordinate(bounds.high());
  }
}
