package org.coeval.inference.errors;

import static org.coeval.inference.errors.Diagnostics.warn;
import static org.coeval.model.ClusterParameters.DISTANCE;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.coeval.inference.ErrorBars;
import org.coeval.input.Warning;
import org.coeval.likelihood.Misfit;
import org.coeval.model.Model;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/** Whether the fit agrees with its priors and with its stars. */
record AgreementChecks(Problem problem, Parameters fit, Estimates estimates) {
  private static final double SIGNIFICANT_PULL = 3;

  /** A {@link Misfit} is real when chance would give it less often than this. */
  private static final double RARE = 1e-4;

  /**
   * It matters once each bin would move the fit by more than its error bar: when the χ² in excess
   * of one, tempered as the stars are, is above this.
   */
  private static final double LARGE_MISFIT = 1.5;

  /** As rare as 3σ, on one side. Few realisations widen that by Student's t. */
  private static final double UNLIKE = 0.00135;

  Stream<Optional<Warning>> all(Goodness goodness, int realisations) {
    return Stream.concat(
        problem.priors().keySet().stream()
            .filter(problem.assumptions().constraints().priors()::containsKey)
            .filter(p -> !p.is(Parameter.Role.MODEL_ERROR))
            .map(this::prior),
        Stream.of(parallax(), strain(), misfit(goodness).or(() -> unlike(goodness, realisations))));
  }

  private Optional<Warning> prior(Parameter parameter) {
    Prior prior = Objects.requireNonNull(problem.priors().get(parameter));
    double pull = Math.abs(prior.pull(fit.get(parameter)));
    Quotation quoted = new Quotation(parameter, estimates.get(parameter));
    return warn(
        pull > SIGNIFICANT_PULL,
        "prior-overruled",
        "The stars overrule the prior on %s, %s +- %s, by %.1f sigma: %s. Check the prior, the"
            + " photometry's zero points and the isochrones%s.",
        parameter,
        quoted.of(prior.mean()),
        quoted.of(prior.sigma()),
        pull,
        quoted.isMedian()
            ? "the posterior peaks at "
                + quoted.peak()
                + ", and the median that is quoted is "
                + quoted.value()
            : "the best fit is " + quoted.value(),
        model().correctsIsochrones() ? "" : ", or use --model flexible");
  }

  private Optional<Warning> parallax() {
    double pull = Math.abs(problem.parallax().map(one -> one.pull(fit.get(DISTANCE))).orElse(0.0));
    return warn(
        pull > SIGNIFICANT_PULL,
        "prior-overruled",
        "The photometry overrules the parallaxes by %.1f sigma. Check --parallax-zero-point, the"
            + " members and the isochrones.",
        pull);
  }

  private Optional<Warning> strain() {
    double largest =
        problem.priors().entrySet().stream()
            .filter(prior -> prior.getKey().is(Parameter.Role.MODEL_ERROR))
            .mapToDouble(prior -> Math.abs(prior.getValue().pull(fit.get(prior.getKey()))))
            .max()
            .orElse(0);
    return warn(
        largest > SIGNIFICANT_PULL,
        "isochrone-strained",
        "The isochrones need a correction %.1f sigma larger than the error bars allow for, so those"
            + " are too small. Check the bands and --alpha, or try another family.",
        largest);
  }

  private Optional<Warning> misfit(Goodness goodness) {
    return warn(
        weight() * (goodness.misfit() - 1) > LARGE_MISFIT
            && goodness.misfit() > Misfit.exceededWith(RARE, problem),
        "poor-fit",
        "The stars leave the fitted sequence in places (chi-square %.1f per magnitude bin; about 1"
            + " is expected). The error bars do not include that. %s",
        goodness.misfit(),
        model().correctsIsochrones()
            ? "Give priors on feh, ebv and modulus, and compare another isochrone family."
            : "Use --model flexible.");
  }

  /** The deviation grows as the root of the number of stars, and counts as far as they do. */
  private Optional<Warning> unlike(Goodness goodness, int realisations) {
    if (realisations < ErrorBars.LEAST_REALISATIONS) {
      return Optional.empty();
    }
    double limit =
        -new TDistribution(realisations - 1).inverseCumulativeProbability(UNLIKE)
            / Math.sqrt(weight());
    return warn(
            goodness.deviation() < -limit,
            "poor-fit",
            "The log-likelihood is %.1f sigma below that of catalogues drawn from the fit. Most"
                + " often the star counts are off, from crowding or a sample of mixed depth. The"
                + " error bars do not include that. Try a --completeness-table or narrower"
                + " --magnitudes.",
            -goodness.deviation())
        .or(
            () ->
                warn(
                    goodness.deviation() > limit,
                    "poor-fit",
                    "The log-likelihood is %.1f sigma above that of catalogues drawn from the fit,"
                        + " so those are noisier than the stars. Check whether the quoted errors"
                        + " are too large, or the membership probabilities too low.",
                    goodness.deviation()));
  }

  private double weight() {
    return model().weight(problem.stars().stream().mapToDouble(Star::membership).sum());
  }

  private Model model() {
    return problem.assumptions().model();
  }
}
