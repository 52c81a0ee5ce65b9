package org.coeval.model;

import org.coeval.numeric.Exponentials;

/** How finely a model's likelihood is worked out. */
public enum Resolution {
  /** As in release 1.0.0, to the bit. Gradients are by finite differences. */
  ORIGINAL(Exponentials.LIBRARY, 7),

  /** The same isochrone with exact gradients, and fewer segments where the errors hide them. */
  FINE(Exponentials.QUICK, 5),

  /**
   * Half as many segments again and fewer tracks of binaries, which bends the isochrone by far less
   * than the error that {@code flexible} allows it.
   */
  COARSE(Exponentials.QUICK, 5);

  private final Exponentials exponentials;
  private final double reach;

  Resolution(Exponentials exponentials, double reach) {
    this.exponentials = exponentials;
    this.reach = reach;
  }

  public Exponentials exponentials() {
    return exponentials;
  }

  /**
   * Stars further than this many standard deviations from a segment may get nothing from it. At
   * five they lose four millionths of its peak, which field stars and wide errors far outweigh.
   */
  public double reach() {
    return reach;
  }
}
