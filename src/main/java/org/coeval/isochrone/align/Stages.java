package org.coeval.isochrone.align;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coeval.isochrone.format.Row;

/**
 * Where an isochrone passes each stage, as lengths along its {@link Curve}.
 *
 * @param turnOff the hottest point or, where there is a hook, its cool corner
 * @param subgiant the start of the subgiant branch, which is a hook's hot corner
 * @param giantBase the bend into the giant branch
 */
record Stages(double turnOff, double subgiant, double giantBase) {
  private static final double SAMPLE_STEP = 0.004;

  /** A peak's place is the centroid of its top, this deep, so that rounding does not move it. */
  private static final double PEAK_DEPTH = 0.004;

  /** The least length between stages. */
  private static final double LEAST_GAP = 0.06;

  /** How far below the subgiant branch, in log L, a hook may begin. */
  private static final double HOOK_REACH = 0.4;

  /** A hook shallower than this in scaled temperature is followed only in part. */
  private static final double FULL_HOOK = 0.01;

  /** Nothing if the curve does not reach across a subgiant branch. */
  static Optional<Stages> of(Curve curve) {
    double[] positions =
        IntStream.rangeClosed(0, (int) (curve.length() / SAMPLE_STEP))
            .mapToDouble(i -> i * SAMPLE_STEP)
            .toArray();
    double[] heat = curve.sample(row -> Curve.TEMPERATURE_SCALE * row.logTeff(), positions);
    double[] light = curve.sample(Row::logL, positions);
    // Heat plus light rises along the main sequence and the giant branch, and falls between them.
    double[] sum = new double[positions.length];
    Arrays.setAll(sum, i -> heat[i] + light[i]);
    int end = endOfSubgiantSearch(heat, light);
    Fall branch = Fall.deepest(sum, 0, end);
    if (branch.depth() == 0) {
      return Optional.empty();
    }
    double base = Math.min(peak(i -> -sum[i], branch.bottom(), end), curve.length() - LEAST_GAP);
    double subgiant = peak(i -> sum[i], branch.top(), end);
    double turnOff = Math.min(turnOff(heat, light, branch.top()), subgiant - LEAST_GAP);
    return turnOff > LEAST_GAP && base > subgiant
        ? Optional.of(new Stages(turnOff, subgiant, base))
        : Optional.empty();
  }

  /** Metal-rich giant branches flatten near the tip, where they would pass for subgiants. */
  private static int endOfSubgiantSearch(double[] heat, double[] light) {
    int hottest = highest(heat, 0, heat.length - 1);
    int end = hottest;
    while (end + 1 < light.length && light[end] < light[hottest] + 1.8) {
      end++;
    }
    return end;
  }

  private static double turnOff(double[] heat, double[] light, int subgiant) {
    int from = subgiant;
    while (from > 0 && light[from] > light[subgiant] - HOOK_REACH) {
      from--;
    }
    double hottest = peak(i -> heat[i], highest(heat, from, subgiant), heat.length - 1);
    // A hook's cool corner has hotter points on both sides: take the one that lies deepest.
    int corner = subgiant;
    double depth = 0;
    for (int i = from; i < subgiant; i++) {
      double below =
          Math.min(heat[highest(heat, from, i)], heat[highest(heat, i, subgiant)]) - heat[i];
      if (below > depth) {
        depth = below;
        corner = i;
      }
    }
    return hottest + Math.min(1, depth / FULL_HOOK) * (corner * SAMPLE_STEP - hottest);
  }

  private static int highest(double[] values, int from, int to) {
    int best = from;
    for (int i = from; i <= to; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  private static double peak(IntToDoubleFunction value, int top, int end) {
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
    return SAMPLE_STEP * moment / total;
  }

  /** A drop from one sample to a later one. */
  private record Fall(int top, int bottom, double depth) {
    static Fall deepest(double[] values, int from, int to) {
      Fall deepest = new Fall(from, from, 0);
      int top = from;
      for (int i = from; i <= to; i++) {
        top = values[i] > values[top] ? i : top;
        if (values[top] - values[i] > deepest.depth()) {
          deepest = new Fall(top, i, values[top] - values[i]);
        }
      }
      return deepest;
    }
  }
}
