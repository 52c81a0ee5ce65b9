package org.coeval.likelihood;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Star;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;

/**
 * Whether the stars leave the fitted sequence anywhere along it. The likelihood hardly shows that,
 * because a fitted error floor widens to cover it.
 */
public final class Misfit {
  private static final double NUDGE = 1e-4;
  private static final double BIN_HEIGHT = 0.25;
  private static final int LEAST_STARS = 20;

  private Misfit() {}

  /**
   * χ² per bin of magnitude of the stars' pull to the red or the blue: a score test. It is one or a
   * little less when the model is true.
   */
  public static double of(Problem problem, Parameters fit) {
    Posterior posterior = problem.posterior();
    double[] centre = posterior.evaluate(fit).densities();
    Parameters redder = fit.with(Parameter.EXCESS, fit.get(Parameter.EXCESS) + NUDGE);
    double[] nudged = posterior.evaluate(redder).densities();
    List<Star> stars = problem.stars();
    List<Integer> order =
        IntStream.range(0, centre.length)
            .boxed()
            .sorted(Comparator.comparingDouble(star -> stars.get(star).magnitude()))
            .toList();
    DoubleSummaryStatistics bins = new DoubleSummaryStatistics();
    int first = 0;
    double sum = 0;
    double squares = 0;
    for (int rank = 0; rank < order.size(); rank++) {
      int star = order.get(rank);
      double score = FastMath.log(nudged[star] / centre[star]);
      sum += score;
      squares += score * score;
      double height = stars.get(star).magnitude() - stars.get(order.get(first)).magnitude();
      if ((rank - first >= LEAST_STARS && height >= BIN_HEIGHT) || rank == order.size() - 1) {
        bins.accept(squares > 0 ? sum * sum / squares : 0);
        first = rank + 1;
        sum = 0;
        squares = 0;
      }
    }
    return bins.getAverage();
  }
}
