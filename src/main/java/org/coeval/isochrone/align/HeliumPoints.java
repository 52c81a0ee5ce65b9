package org.coeval.isochrone.align;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Places points on a helium-burning branch: the descent from the tip, the clump or blue loop, and
 * the early asymptotic branch.
 *
 * <p>A clump has no corners that last from one age to the next. But a star's share of the branch's
 * range in mass is its share of the burning time, which is the same stage at any age. So points go
 * partly by mass, and partly by length so that a quick crossing is still drawn.
 */
final class HeliumPoints {
  private static final int DESCENT_STEPS = 8;
  private static final int CORE_STEPS = 40;
  private static final int ASYMPTOTIC_STEPS = 12;

  static final int STEPS = DESCENT_STEPS + CORE_STEPS + ASYMPTOTIC_STEPS;

  /** The core burns helium for about this share of the time until the thermal pulses. */
  private static final double CORE_SHARE = 0.9;

  /** The descent is over within this share of the stars. A later dip is the end of a loop. */
  private static final double DESCENT_SHARE = 0.4;

  /** How far points go by mass and not by length. */
  private static final double MASS_WEIGHT = 0.5;

  private HeliumPoints() {}

  /** After a {@code flash} there is no descent. */
  static double[] along(Curve curve, boolean flash) {
    Profile profile = Profile.of(curve);
    double end = end(profile);
    double core = positionOfShare(profile, CORE_SHARE, end);
    double descent = flash ? 0 : descent(profile, positionOfShare(profile, DESCENT_SHARE, end));
    return new Positions()
        .even(descent, DESCENT_STEPS)
        .add(core, CORE_STEPS, spacing(profile, descent, core))
        .add(end, ASYMPTOTIC_STEPS, spacing(profile, core, end))
        .toArray();
  }

  private static double end(Profile profile) {
    double[] light = profile.light();
    double faintest = light[0];
    int end = 0;
    while (end < profile.last() && light[end] < Branches.endLogL(faintest)) {
      faintest = Math.min(faintest, light[++end]);
    }
    return end * Profile.STEP;
  }

  private static double positionOfShare(Profile profile, double share, double end) {
    double[] mass = profile.mass();
    return Profile.positionOf(mass, mass[0] + share * (mass[profile.sampleAt(end)] - mass[0]));
  }

  private static double descent(Profile profile, double latest) {
    return Fall.deepest(profile.light(), 0, profile.sampleAt(latest)).bottom() * Profile.STEP;
  }

  private static DoubleUnaryOperator spacing(Profile profile, double from, double to) {
    double[] mass =
        Arrays.copyOfRange(profile.mass(), profile.sampleAt(from), profile.sampleAt(to) + 1);
    int last = mass.length - 1;
    if (!(mass[last] > mass[0])) {
      return share -> share;
    }
    double[] progress = new double[mass.length];
    Arrays.setAll(
        progress,
        i ->
            MASS_WEIGHT * (mass[i] - mass[0]) / (mass[last] - mass[0])
                + (1 - MASS_WEIGHT) * i / last);
    return share -> Profile.positionOf(progress, share) / (last * Profile.STEP);
  }
}
