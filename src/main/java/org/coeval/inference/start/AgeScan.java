package org.coeval.inference.start;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.density.Evaluation;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.coeval.problem.SearchSpace;

/** Starts at ages across the whole grid, each laid on the stars. They need no turn-off. */
public final class AgeScan {
  /** In dex. A blurred climb finds its way over about half of this. */
  private static final double STEP = 0.35;

  /** In mag: the blur under which the dust is scanned, and the step, which that blur bridges. */
  private static final double BLUR = 0.08;

  private static final double EXCESS_STEP = 0.12;

  private AgeScan() {}

  /** In Gyr, evenly in the logarithm and half a step from the ends of the range. */
  public static List<Double> ages(Interval range) {
    double span = FastMath.log10(range.high() / range.low());
    int count = Math.max(1, (int) Math.round(span / STEP));
    return IntStream.range(0, count)
        .mapToObj(
            index -> range.clamp(range.low() * FastMath.pow(10, span * (index + 0.5) / count)))
        .toList();
  }

  /** The best reddening for an age, at the known distance or else the one that the dwarfs give. */
  public static Parameters start(Posteriors posteriors, double age) {
    return starts(posteriors, age).get(0);
  }

  /**
   * Each reddening that suits an age better than a little more or less would, the best first. Red
   * stars may be contracting ones behind little dust, or hot ones behind much.
   */
  public static List<Parameters> starts(Posteriors posteriors, double age) {
    List<Evaluation> scan = throughDust(posteriors, age);
    return IntStream.range(0, scan.size())
        .filter(
            step ->
                scan.subList(Math.max(0, step - 1), Math.min(scan.size(), step + 2)).stream()
                    .noneMatch(near -> near.logPosterior() > scan.get(step).logPosterior()))
        .mapToObj(scan::get)
        .sorted(Comparator.comparingDouble(Evaluation::logPosterior).reversed())
        .map(Evaluation::parameters)
        .toList();
  }

  private static List<Evaluation> throughDust(Posteriors posteriors, double age) {
    Problem problem = posteriors.problem();
    SearchSpace space = problem.space();
    Prior metallicity = problem.priors().get(FEH);
    Parameters guess =
        space.settle(
            space.start().with(AGE, age).with(FEH, metallicity == null ? 0 : metallicity.mean()));
    Posterior blurred = posteriors.blurred(BLUR);
    Point middle = middleOfSequence(posteriors.representativeStars());
    Interval excesses = space.bounds(EXCESS);
    int steps = (int) Math.ceil(excesses.width() / EXCESS_STEP);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            step ->
                space.settle(guess.with(EXCESS, excesses.at((double) step / Math.max(1, steps)))))
        .map(
            reddened ->
                atModulus(
                    space,
                    reddened,
                    knownModulus(problem)
                        .orElseGet(() -> modulusThrough(middle, problem, reddened))))
        .map(blurred::evaluate)
        .toList();
  }

  private static Parameters atModulus(SearchSpace space, Parameters guess, double modulus) {
    return space.settle(
        guess.with(space.vertical(), guess.get(space.vertical()) + modulus - guess.get(MODULUS)));
  }

  /** From a prior, or from a parallax that is good to a fifth. */
  private static Optional<Double> knownModulus(Problem problem) {
    return Optional.ofNullable(problem.priors().get(MODULUS))
        .map(Prior::mean)
        .or(
            () ->
                Optional.ofNullable(problem.priors().get(DISTANCE))
                    .map(Prior::mean)
                    .filter(parsecs -> parsecs > 0)
                    .map(parsecs -> 5 * FastMath.log10(parsecs) - 5))
        .or(
            () ->
                problem
                    .parallax()
                    .filter(parallax -> parallax.mean() > 5 * parallax.sigma())
                    .map(parallax -> parallax.moduli(0).low()));
  }

  /**
   * The modulus that puts the main sequence through a point, or else its turn-off level with it.
   */
  private static double modulusThrough(Point seen, Problem problem, Parameters guess) {
    Sequence sequence = problem.assumptions().sequence(guess);
    int point = 0;
    while (point < sequence.landmarks().turnOff() && sequence.at(point).colour() > seen.colour()) {
      point++;
    }
    return guess.get(MODULUS) + seen.magnitude() - sequence.at(point).magnitude();
  }

  /** The medians of the middle fifth of the stars, by magnitude. */
  private static Point middleOfSequence(List<Star> stars) {
    List<Star> sorted = stars.stream().sorted(Comparator.comparingDouble(Star::magnitude)).toList();
    List<Star> middle = sorted.subList(2 * sorted.size() / 5, 3 * sorted.size() / 5 + 1);
    return new Point(
        middle.get(middle.size() / 2).magnitude(),
        StatUtils.percentile(middle.stream().mapToDouble(Star::colour).toArray(), 50));
  }
}
