package org.coeval.likelihood;

import org.coeval.model.Resolution;
import org.coeval.problem.Problem;

/**
 * How finely the model is drawn.
 *
 * @param blur an error added to each band, in mag, which widens the peak for the search
 * @param singlesOnly leaves out the other components, and wide errors
 */
record Discretisation(double blur, boolean singlesOnly, Resolution resolution, Spacing spacing) {
  static Discretisation whole(Problem problem) {
    return new Discretisation(
        0, false, problem.assumptions().model().resolution(), Spacing.of(problem));
  }

  Discretisation blurred(double by) {
    return new Discretisation(by, true, resolution, spacing);
  }

  boolean takes(Resolution.Shortcut shortcut) {
    return resolution.takes(shortcut);
  }

  /** How many of the isochrone's steps make one; a step bends by under 0.001 mag. */
  int stride() {
    if (blur >= 0.06) {
      return 4;
    }
    return blur >= 0.02 || takes(Resolution.Shortcut.LONG_SEGMENTS) ? 2 : 1;
  }

  /** The part of that stride which is taken before the terms act, and so saves their work too. */
  int thinning() {
    return takes(Resolution.Shortcut.EARLY_THINNING) ? stride() : 1;
  }
}
