package org.coeval.inference;

import org.coeval.likelihood.Posteriors;
import org.coeval.parameter.Parameters;

/**
 * How well other accounts of the stars do than one isochrone. Log-likelihoods are not tempered.
 *
 * @param sequenceGain the fit's log-likelihood for each star, less that of a smooth cloud
 * @param twoAges the best pair of populations
 */
public record AlternativeModels(double sequenceGain, TwoAges twoAges) {
  public static AlternativeModels of(Posteriors posteriors, Parameters fit) {
    return new AlternativeModels(
        SmoothCloud.gainOf(posteriors, fit), TwoAges.best(posteriors, fit));
  }
}
