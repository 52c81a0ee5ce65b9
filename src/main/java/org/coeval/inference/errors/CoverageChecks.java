package org.coeval.inference.errors;

import static org.coeval.inference.errors.Diagnostics.warn;
import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;

import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.inference.Solution;
import org.coeval.input.Warning;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.photometry.Point;
import org.coeval.problem.Problem;

/** Whether the grid, the ranges and the window cover the answer. */
record CoverageChecks(Problem problem, Solution solution, Estimates estimates) {
  /** In Gyr. A younger cluster often has no star as massive as its turn-off. */
  private static final double OLD_ENOUGH = 1;

  Stream<Optional<Warning>> all() {
    Sequence sequence = problem.assumptions().sequence(solution.best().parameters());
    return Stream.concat(
        problem.space().free().stream().map(this::edge),
        Stream.of(turnOff(sequence), lowestMass(sequence)));
  }

  /** A nuisance at its natural end, such as no binaries, is an answer and not a fault. */
  private Optional<Warning> edge(Parameter parameter) {
    Interval bounds = problem.space().bounds(parameter);
    Estimate estimate = estimates.get(parameter);
    double value = estimate.peak();
    double edge = value - bounds.low() < bounds.high() - value ? bounds.low() : bounds.high();
    if (Math.abs(value - edge) > estimate.sigma() / 2) {
      return Optional.empty();
    }
    IsochroneSet grid = problem.assumptions().population().isochrones();
    Interval covered = parameter == AGE ? grid.ages() : grid.metallicities();
    if ((parameter == AGE || parameter == FEH)
        && (edge == covered.low() || edge == covered.high())) {
      return warn(
          true,
          "at-grid-edge",
          "%s = %.3g is at the edge of the isochrone grid, so it is a limit and its error bar is"
              + " too small. Use a wider grid, or give priors on the other parameters.",
          parameter,
          value);
    }
    if (parameter == EXCESS && edge == 0) {
      return warn(
              true,
              "at-range-edge",
              "The reddening is at its limit of zero: there is little dust, or the isochrones are"
                  + " too red. To let it go below zero, give --range excess=-0.1:1.")
          .map(warning -> warning.noteIf(solution.samples().isPresent()));
    }
    return warn(
        parameter.is(Parameter.Role.PRIMARY)
            || problem.assumptions().constraints().ranges().containsKey(parameter),
        "at-range-edge",
        "%s = %.4g is at the edge of its range, %.4g:%.4g, so it is a limit and its error bar is"
            + " too small. Widen it with --range.",
        parameter,
        value,
        bounds.low(),
        bounds.high());
  }

  private Optional<Warning> turnOff(Sequence sequence) {
    Point turnOff = sequence.turnOff();
    boolean reached =
        problem.stars().stream().anyMatch(star -> star.magnitude() < turnOff.magnitude() + 1)
            && problem.stars().stream().anyMatch(star -> star.magnitude() > turnOff.magnitude())
            && problem.assumptions().window().contains(turnOff.magnitude(), turnOff.colour());
    if (reached || estimates.get(AGE).fixed()) {
      return Optional.empty();
    }
    return estimates.get(AGE).peak() < OLD_ENOUGH
        ? warn(
                true,
                "no-turn-off",
                "No star lies at the fitted turn-off, magnitude %.1f, so the age rests on the"
                    + " pre-main sequence and on the brightest stars that there are.",
                turnOff.magnitude())
            .map(warning -> warning.noteIf(true))
        : warn(
            true,
            "no-turn-off",
            "The fitted turn-off, at magnitude %.1f, is not among the stars in the window, so the"
                + " age is poorly constrained. Widen --magnitudes, or use photometry that reaches"
                + " it.",
            turnOff.magnitude());
  }

  private Optional<Warning> lowestMass(Sequence sequence) {
    double lowest = sequence.at(0).magnitude();
    long below = problem.stars().stream().filter(star -> star.magnitude() > lowest).count();
    return warn(
        below > problem.stars().size() / 100,
        "window-below-isochrone",
        "The isochrones end at magnitude %.1f, and the %d fainter stars pull on the fit. End"
            + " --magnitudes above that.",
        lowest,
        below);
  }
}
