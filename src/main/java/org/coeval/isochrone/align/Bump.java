package org.coeval.isochrone.align;

import org.apache.commons.math3.util.FastMath;

/**
 * The giant branch's bump, as lengths along a {@link Curve}. The hydrogen shell reaches the fuel
 * that convection left behind, and the star fades for a while, so that stars pile up.
 */
record Bump(double start, double end) {
  /** In solar masses. Heavier stars ignite helium before the shell gets there. */
  private static final double HEAVIEST = 2.5;

  /** A smaller fall in log L may be rounding. */
  private static final double LEAST_FALL = 0.004;

  /** The length of a bump whose fall the table does not resolve: about its 0.15 mag. */
  private static final double WIDTH = 0.06;

  /** How many times more stars such a bump holds than the stretches beside it, at the least. */
  private static final double LEAST_PILE = 1.5;

  // The bump is expected at log L = 1.5 - 0.31 log(Z / 0.02) - 0.55 log(t / 10 Gyr), a plane drawn
  // by eye through Dartmouth's and Padova's. It only says where to look, and where to put the
  // points of a table that shows none.
  private static final double SOLAR_LOG_L = 1.5;
  private static final double METALS_SLOPE = -0.31;
  private static final double AGE_SLOPE = -0.55;

  /** The length either side of the expected place that is searched; twice it for a fall above. */
  private static final double REACH = 0.6;

  /** The expected place keeps this share of the branch from either end. */
  private static final double MARGIN = 0.2;

  /** The branch runs from {@code base} to {@code tip}; {@code age} is in Gyr. */
  static Bump of(Profile profile, double age, double logZ, double base, double tip) {
    double logL =
        SOLAR_LOG_L
            + METALS_SLOPE * (logZ - TurnOn.SOLAR_LOG_Z)
            + AGE_SLOPE * FastMath.log10(age / 10);
    double middle = base + MARGIN * (tip - base);
    while (middle < tip - MARGIN * (tip - base)
        && profile.light()[profile.sampleAt(middle)] < logL) {
      middle += Profile.STEP;
    }
    // Both ends of the branch have falls and piles of their own.
    int from = profile.sampleAt(Math.max(base + WIDTH, middle - REACH));
    int to = profile.sampleAt(Math.min(tip - WIDTH, middle + 2 * REACH));
    if (profile.mass()[from] < HEAVIEST) {
      Fall fall = Fall.deepest(profile.light(), from, to);
      if (fall.depth() > LEAST_FALL) {
        return around(
            (fall.top() + fall.bottom()) * Profile.STEP / 2,
            Math.max(WIDTH, (fall.bottom() - fall.top()) * Profile.STEP));
      }
      middle = pile(profile.mass(), from, Math.min(to, profile.sampleAt(middle + REACH)), middle);
    }
    return around(middle, Math.min(WIDTH, MARGIN * (tip - base)));
  }

  private static Bump around(double middle, double width) {
    return new Bump(middle - width / 2, middle + width / 2);
  }

  /**
   * The middle of the stretch that holds the most stars for its surroundings, if one stands out.
   */
  private static double pile(double[] mass, int from, int to, double otherwise) {
    int half = (int) (WIDTH / Profile.STEP);
    double middle = otherwise;
    double highest = LEAST_PILE;
    for (int i = from + 3 * half; i <= to - 3 * half; i++) {
      double beside =
          Math.max(mass[i - half] - mass[i - 3 * half], mass[i + 3 * half] - mass[i + half]);
      double pile = (mass[i + half] - mass[i - half]) / beside;
      if (pile > highest) {
        highest = pile;
        middle = i * Profile.STEP;
      }
    }
    return middle;
  }
}
