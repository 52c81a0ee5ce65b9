package org.coeval.model;

/**
 * How common each kind of star is.
 *
 * @param field of the window's stars, those that the isochrone does not describe
 * @param binaries of the systems at a given primary mass
 * @param wideErrors of the members, those whose errors are {@link Noise#WIDE_FACTOR} times wider
 */
public record Fractions(double field, double binaries, double wideErrors) {
  /** Every star is a single member, with the errors that it quotes. */
  public static final Fractions NONE = new Fractions(0, 0, 0);

  public Fractions withField(double fraction) {
    return new Fractions(fraction, binaries, wideErrors);
  }

  public Fractions withBinaries(double fraction) {
    return new Fractions(field, fraction, wideErrors);
  }

  public Fractions withWideErrors(double fraction) {
    return new Fractions(field, binaries, fraction);
  }
}
