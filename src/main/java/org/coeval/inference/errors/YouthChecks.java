package org.coeval.inference.errors;

import static org.coeval.inference.errors.Diagnostics.warn;
import static org.coeval.model.ClusterParameters.AGE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.input.Warning;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.model.Sequence;
import org.coeval.model.term.SkewedDust;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Point;
import org.coeval.photometry.Ridge;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/**
 * Whether a young cluster has been taken for an older one behind more dust. Dust moves a main
 * sequence onto the pre-main sequence, and the fit then has to give up the hot stars. The
 * thresholds were chosen on the open clusters of docs/accuracy.md.
 */
record YouthChecks(Problem problem, Parameters fit) {
  /** Most of the brightest so many must be rejected, for some number in this range. */
  private static final int FEWEST_BRIGHT = 5;

  private static final int MOST_BRIGHT = 10;

  /** In Gyr. Clusters have few blue stragglers before this age. */
  private static final double STRAGGLERS_FROM = 0.3;

  /** In mag. Two merged stars of the turn-off's mass are no further above it than this. */
  private static final double STRAGGLERS_ABOVE = 3;

  /** In Gyr. Nothing in the foreground of an older cluster need be a member. */
  private static final double OLD = 1;

  /** An age within this factor of the grid's youngest is at its edge. */
  private static final double AT_EDGE = 1.05;

  /** In Gyr. Hardly a cluster that can be seen is too young for a grid that begins before this. */
  private static final double EARLY_START = 0.003;

  /** With dust in place of youth, a fit ends within this factor of the grid's youngest age. */
  private static final double NEAR_EDGE = 3;

  /** None for a model without {@link SkewedDust}: its stored runs must keep their warnings. */
  Stream<Optional<Warning>> all() {
    if (!SkewedDust.isIn(problem.assumptions().model())) {
      return Stream.empty();
    }
    Sequence sequence = problem.assumptions().sequence(fit);
    Optional<Warning> rejected = brightStarsRejected(sequence);
    return Stream.of(youngerThanGrid(sequence, rejected.isPresent()), rejected);
  }

  private Optional<Warning> youngerThanGrid(Sequence sequence, boolean rejectsBrightStars) {
    double youngest = problem.assumptions().population().isochrones().ages().low();
    double age = Math.min(fit.get(AGE), sequence.points().age());
    double reach = rejectsBrightStars && youngest > EARLY_START ? NEAR_EDGE : AT_EDGE;
    return warn(
        problem.space().varies(AGE)
            && problem.space().bounds(AGE).low() <= youngest
            && age <= reach * youngest,
        "younger-than-grid",
        "The cluster may be younger than the grid, which begins at %s. The fit then makes up for"
            + " that with dust, metallicity and binaries, so those may be far off too. Use a grid"
            + " with younger isochrones.",
        DisplayUnit.age(youngest));
  }

  private Optional<Warning> brightStarsRejected(Sequence sequence) {
    if (fit.get(AGE) > OLD && !hasChosenMembers()) {
      return Optional.empty();
    }
    List<Star> likely = new Ridge(problem.stars()).stars;
    double middle = StatUtils.percentile(likely.stream().mapToDouble(Star::colour).toArray(), 50);
    List<Star> brightest = likely.subList(0, Math.min(MOST_BRIGHT, likely.size()));
    double[] membership = StarProbabilities.membership(problem, brightest, fit);
    Optional<Warning> warning = Optional.empty();
    int rejected = 0;
    for (int count = 1; count <= brightest.size(); count++) {
      Star star = brightest.get(count - 1);
      // Red ones are left out, since models place supergiants and the tips of giant branches badly.
      if (membership[count - 1] < star.membership() / 2
          && star.colour() < middle
          && !mayBeStraggler(star, sequence.turnOff())) {
        rejected++;
        if (2 * rejected > Math.max(FEWEST_BRIGHT, count)) {
          warning = Optional.of(rejection(rejected, count));
        }
      }
    }
    return warning;
  }

  private boolean hasChosenMembers() {
    return problem.parallax().isPresent()
        || problem.stars().stream().anyMatch(star -> star.membership() < 1);
  }

  private boolean mayBeStraggler(Star star, Point turnOff) {
    return fit.get(AGE) > STRAGGLERS_FROM
        && star.magnitude() > turnOff.magnitude() - STRAGGLERS_ABOVE;
  }

  private static Warning rejection(int rejected, int among) {
    return Warning.of(
        "bright-stars-rejected",
        "The fit gives %d of the %d brightest stars to the field, though they are bluer than most."
            + " If they are members, the age and the dust are wrong. Look at the diagram, and give"
            + " a prior on av or use a grid with younger isochrones.",
        rejected,
        among);
  }
}
