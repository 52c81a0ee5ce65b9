package org.coeval.numeric;

/** A running sum over equal steps, read linearly between them. */
public final class Cumulative {
  private final double[] sums;

  /** From the weight, zero or more, of each step. */
  public Cumulative(double[] weights) {
    sums = new double[weights.length + 1];
    for (int step = 0; step < weights.length; step++) {
      sums[step + 1] = sums[step] + weights[step];
    }
  }

  /** The weight below a position, which is counted in steps. */
  public double below(double position) {
    double inside = Math.max(0, Math.min(sums.length - 1, position));
    int step = Math.min((int) inside, sums.length - 2);
    return sums[step] + (inside - step) * (sums[step + 1] - sums[step]);
  }

  /** The weight of the whole steps from one position to another. */
  public double between(int from, int to) {
    return sums[to] - sums[from];
  }

  /** The inverse of {@link #below}. */
  public double position(double weight) {
    return Linear.positionIn(sums, weight);
  }
}
