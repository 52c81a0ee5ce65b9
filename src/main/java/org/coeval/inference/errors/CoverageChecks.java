package org.coeval.inference.errors;

import static org.coeval.inference.errors.Diagnostics.warn;
import static org.coeval.model.ClusterParameters.AGE;

import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.inference.Solution;
import org.coeval.input.Warning;
import org.coeval.model.Sequence;
import org.coeval.photometry.Point;
import org.coeval.problem.Problem;

/** Whether the window holds the turn-off, and the isochrone reaches its faint end. */
record CoverageChecks(Problem problem, Solution solution, Estimates estimates) {
  /** In Gyr. A younger cluster often has no star as massive as its turn-off. */
  private static final double OLD_ENOUGH = 1;

  Stream<Optional<Warning>> all() {
    Sequence sequence = problem.assumptions().sequence(solution.best().parameters());
    return Stream.of(turnOff(sequence), lowestMass(sequence));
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
