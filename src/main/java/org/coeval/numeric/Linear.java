package org.coeval.numeric;

/** Reads an array as straight lines between its values. A position is a fractional index. */
public final class Linear {
  private Linear() {}

  /** For a position of zero or more. */
  public static double at(double[] values, double position) {
    int point = Math.min((int) position, values.length - 2);
    return values[point] + (position - point) * (values[point + 1] - values[point]);
  }

  /** Adds {@code slope} to those of the two values that {@link #at} reads, each by its share. */
  public static void spread(double[] slopes, double position, double slope) {
    int point = Math.min((int) position, slopes.length - 2);
    slopes[point] += (1 - (position - point)) * slope;
    slopes[point + 1] += (position - point) * slope;
  }

  /** Where a value falls in an array that never decreases, as a fractional index. */
  public static double positionIn(double[] rising, double value) {
    int low = 0;
    int high = rising.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (rising[middle] <= value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return positionAfter(rising, low, value);
  }

  /** The same, where the step from {@code low} to the next is known to be the one. */
  public static double positionAfter(double[] rising, int low, double value) {
    double rise = rising[low + 1] - rising[low];
    return low + (rise > 0 ? Math.min(1, (value - rising[low]) / rise) : 0);
  }
}
