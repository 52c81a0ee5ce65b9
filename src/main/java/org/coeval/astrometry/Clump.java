package org.coeval.astrometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.numeric.Exponentials;
import org.coeval.numeric.Interval;

/**
 * Stars that move together: a Gaussian in proper motion and parallax with a few wider stars, and a
 * {@link SkyProfile}. It is fitted by expectation and maximisation, on the stars near it.
 */
final class Clump {
  /** (2π)^-3/2. */
  private static final double GAUSSIAN_PEAK = 0.06349363593424097;

  /** Binaries and poor solutions scatter this many times further, and are at most this fraction. */
  private static final double WIDE = 2.5;

  private static final Interval WIDE_FRACTION = new Interval(0.005, 0.2);

  /**
   * The usual fraction counts as this many members, or a sparse clump's wings would take in the
   * field.
   */
  private static final double USUAL_WIDE = 0.05;

  private static final double USUAL_WEIGHT = 200;

  /** Gaia's errors are too small by up to this. */
  private static final Interval INFLATION = new Interval(1, 1.7);

  /** In mas/yr and mas: Gaia's errors that are correlated on the sky. */
  private static final double LEAST_WIDTH = 0.015;

  /**
   * The largest dispersion in mas/yr, a rich globular cluster's, and for each mas, about 2 km/s.
   */
  private static final double WIDEST = 0.8;

  private static final double WIDEST_PER_MAS = 0.4;

  /** In mas/yr: a clump wider than this needs to be one on the sky too. */
  private static final double NARROW = 0.2;

  /**
   * In kpc: the largest standard deviation in distance; and in mas, what the zero point varies by.
   */
  private static final double DEEPEST = 0.015;

  private static final double ZERO_POINT_SPREAD = 0.04;

  /** In log-likelihood: what shows a clump to be one on the sky. */
  private static final double CONCENTRATED = 10;

  /** Centres this near, in the sum of the cores' radii, are one. */
  private static final double CONCENTRIC = 0.25;

  /** Stars further than this many of the largest widths are not looked at. */
  private static final double REACH = 7;

  final double[] mean;
  final SkyProfile sky;

  /** The stars within reach, and for each the probability that it is a member. */
  final int[] near;

  final double[] memberships;

  /**
   * Of the stars in each range of magnitude, since the field gains on a cluster at the faint end.
   */
  final double[] fractions = new double[Motions.RANGES];

  private final Motions stars;
  private final double[] dispersions = new double[Motions.AXES];
  private double inflation = 1.1;
  private double wideFraction = USUAL_WIDE;

  /** Of each near star's density, the part that is the wide stars'. */
  private final double[] wide;

  Clump(Motions stars, Seeds.Seed seed, double[] fieldWeights) {
    this.stars = stars;
    mean = seed.place().clone();
    Arrays.fill(fractions, Math.min(0.9, seed.excess() / stars.size));
    sky = new SkyProfile(stars, fieldWeights);
    Arrays.setAll(
        dispersions, axis -> axis == Motions.PARALLAX ? widest(axis) / 2 : seed.width() / 3);
    double[] widths = IntStream.range(0, Motions.AXES).mapToDouble(this::widest).toArray();
    near = IntStream.range(0, stars.size).filter(star -> isNear(star, widths)).toArray();
    memberships = new double[near.length];
    wide = new double[near.length];
  }

  /** The standard normal density in three dimensions. */
  static double gaussian(double squares) {
    return squares > 150 ? 0 : GAUSSIAN_PEAK * Exponentials.QUICK.exp(-squares / 2);
  }

  /** At each near star, times its fraction. */
  double[] densities() {
    double[] densities = new double[near.length];
    for (int index = 0; index < near.length; index++) {
      int star = near[index];
      double squares = 0;
      double volume = 1;
      double wideVolume = 1;
      for (int axis = 0; axis < Motions.AXES; axis++) {
        double offset = stars.values[star][axis] - mean[axis];
        if (isKnown(star, axis)) {
          squares += offset * offset / variance(star, axis);
          volume *= variance(star, axis);
          wideVolume *= WIDE;
        } else {
          volume *= stars.variances[star][axis];
        }
      }
      double wider = wideFraction * gaussian(squares / (WIDE * WIDE)) / wideVolume;
      double both = (1 - wideFraction) * gaussian(squares) + wider;
      wide[index] = both > 0 ? wider / both : 1;
      densities[index] = fractions[stars.ranges[star]] * both / Math.sqrt(volume) * sky.ratio(star);
    }
    return densities;
  }

