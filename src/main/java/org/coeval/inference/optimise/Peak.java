package org.coeval.inference.optimise;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import org.coeval.parameter.Parameters;

/**
 * Where one climb ended.
 *
 * @param evaluations how many likelihoods it took
 */
public record Peak(
    Parameters parameters, double logLikelihood, double logPosterior, int evaluations) {
  /** A peak less than this below another has at least a twentieth of its probability. */
  public static final double NEARLY_TIED = 3;

  public static final Comparator<Peak> HIGHEST_FIRST =
      Comparator.comparingDouble(Peak::logPosterior).reversed();

  /** The first of them, where several are as high. */
  public static Peak highest(Collection<Peak> peaks) {
    return Collections.min(peaks, HIGHEST_FIRST);
  }

  /** The same peak, with more of its parameters filled in. */
  public Peak with(Parameters completed) {
    return new Peak(completed, logLikelihood, logPosterior, evaluations);
  }
}
