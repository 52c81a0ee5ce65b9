package org.coeval.likelihood;

import static org.coeval.model.ClusterParameters.EXCESS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.util.FastMath;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/**
 * Whether the stars leave the fitted sequence anywhere along it. The likelihood hardly shows that,
 * because a fitted error floor widens to cover it.
 */
public final class Misfit {
  /** A shift in colour far below any error, in mag. */
  private static final double NUDGE = 1e-4;

  /** Bins resolve a turn-off, in mag, and hold enough stars for their sums to be normal. */
  private static final double BIN_HEIGHT = 0.25;

  private static final int LEAST_STARS = 20;

  private Misfit() {}

  /**
   * χ² per bin of magnitude of the stars' pull to the red or the blue: a score test. It is one or a
   * little less when the model is true.
   */
  public static double of(Posteriors posteriors, Parameters fit) {
    Posterior posterior = posteriors.whole();
    double[] centre = posterior.evaluate(fit).densities();
    Parameters redder = fit.with(EXCESS, fit.get(EXCESS) + NUDGE);
    double[] nudged = posterior.evaluate(redder).densities();
    DoubleSummaryStatistics chiSquared = new DoubleSummaryStatistics();
    for (List<Integer> bin : bins(posteriors.problem().stars())) {
      double sum = 0;
      double squares = 0;
      for (int star : bin) {
        double score = FastMath.log(nudged[star] / centre[star]);
        sum += score;
        squares += score * score;
      }
      chiSquared.accept(squares > 0 ? sum * sum / squares : 0);
    }
    return chiSquared.getAverage();
  }

  /** The misfit that a true model exceeds with this probability. */
  public static double exceededWith(double probability, Problem problem) {
    int bins = bins(problem.stars()).size();
    return new ChiSquaredDistribution(bins).inverseCumulativeProbability(1 - probability) / bins;
  }

  /** The stars' indices, from the brightest down. */
  private static List<List<Integer>> bins(List<Star> stars) {
    List<Integer> order =
        IntStream.range(0, stars.size())
            .boxed()
            .sorted(Comparator.comparingDouble(star -> stars.get(star).magnitude()))
            .toList();
    List<List<Integer>> bins = new ArrayList<>();
    int first = 0;
    for (int rank = 0; rank < order.size(); rank++) {
      double height =
          stars.get(order.get(rank)).magnitude() - stars.get(order.get(first)).magnitude();
      if ((rank - first >= LEAST_STARS && height >= BIN_HEIGHT) || rank == order.size() - 1) {
        bins.add(order.subList(first, rank + 1));
        first = rank + 1;
      }
    }
    return bins;
  }
}
