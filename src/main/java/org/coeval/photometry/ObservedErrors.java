package org.coeval.photometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Interval;

/** The errors that a set of stars really has, by magnitude. */
public final class ObservedErrors implements ErrorLaw {
  private static final int NODES = 65;

  /** The fewest stars on each side that a mean is taken over. */
  private static final int NEIGHBOURS = 5;

  private final List<Star> stars;
  private final double[] magnitudes;
  private final Interval span;
  private final double largestVariance;
  private final Covariance[] means = new Covariance[NODES];

  /** Learns from at least one star. */
  public ObservedErrors(List<Star> observed) {
    stars = observed.stream().sorted(Comparator.comparingDouble(Star::magnitude)).toList();
    magnitudes = stars.stream().mapToDouble(Star::magnitude).toArray();
    span = new Interval(magnitudes[0], magnitudes[magnitudes.length - 1] + 1e-6);
    int reach = Math.max(NEIGHBOURS, Math.min(200, stars.size() / 100));
    for (int node = 0; node < NODES; node++) {
      means[node] = trimmedMean(around(span.at(node / (NODES - 1.0)), reach));
    }
    largestVariance =
        Stream.of(means).mapToDouble(Covariance::magnitudeVariance).max().orElseThrow();
  }

  @Override
  public Covariance typical(double magnitude) {
    double position = (span.clamp(magnitude) - span.low()) / span.width() * (NODES - 1);
    int node = Math.min((int) position, NODES - 2);
    double share = position - node;
    return means[node].times(1 - share).plus(means[node + 1].times(share));
  }

  @Override
  public double largestVariance() {
    return largestVariance;
  }

  /**
   * From one of the two nearest stars. Any further, and bright giants would get fainter ones'
   * errors.
   */
  @Override
  public Covariance draw(double magnitude, UniformRandomProvider random) {
    List<Star> near = around(magnitude, 1);
    return near.get(random.nextInt(near.size())).errors();
  }

  private List<Star> around(double magnitude, int reach) {
    int found = Arrays.binarySearch(magnitudes, magnitude);
    int place = found < 0 ? -found - 1 : found;
    return stars.subList(Math.max(0, place - reach), Math.min(stars.size(), place + reach));
  }

  /** Leaves out the worst tenth, since one failed measurement would swamp a mean of variances. */
  private static Covariance trimmedMean(List<Star> stars) {
    int kept = stars.size() - stars.size() / 10;
    return stars.stream()
        .map(Star::errors)
        .sorted(
            Comparator.comparingDouble(
                errors -> errors.magnitudeVariance() + errors.colourVariance()))
        .limit(kept)
        .reduce(Covariance.ZERO, Covariance::plus)
        .times(1.0 / kept);
  }
}
