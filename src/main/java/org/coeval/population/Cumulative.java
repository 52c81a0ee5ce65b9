package org.coeval.population;

/** A running sum over equal steps, read linearly between them. */
final class Cumulative {
  private final double[] sums;

  /** From the weight, zero or more, of each step. */
  Cumulative(double[] weights) {
    sums = new double[weights.length + 1];
    for (int step = 0; step < weights.length; step++) {
      sums[step + 1] = sums[step] + weights[step];
    }
  }

  double total() {
    return sums[sums.length - 1];
  }

  /** The weight below a position, which is counted in steps. */
  double below(double position) {
    double inside = Math.max(0, Math.min(sums.length - 1, position));
    int step = Math.min((int) inside, sums.length - 2);
    return sums[step] + (inside - step) * (sums[step + 1] - sums[step]);
  }

  /** The weight of the whole steps from one position to another. */
  double between(int from, int to) {
    return sums[to] - sums[from];
  }

  /** The inverse of {@link #below}. */
  double position(double weight) {
    return positionIn(sums, weight);
  }

  /** Where a value falls in an array that never decreases, as a fractional index. */
  static double positionIn(double[] rising, double value) {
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
  static double positionAfter(double[] rising, int low, double value) {
    double rise = rising[low + 1] - rising[low];
    return low + (rise > 0 ? Math.min(1, (value - rising[low]) / rise) : 0);
  }
}
