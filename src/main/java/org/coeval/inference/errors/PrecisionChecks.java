package org.coeval.inference.errors;

import static org.coeval.inference.errors.Diagnostics.warn;
import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGZ;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.inference.SampledPosterior;
import org.coeval.inference.Solution;
import org.coeval.inference.optimise.Peak;
import org.coeval.input.Warning;
import org.coeval.model.ClusterParameters;
import org.coeval.model.term.Binaries;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Prior;
import org.coeval.problem.Problem;

/** Whether the stars can tell what is asked of them. */
record PrecisionChecks(Problem problem, Solution solution, Estimates estimates) {
  /** Fewer members than this seldom hold the giants that tell metallicity from reddening. */
  private static final int MEMBERS_FOR_METALLICITY = 300;

  /** No cluster is known to have a larger fraction of binaries. */
  private static final double MOST_BINARIES = 0.75;

  /** With a larger error than this, that fraction is not measured at all. */
  private static final double UNMEASURED = 0.25;

  /** An age whose 68% interval spans more than this factor is hardly measured. */
  private static final double WIDEST_AGES = 2.5;

  Stream<Optional<Warning>> all() {
    return Stream.of(unsettled(), vagueAge(), secondPeak(), binaries(), distance(), metallicity());
  }

  private Optional<Warning> unsettled() {
    return solution
        .samples()
        .map(SampledPosterior::health)
        .flatMap(
            health ->
                warn(
                    !health.isSettled(),
                    "posterior-unsettled",
                    "The posterior has only %.0f effective draws, so its medians and intervals are"
                        + " rough. Give --samples 5000, or priors on feh, ebv and modulus.",
                    health.effective()));
  }

  private Optional<Warning> vagueAge() {
    Interval ages = estimates.get(AGE).interval();
    return warn(
        solution.samples().isPresent() && ages.high() > WIDEST_AGES * ages.low(),
        "vague-age",
        "The stars allow any age from %s to %s, so quote the interval and not the value. Fainter"
            + " stars, or a prior on av or feh, would narrow it.",
        DisplayUnit.age(ages.low()),
        DisplayUnit.age(ages.high()));
  }

  /** A posterior allows for the other peak already. */
  private Optional<Warning> secondPeak() {
    double best = solution.best().logPosterior();
    return solution.peaks().stream()
        .filter(peak -> best - peak.logPosterior() < Peak.NEARLY_TIED)
        .filter(peak -> ClusterParameters.MAIN.stream().anyMatch(p -> isOutsideErrors(peak, p)))
        .findFirst()
        .flatMap(
            peak ->
                warn(
                    true,
                    "second-peak",
                    "Another solution is nearly as good (log-posterior %.1f lower): age %s, feh"
                        + " %.2f dex, offset %.2f mag, excess %.3f mag. A prior on feh, ebv or"
                        + " modulus would tell them apart.",
                    best - peak.logPosterior(),
                    DisplayUnit.age(peak.parameters().get(AGE)),
                    peak.parameters().get(FEH),
                    peak.parameters().get(OFFSET),
                    peak.parameters().get(EXCESS)))
        .map(warning -> warning.noteIf(solution.samples().isPresent()));
  }

  private boolean isOutsideErrors(Peak peak, Parameter parameter) {
    Estimate estimate = estimates.get(parameter);
    return !estimate.fixed()
        && Math.abs(peak.parameters().get(parameter) - estimate.value()) > 2 * estimate.sigma();
  }

  private Optional<Warning> binaries() {
    return Optional.ofNullable(estimates.parameters().get(Binaries.FRACTION))
        .flatMap(
            binaries ->
                warn(
                    binaries.value() > MOST_BINARIES
                        && binaries.sigma() < UNMEASURED
                        && !known().touch(Binaries.FRACTION),
                    "many-binaries",
                    "The binary fraction is %.2f, which more likely means blended stars in a"
                        + " crowded field. It should not be quoted. Leaving out the centre with"
                        + " --where shows how much it moves the age.",
                    binaries.value()));
  }

  private Optional<Warning> distance() {
    return warn(
        problem.assumptions().model().correctsIsochrones()
            && !estimates.get(AGE).fixed()
            && problem.parallax().isEmpty()
            && !known().touch(OFFSET, MODULUS, DISTANCE),
        "no-distance",
        "With nothing known of the distance, the age rests on the isochrone's shape, which differs"
            + " between families by more than the error bar allows for. Give a table with"
            + " parallaxes, or --prior modulus=MEAN+-SIGMA.");
  }

  private Optional<Warning> metallicity() {
    double members = problem.members(solution.best().parameters());
    Prior assumed = problem.priors().get(FEH);
    return warn(
            members < MEMBERS_FOR_METALLICITY
                && !estimates.get(FEH).fixed()
                && !known().touch(FEH, LOGZ),
            "few-stars",
            "About %.0f members are too few to tell metallicity from age and reddening%s. Give"
                + " --prior feh=MEAN+-SIGMA or --fix feh=VALUE.",
            members,
            assumed == null
                ? ""
                : String.format(
                    Locale.ROOT,
                    ", so it rests on the weak prior of %s +- %.2f that suits the Galaxy's disc",
                    assumed.mean() == 0 ? "0" : String.format(Locale.ROOT, "%+.2f", assumed.mean()),
                    assumed.sigma()))
        .map(warning -> warning.noteIf(assumed != null));
  }

  private Constraints known() {
    return problem.assumptions().constraints();
  }
}
