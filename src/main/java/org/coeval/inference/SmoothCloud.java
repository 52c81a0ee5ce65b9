package org.coeval.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.coeval.likelihood.Posteriors;
import org.coeval.numeric.Normal;
import org.coeval.numeric.Thinning;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;

/** The stars as a cloud with no sequence in it: a kernel estimate of their own density. */
final class SmoothCloud {
  /**
   * The cloud is judged on this many stars at most, so that its width does not shrink with more.
   */
  private static final int MOST_STARS = 400;

  /** This part of it is flat over the stars' extent, so that a lone star has some density. */
  private static final double FLAT = 0.02;

  private SmoothCloud() {}

  /** The mean, over the likely members, of the logarithm of the fit's density over the cloud's. */
  static double gainOf(Posteriors posteriors, Parameters fit) {
    List<Star> all = posteriors.problem().stars();
    double[] densities = posteriors.whole().evaluate(fit).densities();
    double likely = Math.min(0.5, all.stream().mapToDouble(Star::membership).max().orElseThrow());
    List<Integer> members =
        IntStream.range(0, all.size())
            .filter(index -> all.get(index).membership() >= likely)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> all.get(index).magnitude()))
            .toList();
    List<Integer> chosen = Thinning.evenly(members, MOST_STARS);
    double[] cloud =
        densities(
            chosen.stream().map(all::get).toList(),
            posteriors.problem().assumptions().window().faint());
    return IntStream.range(0, chosen.size())
        .mapToDouble(rank -> FastMath.log(densities[chosen.get(rank)] / cloud[rank]))
        .average()
        .orElseThrow();
  }

  /** At each star from the others, by Scott's rule along and across the cloud's own slope. */
  private static double[] densities(List<Star> stars, double faint) {
    SimpleRegression line = new SimpleRegression();
    stars.forEach(star -> line.addData(star.magnitude(), star.colour()));
    double slope = Double.isFinite(line.getSlope()) ? line.getSlope() : 0;
    double[] down = stars.stream().mapToDouble(Star::magnitude).toArray();
    double[] across =
        stars.stream().mapToDouble(star -> star.colour() - slope * star.magnitude()).toArray();
    double scott = FastMath.pow(stars.size(), -1.0 / 6);
    double height = scott * Math.sqrt(StatUtils.variance(down)) + 1e-3;
    double width = scott * Math.sqrt(StatUtils.variance(across)) + 1e-3;
    double area =
        (StatUtils.max(down) - StatUtils.min(down) + height)
            * (StatUtils.max(across) - StatUtils.min(across) + width);
    double[] inside =
        Arrays.stream(down).map(magnitude -> Normal.below((faint - magnitude) / height)).toArray();
    double[] densities = new double[down.length];
    for (int star = 0; star < down.length; star++) {
      double sum = 0;
      for (int other = 0; other < down.length; other++) {
        double x = (down[other] - down[star]) / height;
        double y = (across[other] - across[star]) / width;
        sum += other == star ? 0 : FastMath.exp(-(x * x + y * y) / 2) / inside[other];
      }
      densities[star] =
          (1 - FLAT) * sum / (2 * Math.PI * height * width * Math.max(1, down.length - 1))
              + FLAT / area;
    }
    return densities;
  }
}
