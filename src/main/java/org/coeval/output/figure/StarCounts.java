package org.coeval.output.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.coeval.simulate.MonteCarlo;
import org.coeval.simulate.SimulatedStar;

/**
 * Stars in equal bins of magnitude, as observed and as a fit predicts them.
 *
 * @param range from the bright edge of the first bin to the faint edge of the last
 */
record StarCounts(Interval range, List<Bin> bins) {
  /** Enough for the prediction's own noise to be hidden by the line that draws it. */
  private static final int LEAST_DRAWS = 150_000;

  /** {@code field} is the part of {@code predicted} that is not on the isochrone. */
  record Bin(Interval magnitudes, double observed, double predicted, double field) {}

  static StarCounts of(Problem problem, Parameters fit, Interval range) {
    int stars = problem.stars().size();
    int size = (int) Math.max(6, Math.min(36, Math.sqrt(stars) / 2));
    double[] observed = new double[size + 2];
    double[] predicted = new double[observed.length];
    double[] field = new double[observed.length];
    problem.stars().forEach(star -> observed[slot(star, range, size)]++);
    int copies = 1 + LEAST_DRAWS / stars;
    for (int copy = 0; copy < copies; copy++) {
      for (SimulatedStar drawn : MonteCarlo.stars(problem, fit, Randomness.stream(copy))) {
        int slot = slot(drawn.star(), range, size);
        predicted[slot] += 1.0 / copies;
        field[slot] += drawn.isMember() ? 0 : 1.0 / copies;
      }
    }
    return new StarCounts(
        range,
        IntStream.rangeClosed(1, size)
            .mapToObj(
                bin ->
                    new Bin(
                        new Interval(range.at((bin - 1.0) / size), range.at((double) bin / size)),
                        observed[bin],
                        predicted[bin],
                        field[bin]))
            .toList());
  }

  /** From 1 to {@code size} inside the range; 0 and the last slot take what falls outside. */
  private static int slot(Star star, Interval range, int size) {
    if (!range.contains(star.magnitude())) {
      return star.magnitude() < range.low() ? 0 : size + 1;
    }
    return 1 + Math.min(size - 1, (int) ((star.magnitude() - range.low()) / range.width() * size));
  }
}
