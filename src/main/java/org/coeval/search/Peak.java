package org.coeval.search;

import java.util.Comparator;
import org.coeval.population.Parameters;

/**
 * Where one refinement ended.
 *
 * @param evaluations how many likelihoods it took
 */
public record Peak(
    Parameters parameters, double logLikelihood, double logPosterior, int evaluations) {
  static final Comparator<Peak> HIGHEST_FIRST =
      Comparator.comparingDouble(Peak::logPosterior).reversed();
}
