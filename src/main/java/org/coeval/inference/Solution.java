package org.coeval.inference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.density.Evaluation;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.inference.optimise.Curvature;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Misfit;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Posteriors;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;

/**
 * One catalogue, fitted.
 *
 * @param peaks those that were climbed, the highest first
 * @param misfit see {@link Misfit}
 * @param sigmas the error bars from the curvature, where they were asked for
 * @param samples of the posterior, where they were asked for
 * @param alternatives other accounts of the stars, where those were looked for
 */
public record Solution(
    List<Peak> peaks,
    double misfit,
    Map<Parameter, Double> sigmas,
    List<TracePoint> trace,
    Optional<SampledPosterior> samples,
    Optional<AlternativeModels> alternatives) {

  /** From the search alone. */
  public Solution(
      List<Peak> peaks, double misfit, Map<Parameter, Double> sigmas, List<TracePoint> trace) {
    this(peaks, misfit, sigmas, trace, Optional.empty(), Optional.empty());
  }

  /** Ranks the peaks, and measures the misfit at the highest. */
  public static Solution of(Posteriors posteriors, List<Peak> peaks, List<TracePoint> trace) {
    List<Peak> ranked =
        peaks.stream().map(peak -> completed(peak, posteriors)).sorted(Peak.HIGHEST_FIRST).toList();
    return new Solution(ranked, Misfit.of(posteriors, ranked.get(0).parameters()), Map.of(), trace);
  }

  /** With its mass, and its height on all the stars where it was climbed on bins. */
  private static Peak completed(Peak peak, Posteriors posteriors) {
    if (!posteriors.isBinned()) {
      return peak.with(posteriors.whole().withMass(peak.parameters()));
    }
    Evaluation top = posteriors.whole().evaluateWithMass(peak.parameters());
    return new Peak(top.parameters(), top.logLikelihood(), top.logPosterior(), peak.evaluations());
  }

  /** The peaks of a problem, found on this thread. */
  public static Solution find(Problem problem, SearchSettings settings, long seed) {
    return find(problem, FitRequest.peaks(settings, seed));
  }

  /** All that is asked, on this thread. */
  public static Solution find(Problem problem, FitRequest request) {
    return new FitProcedure(new Posteriors(problem), request).first().finish();
  }

  /** The same, with the error bars from the curvature at the highest peak. */
  public Solution withSigmas(Posteriors posteriors) {
    List<Parameter> order = posteriors.problem().space().reported();
    RealMatrix covariance = curvature(posteriors.whole(), best().parameters());
    Map<Parameter, Double> found = new LinkedHashMap<>();
    for (int i = 0; i < order.size(); i++) {
      found.put(order.get(i), Math.sqrt(covariance.getEntry(i, i)));
    }
    return new Solution(peaks, misfit, found, trace, samples, alternatives);
  }

  public Solution with(SampledPosterior drawn) {
    return new Solution(peaks, misfit, sigmas, trace, Optional.of(drawn), alternatives);
  }

  public Solution with(AlternativeModels found) {
    return new Solution(peaks, misfit, sigmas, trace, samples, Optional.of(found));
  }

  /** The same with its posterior, sampled on this thread. */
  public Solution sampled(Posteriors posteriors, int kept, long seed) {
    return FitProcedure.sampling(posteriors, this, new FitRequest.Draws(kept, seed)).finish();
  }

  /** The covariance of all the reported parameters, from the curvature at a peak. */
  public static RealMatrix curvature(Posterior posterior, Parameters peak) {
    return Curvature.covariance(
        posterior, posterior.withMass(peak), posterior.space().reported(), posterior::withMass);
  }

  public Peak best() {
    return peaks.get(0);
  }
}
