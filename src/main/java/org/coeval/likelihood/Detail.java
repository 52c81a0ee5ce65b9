package org.coeval.likelihood;

/**
 * How finely the model is drawn.
 *
 * @param blur an error added to each band, in mag, which widens the peak for the search
 * @param singlesOnly leaves out binaries and wide errors
 * @param withMasses also gathers what the stars' masses are worked out from
 */
record Detail(double blur, boolean singlesOnly, boolean withMasses) {
  static final Detail FULL = new Detail(0, false, false);

  /** How many of the isochrone's steps the blur hides; a step bends by about 0.002 mag. */
  int stride() {
    if (blur >= 0.06) {
      return 4;
    }
    return blur >= 0.02 ? 2 : 1;
  }
}
