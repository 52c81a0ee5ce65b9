package org.coeval.likelihood;

import org.coeval.model.Model;

/**
 * How finely the model is drawn.
 *
 * @param blur an error added to each band, in mag, which widens the peak for the search
 * @param singlesOnly leaves out binaries and wide errors
 * @param coarse see {@link Model#coarse}
 * @param marks also keeps where on the isochrone each segment lies
 */
record Detail(double blur, boolean singlesOnly, boolean coarse, boolean marks) {
  static Detail whole(Model model) {
    return new Detail(0, false, model.coarse(), false);
  }

  static Detail blurred(Model model, double blur) {
    return new Detail(blur, true, model.coarse(), false);
  }

  Detail withMarks() {
    return new Detail(blur, singlesOnly, coarse, true);
  }

  /** How many of the isochrone's steps make one; a step bends by under 0.001 mag. */
  int stride() {
    if (blur >= 0.06) {
      return 4;
    }
    return blur >= 0.02 || coarse ? 2 : 1;
  }

  /** The part of that stride which is taken before the terms act, and so saves their work too. */
  int thinning() {
    return coarse ? stride() : 1;
  }
}
