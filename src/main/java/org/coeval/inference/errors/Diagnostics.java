package org.coeval.inference.errors;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGZ;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.ArrayList;
import java.util.List;
import org.coeval.inference.Solution;
import org.coeval.inference.optimise.Peak;
import org.coeval.input.Warning;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.likelihood.Misfit;
import org.coeval.model.ClusterParameters;
import org.coeval.model.DisplayUnit;
import org.coeval.model.Problem;
import org.coeval.model.Sequence;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.FieldStars;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;

/** Looks a fit over for reasons not to trust it. */
public final class Diagnostics {

  private static final double SIGNIFICANT_PULL = 3;

  /** Fewer members than this seldom hold the giants that tell metallicity from reddening. */
  private static final int MEMBERS_FOR_METALLICITY = 300;

  /** A {@link Misfit} is poor when chance would give it less often than this. */
  private static final double RARE = 1e-4;

  /** No cluster is known to have a larger share of binaries. */
  private static final double CROWDED = 0.75;

  private final Problem problem;
  private final Solution solution;
  private final Parameters fit;
  private final Estimates estimates;
  private final List<Warning> warnings = new ArrayList<>();

  private Diagnostics(Problem problem, Solution solution, Estimates estimates) {
    this.problem = problem;
    this.solution = solution;
    this.estimates = estimates;
    fit = solution.best().parameters();
  }

  public static List<Warning> of(
      Problem problem, Solution solution, Estimates estimates, Goodness goodness) {
    Diagnostics diagnostics = new Diagnostics(problem, solution, estimates);
    problem.space().free().forEach(diagnostics::checkEdges);
    diagnostics.checkSecondPeak();
    diagnostics.checkWindow();
    diagnostics.checkPriors();
    diagnostics.checkGoodness(goodness);
    diagnostics.checkMembers();
    return diagnostics.warnings;
  }

  /** A nuisance at its natural end, such as no binaries, is an answer and not a fault. */
  private void checkEdges(Parameter parameter) {
    Interval bounds = problem.space().bounds(parameter);
    double value = fit.get(parameter);
    double edge = value - bounds.low() < bounds.high() - value ? bounds.low() : bounds.high();
    if (Math.abs(value - edge) > estimates.get(parameter).sigma() / 2) {
      return;
    }
    IsochroneSet grid = problem.assumptions().population().isochrones();
    Interval covered = parameter == AGE ? grid.ages() : grid.metallicities();
    boolean onGrid = parameter == AGE || parameter == FEH;
    if (onGrid && (edge == covered.low() || edge == covered.high())) {
      warn(
          "at-grid-edge",
          "%s = %.3g is at the edge of the isochrone grid, so it is a limit and its error bar is"
              + " too small. Use a wider grid, or give priors on the other parameters.",
          parameter,
          value);
    } else if (parameter == EXCESS && edge == 0) {
      warn(
          "at-range-edge",
          "The reddening is at its limit of zero: there is little dust, or the isochrones are too"
              + " red. To let it go below zero, give --range excess=-0.1:1.");
    } else if (parameter.is(Parameter.Role.PRIMARY)
        || problem.assumptions().constraints().ranges().containsKey(parameter)) {
      warn(
          "at-range-edge",
          "%s = %.4g is at the edge of its range, %.4g:%.4g, so it is a limit and its error bar is"
              + " too small. Widen it with --range.",
          parameter,
          value,
          bounds.low(),
          bounds.high());
    }
  }

  private void checkSecondPeak() {
    double best = solution.best().logPosterior();
    solution.peaks().stream()
        .filter(peak -> best - peak.logPosterior() < Peak.NEARLY_TIED)
        .filter(peak -> ClusterParameters.MAIN.stream().anyMatch(p -> outsideErrors(peak, p)))
        .findFirst()
        .ifPresent(
            peak ->
                warn(
                    "second-peak",
                    "Another solution is nearly as good (log-posterior %.1f lower): age %s,"
                        + " feh %.2f, offset %.2f, excess %.3f. A prior on feh, ebv or modulus"
                        + " would tell them apart.",
                    best - peak.logPosterior(),
                    DisplayUnit.age(peak.parameters().get(AGE)),
                    peak.parameters().get(FEH),
                    peak.parameters().get(OFFSET),
                    peak.parameters().get(EXCESS)));
  }

  private boolean outsideErrors(Peak peak, Parameter parameter) {
    Estimate estimate = estimates.get(parameter);
    return !estimate.fixed()
        && Math.abs(peak.parameters().get(parameter) - estimate.value()) > 2 * estimate.sigma();
  }

