package org.coeval.isochrone.align;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Where the pre-main sequence joins the main sequence, as lengths along a {@link Curve}. A
 * contracting star brightens until hydrogen ignites, and then fades onto the main sequence.
 *
 * <p>This is found by shape in every family. PARSEC's labels cannot serve: 0 and 1 alternate along
 * one isochrone, and stars of 14 solar masses and of 3 Gyr are labelled as contracting.
 *
 * @param crest the star that most outshines the main sequence
 * @param foot the star that has settled
 */
record TurnOn(double crest, double foot) {
  // The crest is expected at 1.65 (t / 10 Myr)^-0.37 (Z / 0.02)^0.11 solar masses. This follows
  // the Kelvin-Helmholtz time, t ∝ M^-2.7, scaled by eye to PARSEC's crests. It only says where to
  // look, and where to put the points once the crest has faded.
  private static final double MASS_AT_10_MYR = 1.65;
  private static final double AGE_EXPONENT = -0.37;
  private static final double METALS_EXPONENT = 0.11;
  static final double SOLAR_LOG_Z = -1.7;

  /** In solar masses. Lighter stars settle with no crest, so on old isochrones it rests here. */
  private static final double LIGHTEST = 0.5;

  /** The expected foot's mass over the crest's. */
  private static final double FOOT_RATIO = 1.12;

  /** The factor in mass, either side of the expected crest, that is searched. */
  private static final double REACH = 1.45;

  /** From 0.6 to 6 solar masses L rises faster than this power of mass, except after the crest. */
  private static final double MASS_EXPONENT = 3;

  /** A fall shallower than this, in dex, is followed only in part, so that it fades smoothly. */
  private static final double FULL_FALL = 0.04;

  // Shares of the length to the turn-off, so that both sequences get their points even in a table
  // that starts near the crest's mass.
  private static final double EARLIEST = 0.25;
  private static final double LATEST = 0.8;
  private static final double NARROWEST = 0.02;

  /** {@code age} is in Gyr, and {@code turnOff} a length along the curve. */
  static TurnOn of(Profile profile, double age, double logZ, double turnOff) {
    double[] masses = profile.mass();
    double mass =
        MASS_AT_10_MYR
            * FastMath.pow(age / 0.01, AGE_EXPONENT)
            * FastMath.pow(10, METALS_EXPONENT * (logZ - SOLAR_LOG_Z));
    double crest = Profile.positionOf(masses, Math.max(LIGHTEST, mass));
    double foot = Profile.positionOf(masses, FOOT_RATIO * Math.max(LIGHTEST, mass));
    if (mass > LIGHTEST) {
      double[] excess = new double[masses.length];
      Arrays.setAll(excess, i -> profile.light()[i] - MASS_EXPONENT * FastMath.log10(masses[i]));
      int from = profile.sampleAt(Profile.positionOf(masses, mass / REACH));
      int to = profile.sampleAt(Math.min(turnOff, Profile.positionOf(masses, mass * REACH)));
      // The excess also falls along the Hayashi tracks, before it rises to the crest.
      while (from < to && excess[from + 1] <= excess[from]) {
        from++;
      }
      Fall fall = Fall.deepest(excess, from, to);
      double trust = Math.min(1, fall.depth() / FULL_FALL);
      crest += trust * (fall.top() * Profile.STEP - crest);
      foot += trust * (fall.bottom() * Profile.STEP - foot);
    }
    crest = Math.max(EARLIEST * turnOff, Math.min(LATEST * turnOff, crest));
    return new TurnOn(
        crest, Math.max(crest + NARROWEST * turnOff, Math.min((1 + LATEST) / 2 * turnOff, foot)));
  }
}
