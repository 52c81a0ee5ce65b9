package org.coeval.model;

import org.coeval.numeric.Exponentials;

/**
 * How common each kind of star is.
 *
 * @param field of the window's stars, those that the isochrone does not describe
 * @param binaries of the systems at a given primary mass
 * @param wideErrors of the members, those whose errors are {@link Noise#WIDE_FACTOR} times wider
 * @param membershipPower what the catalogue's membership probabilities are raised to
 */
public record Fractions(double field, double binaries, double wideErrors, double membershipPower) {
  /** Every star is a single member as far as the catalogue says so, with its quoted errors. */
  public static final Fractions NONE = new Fractions(0, 0, 0, 1);

  /** A catalogue's membership probability, calibrated. The field fraction is yet to come off. */
  public double membership(double quoted) {
    return membershipPower == 1 || quoted == 0 || quoted == 1
        ? quoted
        : Exponentials.QUICK.exp(membershipPower * Exponentials.QUICK.log(quoted));
  }

  public Fractions withField(double fraction) {
    return new Fractions(fraction, binaries, wideErrors, membershipPower);
  }

  public Fractions withBinaries(double fraction) {
    return new Fractions(field, fraction, wideErrors, membershipPower);
  }

  public Fractions withWideErrors(double fraction) {
    return new Fractions(field, binaries, fraction, membershipPower);
  }

  public Fractions withMembershipPower(double power) {
    return new Fractions(field, binaries, wideErrors, power);
  }
}
