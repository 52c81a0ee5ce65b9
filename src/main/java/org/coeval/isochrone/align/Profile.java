package org.coeval.isochrone.align;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coeval.isochrone.format.Row;

/**
 * A {@link Curve} sampled finely and evenly, in which to look for its stages.
 *
 * @param heat log Teff times {@link Curve#TEMPERATURE_SCALE}
 * @param light log L
 * @param mass initial, in solar units
 */
@SuppressWarnings("ArrayRecordComponent") // profiles are never compared
record Profile(double[] heat, double[] light, double[] mass) {
  /** The length between samples. */
  static final double STEP = 0.004;

  /** A peak's place is the centroid of its top, this deep, so that rounding does not move it. */
  private static final double PEAK_DEPTH = 0.004;

  static Profile of(Curve curve) {
    double[] positions =
        IntStream.rangeClosed(0, (int) (curve.length() / STEP))
            .mapToDouble(i -> i * STEP)
            .toArray();
    return new Profile(
        curve.sample(row -> Curve.TEMPERATURE_SCALE * row.logTeff(), positions),
        curve.sample(Row::logL, positions),
        curve.masses(positions));
  }

  int last() {
    return heat.length - 1;
  }

  /** The last sample at or before a length along the curve. */
  int sampleAt(double position) {
    return Math.max(0, Math.min(last(), (int) (position / STEP)));
  }

  /** The length at which values that never fall, one for each sample, pass {@code value}. */
  static double positionOf(double[] values, double value) {
    int found = Arrays.binarySearch(values, value);
    int above = found >= 0 ? found : -found - 1;
    if (found >= 0 || above == 0 || above == values.length) {
      return STEP * Math.min(above, values.length - 1);
    }
    return STEP * (above - (values[above] - value) / (values[above] - values[above - 1]));
  }

  static int highest(double[] values, int from, int to) {
    int best = from;
    for (int i = from; i <= to; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** The length at the peak whose highest sample is {@code top}, looking as far as {@code end}. */
  static double peak(IntToDoubleFunction value, int top, int end) {
    double floor = value.applyAsDouble(top) - PEAK_DEPTH;
    int first = top;
    while (first > 0 && value.applyAsDouble(first - 1) > floor) {
      first--;
    }
    double total = 0;
    double moment = 0;
    for (int i = first; i <= end && value.applyAsDouble(i) > floor; i++) {
      double height = value.applyAsDouble(i) - floor;
      total += height;
      moment += height * i;
    }
    return STEP * moment / total;
  }
}
