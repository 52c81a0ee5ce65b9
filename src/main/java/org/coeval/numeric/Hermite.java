package org.coeval.numeric;

/** Cubic Hermite interpolation in a table of values and their slopes, at even steps. */
public final class Hermite {
  private Hermite() {}

  /**
   * At a position in steps from the table's start, which must be before its last entry.
   *
   * @param stepsPerUnit of the variable that the slopes are with
   */
  public static double at(double[] values, double[] slopes, int stepsPerUnit, double position) {
    int step = (int) position;
    double t = position - step;
    double rise = values[step + 1] - values[step];
    double start = slopes[step] / stepsPerUnit;
    double end = slopes[step + 1] / stepsPerUnit;
    return values[step]
        + t * (start + t * (3 * rise - 2 * start - end + t * (start + end - 2 * rise)));
  }
}
