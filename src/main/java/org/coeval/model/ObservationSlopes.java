package org.coeval.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.coeval.photometry.Point;

/** How some function depends on the {@link Observation} and the mass ratios, segment by segment. */
public final class ObservationSlopes {
  private static final int MAGNITUDE = 0;
  private static final int TO_LOG_WEIGHT = 1;
  private static final int TO_UNQUOTED = 2;
  private static final int TO_BIAS_DOWN = 3;
  private static final int TO_BIAS_ACROSS = 4;
  private static final int LOW_RATIO = 5;
  private static final int HIGH_RATIO = 6;
  private static final int PRIMARY = 7;
  private static final int COLUMNS = 8;

  /** A row for each segment. */
  private double[] rows = new double[COLUMNS * 256];

  private int filled;

  /**
   * Adds a segment at this true magnitude, and the slopes with ln(its weight), with the unquoted
   * variance and with its place.
   */
  public void add(
      double magnitude, double toLogWeight, double toUnquoted, double toDown, double toAcross) {
    if (filled == rows.length) {
      rows = Arrays.copyOf(rows, 2 * filled);
    }
    rows[filled + MAGNITUDE] = magnitude;
    rows[filled + TO_LOG_WEIGHT] = toLogWeight;
    rows[filled + TO_UNQUOTED] = toUnquoted;
    rows[filled + TO_BIAS_DOWN] = toDown;
    rows[filled + TO_BIAS_ACROSS] = toAcross;
    filled += COLUMNS;
  }

  /** Says that the last segment holds the binaries of this range of mass ratios. */
  public void markBinaries(double lowRatio, double highRatio, double primary) {
    rows[filled - COLUMNS + LOW_RATIO] = lowRatio;
    rows[filled - COLUMNS + HIGH_RATIO] = highRatio;
    rows[filled - COLUMNS + PRIMARY] = primary;
  }

  /** With a multiple of this change in ln(completeness), by magnitude. */
  public double toCompleteness(DoubleUnaryOperator change) {
    return overMagnitudes(TO_LOG_WEIGHT, change);
  }

  /** With a multiple of this variance in each band, by magnitude. */
  public double toUnquotedVariance(DoubleUnaryOperator change) {
    return overMagnitudes(TO_UNQUOTED, change);
  }

  /** To first order, on going from the cluster that was scored to one very like it. */
  double change(Cluster own, Cluster other) {
    Observation from = own.observation();
    Observation to = other.observation();
    MassFunction masses = own.population().massFunction();
    double change = 0;
    for (int row = 0; row < filled; row += COLUMNS) {
      double magnitude = rows[row + MAGNITUDE];
      Point shift = to.bias().apply(magnitude).minus(from.bias().apply(magnitude));
      double weight =
          growth(
              from.completeness().applyAsDouble(magnitude),
              to.completeness().applyAsDouble(magnitude));
      if (rows[row + HIGH_RATIO] > 0 && own.massRatios() != other.massRatios()) {
        double low = rows[row + LOW_RATIO];
        double high = rows[row + HIGH_RATIO];
        double primary = rows[row + PRIMARY];
        weight +=
            growth(
                own.massRatios().shareBetween(low, high, primary, masses),
                other.massRatios().shareBetween(low, high, primary, masses));
      }
      change +=
          rows[row + TO_LOG_WEIGHT] * weight
              + rows[row + TO_UNQUOTED]
                  * (to.unquoted().applyAsDouble(magnitude)
                      - from.unquoted().applyAsDouble(magnitude))
              + rows[row + TO_BIAS_DOWN] * shift.magnitude()
              + rows[row + TO_BIAS_ACROSS] * shift.colour();
    }
    return change;
  }

  private static double growth(double from, double to) {
    return from > 0 ? to / from - 1 : 0;
  }

  private double overMagnitudes(int column, DoubleUnaryOperator change) {
    double slope = 0;
    for (int row = 0; row < filled; row += COLUMNS) {
      slope += rows[row + column] * change.applyAsDouble(rows[row + MAGNITUDE]);
    }
    return slope;
  }
}