  private void checkWindow() {
    Window window = problem.assumptions().window();
    Sequence sequence = problem.assumptions().sequence(fit);
    Point turnOff = sequence.turnOff();
    boolean reached =
        problem.stars().stream().anyMatch(star -> star.magnitude() < turnOff.magnitude() + 1)
            && problem.stars().stream().anyMatch(star -> star.magnitude() > turnOff.magnitude());
    if (!estimates.get(AGE).fixed()
        && !(reached && window.contains(turnOff.magnitude(), turnOff.colour()))) {
      warn(
          "no-turn-off",
          "The fitted turn-off, at magnitude %.1f, is not among the stars in the window, so the age"
              + " is poorly constrained. Widen --magnitudes, or use photometry that reaches it.",
          turnOff.magnitude());
    }
    double lowest = sequence.single(0).magnitude();
    long below = problem.stars().stream().filter(star -> star.magnitude() > lowest).count();
    if (below > problem.stars().size() / 100) {
      warn(
          "window-below-isochrone",
          "The isochrones end at magnitude %.1f, and the %d fainter stars pull on the fit. End"
              + " --magnitudes above that.",
          lowest,
          below);
    }
  }

  private void checkPriors() {
    List<Double> strains = new ArrayList<>();
    problem
        .priors()
        .forEach(
            (parameter, prior) -> {
              double pull = prior.pull(fit.get(parameter));
              if (parameter.is(Parameter.Role.MODEL_ERROR)) {
                strains.add(pull);
              } else if (Math.abs(pull) > SIGNIFICANT_PULL
                  && problem.assumptions().constraints().priors().containsKey(parameter)) {
                warn(
                    "prior-overruled",
                    "The stars overrule the prior on %s by %.1f sigma: %.4g against %.4g +- %.3g."
                        + " Check the prior, the photometry's zero points and the isochrones%s.",
                    parameter,
                    Math.abs(pull),
                    fit.get(parameter),
                    prior.mean(),
                    prior.sigma(),
                    problem.assumptions().model().correctsIsochrones()
                        ? ""
                        : ", or use --model flexible");
              }
            });
    double parallaxPull = problem.parallax().map(one -> one.pull(fit.get(DISTANCE))).orElse(0.0);
    if (Math.abs(parallaxPull) > SIGNIFICANT_PULL) {
      warn(
          "prior-overruled",
          "The photometry overrules the parallaxes by %.1f sigma. Check --parallax-zero-point, the"
              + " members and the isochrones.",
          Math.abs(parallaxPull));
    }
    double largest = strains.stream().mapToDouble(Math::abs).max().orElse(0);
    if (largest > SIGNIFICANT_PULL) {
      warn(
          "isochrone-strained",
          "The isochrones need a correction %.1f sigma larger than the error bars allow for, so"
              + " those are too small. Check the bands and --alpha, or try another family.",
          largest);
    }
  }

  private void checkGoodness(Goodness goodness) {
    String remedy =
        problem.assumptions().model().correctsIsochrones()
            ? "Give priors on feh, ebv and modulus, and compare another isochrone family."
            : "Use --model flexible.";
    if (goodness.misfit() > Misfit.exceededWith(RARE, problem)) {
      warn(
          "poor-fit",
          "The stars leave the fitted sequence in places (chi-square %.1f per magnitude bin; about"
              + " 1 is expected). The error bars do not include that. %s",
          goodness.misfit(),
          remedy);
    } else if (goodness.deviation() < -SIGNIFICANT_PULL) {
      warn(
          "poor-fit",
          "The log-likelihood is %.1f sigma below that of catalogues drawn from the fit. Most often"
              + " the star counts are off, from crowding or a sample of mixed depth. The error bars"
              + " do not include that. Try a --completeness-table or narrower --magnitudes.",
          -goodness.deviation());
    }
  }

  private void checkMembers() {
    double share = 1 - fit.get(FieldStars.FRACTION);
    double members = share * problem.stars().stream().mapToDouble(Star::membership).sum();
    if (share < 0.25) {
      warn(
          "mostly-field",
          "The isochrone describes only %.0f%% of the stars, and may be following the field. Select"
              + " members with --where, or give a --field-catalogue.",
          100 * share);
    }
    Constraints known = problem.assumptions().constraints();
    if (fit.get(Binaries.FRACTION) > CROWDED
        && !known.touch(Binaries.FRACTION)
        && estimates.get(Binaries.FRACTION).sigma() < 0.25) {
      warn(
          "many-binaries",
          "The binary fraction is %.2f, which more likely means blended stars in a crowded field."
              + " It should not be quoted. Leaving out the centre with --where shows how much it"
              + " moves the age.",
          fit.get(Binaries.FRACTION));
    }
    if (problem.assumptions().model().correctsIsochrones()
        && !estimates.get(AGE).fixed()
        && problem.parallax().isEmpty()
        && !known.touch(OFFSET, MODULUS, DISTANCE)) {
      warn(
          "no-distance",
          "With nothing known of the distance, the age rests on the isochrone's shape, which"
              + " differs between families by more than the error bar allows for. Give --prior"
              + " modulus=MEAN+-SIGMA.");
    }
    if (members < MEMBERS_FOR_METALLICITY
        && !estimates.get(FEH).fixed()
        && !known.touch(FEH, LOGZ)) {
      warn(
          "few-stars",
          "About %.0f members are too few to tell metallicity from age and reddening. Give --prior"
              + " feh=MEAN+-SIGMA or --fix feh=VALUE.",
          members);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  private void warn(String code, String template, Object... arguments) {
    warnings.add(Warning.of(code, template, arguments));
  }
}