  /** Takes the {@link #memberships} that follow from the last {@link #densities}. */
  void improve() {
    double count = members();
    if (count < 1) {
      return;
    }
    double[] errorSums = new double[2];
    for (int axis = 0; axis < Motions.AXES; axis++) {
      improve(axis, errorSums);
    }
    inflation = INFLATION.clamp(inflation * Math.sqrt(errorSums[0] / errorSums[1]));
    wideFraction =
        WIDE_FRACTION.clamp(
            (MathArrays.linearCombination(memberships, wide) + USUAL_WIDE * USUAL_WEIGHT)
                / (count + USUAL_WEIGHT));
    // Each range has two members more, at the mean rate, so that a sparse clump's are steady.
    Arrays.fill(fractions, 2);
    for (int index = 0; index < near.length; index++) {
      fractions[stars.ranges[near[index]]] += memberships[index];
    }
    Arrays.setAll(
        fractions,
        range -> fractions[range] / (stars.counts[range] + 2 * (stars.size + 1) / count));
    sky.improve(near, memberships);
  }

  double members() {
    return StatUtils.sum(memberships);
  }

  /** The mean membership of its members: low where it is only a ripple on the field. */
  double purity() {
    return StatUtils.sumSq(memberships) / members();
  }

  /** In proper motion, along one axis. */
  double dispersion() {
    return FastMath.hypot(dispersions[0], dispersions[1]) / Math.sqrt(2);
  }

  boolean isNarrow() {
    return dispersion()
        < FastMath.hypot(NARROW, 0.75 * WIDEST_PER_MAS * stars.nearness(mean[Motions.PARALLAX]));
  }

  /** What its members' places add to the log-likelihood. */
  private double skyGain() {
    return IntStream.range(0, near.length)
        .mapToDouble(index -> memberships[index] * Exponentials.QUICK.log(sky.ratio(near[index])))
        .sum();
  }

  /** Whether its members' places show it to be one on the sky. */
  boolean isGathered() {
    return skyGain() > CONCENTRATED;
  }

  /**
   * Whether the two could be one cluster. Two that are gathered at one place may differ by their
   * stars' errors too, since crowding spoils the solutions in a cluster's core.
   */
  boolean overlaps(Clump other) {
    boolean gathered = isGathered() && other.isGathered();
    if (gathered && sky.distanceTo(other.sky) > 1) {
      return false;
    }
    boolean concentric = gathered && sky.distanceTo(other.sky) < CONCENTRIC;
    return IntStream.range(0, Motions.AXES)
        .allMatch(
            axis ->
                Math.abs(mean[axis] - other.mean[axis])
                    < 2
                        * WIDE
                        * (LEAST_WIDTH
                            + (concentric
                                ? Math.max(scatter(axis), other.scatter(axis))
                                : Math.max(dispersions[axis], other.dispersions[axis]))));
  }

  /** Of its members, with their errors: the geometric mean. */
  private double scatter(int axis) {
    double logs =
        IntStream.range(0, near.length)
            .mapToDouble(
                index -> memberships[index] * Exponentials.QUICK.log(variance(near[index], axis)))
            .sum();
    return Exponentials.QUICK.exp(logs / members() / 2);
  }

  /** The two variances follow the fixed point of their likelihood equations. */
  private void improve(int axis, double[] errorSums) {
    double moment = 0;
    double weights = 0;
    double seen = 0;
    double expected = 0;
    for (int index = 0; index < near.length; index++) {
      int star = near[index];
      if (memberships[index] > 1e-4 && isKnown(star, axis)) {
        double variance = variance(star, axis);
        double offset = stars.values[star][axis] - mean[axis];
        double precision = (1 - wide[index] + wide[index] / (WIDE * WIDE)) / variance;
        double weight = memberships[index] / variance;
        moment += memberships[index] * precision * offset;
        weights += memberships[index] * precision;
        seen += weight * precision * offset * offset;
        expected += weight;
        errorSums[0] += weight * stars.variances[star][axis] * precision * offset * offset;
        errorSums[1] += weight * stars.variances[star][axis];
      }
    }
    if (weights > 0) {
      mean[axis] += moment / weights;
      dispersions[axis] =
          new Interval(LEAST_WIDTH, widest(axis))
              .clamp(dispersions[axis] * Math.sqrt(seen / expected));
    }
  }

  private boolean isKnown(int star, int axis) {
    return axis != Motions.PARALLAX || stars.hasParallax(star);
  }

  private double variance(int star, int axis) {
    return inflation * inflation * stars.variances[star][axis]
        + dispersions[axis] * dispersions[axis];
  }

  private double widest(int axis) {
    double nearness = stars.nearness(mean[Motions.PARALLAX]);
    return axis == Motions.PARALLAX
        ? FastMath.hypot(ZERO_POINT_SPREAD, DEEPEST * nearness * nearness)
        : FastMath.hypot(WIDEST, WIDEST_PER_MAS * nearness);
  }

  private boolean isNear(int star, double[] widths) {
    double squares = 0;
    for (int axis = 0; axis < Motions.AXES; axis++) {
      double offset = stars.values[star][axis] - mean[axis];
      squares +=
          offset * offset / (widths[axis] * widths[axis] + WIDE * stars.variances[star][axis]);
    }
    return squares < REACH * REACH;
  }
}
