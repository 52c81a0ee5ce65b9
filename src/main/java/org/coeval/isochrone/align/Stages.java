package org.coeval.isochrone.align;

import java.util.Arrays;
import java.util.Optional;

/**
 * Where an isochrone passes each stage, as lengths along its {@link Curve}.
 *
 * @param turnOff the hottest point or, where there is a hook, its cool corner
 * @param subgiant the start of the subgiant branch, which is a hook's hot corner
 * @param giantBase the bend into the giant branch
 */
record Stages(double turnOff, double subgiant, double giantBase) {
  /** The least length between stages. */
  private static final double LEAST_GAP = 0.06;

  /** How far below the subgiant branch, in log L, a hook may begin. */
  private static final double HOOK_REACH = 0.4;

  /** A hook shallower than this in scaled temperature is followed only in part. */
  private static final double FULL_HOOK = 0.01;

  /** Nothing if the curve does not reach across a subgiant branch. */
  static Optional<Stages> of(Profile profile, double length) {
    double[] heat = profile.heat();
    double[] light = profile.light();
    // Heat plus light rises along the main sequence and the giant branch, and falls between them.
    double[] sum = new double[heat.length];
    Arrays.setAll(sum, i -> heat[i] + light[i]);
    int end = endOfSubgiantSearch(heat, light);
    Fall branch = Fall.deepest(sum, 0, end);
    if (branch.depth() == 0) {
      return Optional.empty();
    }
    double base = Math.min(Profile.peak(i -> -sum[i], branch.bottom(), end), length - LEAST_GAP);
    double subgiant = Profile.peak(i -> sum[i], branch.top(), end);
    double turnOff = Math.min(turnOff(heat, light, branch.top()), subgiant - LEAST_GAP);
    return turnOff > LEAST_GAP && base > subgiant
        ? Optional.of(new Stages(turnOff, subgiant, base))
        : Optional.empty();
  }

  /** Metal-rich giant branches flatten near the tip, where they would pass for subgiants. */
  private static int endOfSubgiantSearch(double[] heat, double[] light) {
    int hottest = Profile.highest(heat, 0, heat.length - 1);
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
    double hottest =
        Profile.peak(i -> heat[i], Profile.highest(heat, from, subgiant), heat.length - 1);
    // A hook's cool corner has hotter points on both sides: take the one that lies deepest.
    int corner = subgiant;
    double depth = 0;
    for (int i = from; i < subgiant; i++) {
      double below =
          Math.min(heat[Profile.highest(heat, from, i)], heat[Profile.highest(heat, i, subgiant)])
              - heat[i];
      if (below > depth) {
        depth = below;
        corner = i;
      }
    }
    return hottest + Math.min(1, depth / FULL_HOOK) * (corner * Profile.STEP - hottest);
  }
}
