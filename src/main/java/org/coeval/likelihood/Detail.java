package org.coeval.likelihood;

import org.coeval.model.Model;
import org.coeval.model.Resolution;

/**
 * How finely the model is drawn.
 *
 * @param blur an error added to each band, in mag, which widens the peak for the search
 * @param singlesOnly leaves out binaries and wide errors
 */
record Detail(double blur, boolean singlesOnly, Resolution resolution) {
  static Detail whole(Model model) {
    return new Detail(0, false, model.resolution());
  }

  static Detail blurred(Model model, double blur) {
    return new Detail(blur, true, model.resolution());
  }

  boolean isCoarse() {
    return resolution == Resolution.COARSE;
  }

  boolean isOriginal() {
    return resolution == Resolution.ORIGINAL;
  }

  /** How many of the isochrone's steps make one; a step bends by under 0.001 mag. */
  int stride() {
    if (blur >= 0.06) {
      return 4;
    }
    return blur >= 0.02 || isCoarse() ? 2 : 1;
  }

  /** The part of that stride which is taken before the terms act, and so saves their work too. */
  int thinning() {
    return isOriginal() ? 1 : stride();
  }
}
