package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Ridge;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/**
 * Merges the stars of a dense main sequence with their like, into one at their mean that counts for
 * them all. The mean keeps their log-likelihood to first order. What is lost is their spread: a bin
 * spans at most {@link #WIDTH} of the sequence's own width, so its variance is at most 1/32 of the
 * sequence's, and about 1/100. Subgiants, giants and any star with no close neighbour stay as they
 * are.
 */
final class Binning {
  /** In standard deviations of colour. */
  static final double WIDTH = 0.35;

  /**
   * Beyond this many standard deviations lie binaries, wide errors and the field, which are as much
   * smoother as they are further.
   */
  private static final double WINGS = 4;

  /** In mag. The sequence is straight over a strip of this height, and binaries lie further off. */
  private static final double STRIP = 0.1;

  /** The same above the turn-off, where the sequence bends. */
  private static final double EVOLVED_STRIP = 0.05;

  /** The slope is taken over this many strips on each side. */
  private static final int NEIGHBOURS = 2;

  /** A strip of fewer stars is not dense, and does not show the sequence's slope and width. */
  private static final int LEAST_IN_STRIP = 60;

  /** Stars in a bin have errors within this factor, and memberships within this much. */
  private static final double ERROR_FACTOR = 2;

  private static final double MEMBERSHIP_STEP = 0.2;

  /**
   * In mag. A wider strip owes its width to errors or to the field, and its stars go by their own
   * errors.
   */
  private static final double WIDEST_SEQUENCE = 0.04;

  private final List<Star> merged = new ArrayList<>();
  private final DoubleStream.Builder counts = DoubleStream.builder();

  private Binning() {}

  /** Nothing, if that would not save a fifth of the stars. */
  static Optional<StarArrays> of(Problem problem) {
    List<Star> stars = problem.stars();
    if (stars.size() < 10 * LEAST_IN_STRIP) {
      return Optional.empty();
    }
    double turnOff = new Ridge(stars).turnOff().magnitude();
    SortedMap<Long, List<Star>> strips = new TreeMap<>();
    stars.forEach(
        star ->
            strips
                .computeIfAbsent(stripOf(star.magnitude() - turnOff), first -> new ArrayList<>())
                .add(star));
    Binning bins = new Binning();
    strips.forEach(
        (index, strip) -> {
          if (strip.size() < LEAST_IN_STRIP) {
            bins.keep(strip);
          } else {
            bins.addStrip(
                strip,
                slope(strips.subMap(index - NEIGHBOURS, index + NEIGHBOURS + 1).values()),
                index < 0);
          }
        });
    return bins.merged.size() > 0.8 * stars.size()
        ? Optional.empty()
        : Optional.of(new StarArrays(problem, bins.merged, bins.counts.build().toArray()));
  }

  private static long stripOf(double belowTurnOff) {
    return (long) Math.floor(belowTurnOff / (belowTurnOff < 0 ? EVOLVED_STRIP : STRIP));
  }

  private void keep(List<Star> stars) {
    stars.forEach(star -> add(List.of(star)));
  }

  /** Of colour with magnitude, through the medians of some strips. */
  private static double slope(Collection<List<Star>> strips) {
    SimpleRegression line = new SimpleRegression();
    strips.forEach(
        strip ->
            line.addData(
                percentile(strip, Star::magnitude, 50), percentile(strip, Star::colour, 50)));
    return Double.isFinite(line.getSlope()) ? line.getSlope() : 0;
  }

  private void addStrip(List<Star> strip, double slope, boolean evolved) {
    ToDoubleFunction<Star> offset = star -> star.colour() - slope * star.magnitude();
    // From the blue side, since binaries widen the red.
    double middle = percentile(strip, offset, 50);
    double width = middle - percentile(strip, offset, 16);
    boolean isSequence =
        width < WIDEST_SEQUENCE + 2 * percentile(strip, star -> star.errors().colourSigma(), 50);
    if (evolved && (!isSequence || Math.abs(slope) * EVOLVED_STRIP > WIDTH * width)) {
      keep(strip); // subgiants, whose magnitudes tell the age
      return;
    }
    double least = width < WIDEST_SEQUENCE ? width : 0;
    ToDoubleFunction<Star> sigma =
        star ->
            Math.max(
                Math.max(least, star.errors().colourSigma()),
                isSequence ? Math.abs(offset.applyAsDouble(star) - middle) / WINGS : 0);
    SortedMap<Long, List<Star>> alike = new TreeMap<>();
    for (Star star : strip) {
      long errors =
          Math.round(
              FastMath.log(ERROR_FACTOR, Math.max(least / 2 + 1e-3, star.errors().colourSigma())));
      alike
          .computeIfAbsent(
              100 * errors + (long) Math.ceil(star.membership() / MEMBERSHIP_STEP),
              first -> new ArrayList<>())
          .add(star);
    }
    for (List<Star> group : alike.values()) {
      group.sort(Comparator.comparingDouble(offset));
      int first = 0;
      for (int end = 1; end <= group.size(); end++) {
        if (end == group.size()
            || offset.applyAsDouble(group.get(end)) - offset.applyAsDouble(group.get(first))
                > WIDTH * sigma.applyAsDouble(group.get(first))) {
          add(group.subList(first, end));
          first = end;
        }
      }
    }
  }

  private void add(List<Star> bin) {
    double magnitude = 0;
    double colour = 0;
    double membership = 0;
    Covariance errors = Covariance.ZERO;
    for (Star star : bin) {
      magnitude += star.magnitude();
      colour += star.colour();
      membership += star.membership();
      errors = errors.plus(star.errors());
    }
    int count = bin.size();
    merged.add(
        new Star(
            "", magnitude / count, colour / count, errors.times(1.0 / count), membership / count));
    counts.add(count);
  }

  private static double percentile(List<Star> stars, ToDoubleFunction<Star> value, double percent) {
    return StatUtils.percentile(stars.stream().mapToDouble(value).toArray(), percent);
  }
}
