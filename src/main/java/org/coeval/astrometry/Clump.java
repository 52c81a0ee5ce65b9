package org.coeval.astrometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.numeric.Exponentials;
import org.coeval.numeric.Interval;

/**
 * Stars that move together: their {@link Kinematics} with a few wider stars, and a {@link
 * SkyProfile}. It is fitted by expectation and maximisation, on the stars near it.
 */
final class Clump {
  /** (2π)^-3/2. */
  private static final double GAUSSIAN_PEAK = 0.06349363593424097;

  /** Binaries and poor solutions scatter this many times further, and are at most this fraction. */
  static final double WIDE = 2.5;

  private static final Interval WIDE_FRACTION = new Interval(0.005, 0.2);

  /**
   * The usual fraction counts as this many members, or a sparse clump's wings would take in the
   * field.
   */
  private static final double USUAL_WIDE = 0.05;

  private static final double USUAL_WEIGHT = 200;

  /** In mas/yr: a clump wider than this needs to be one on the sky too. */
  private static final double NARROW = 0.2;

  /** In log-likelihood: what shows a clump to be one on the sky. */
  private static final double CONCENTRATED = 10;

  /** Centres this near, in the sum of the cores' radii, are one. */
  private static final double CONCENTRIC = 0.25;

  /**
   * A tail holds under this share of its cluster's members, and lies within so many of its depths
   * and of its core's radii.
   */
  private static final double TAIL_SHARE = 0.15;

  private static final double TAIL_DEPTHS = 10;
  private static final double TAIL_CORES = 25;

  final Kinematics kinematics;
  final SkyProfile sky;

  /** The stars within reach, and for each the probability that it is a member. */
  final int[] near;

  final double[] memberships;

  /**
   * Of the stars in each range of magnitude, since the field gains on a cluster at the faint end.
   */
  final double[] fractions = new double[Motions.RANGES];

  private final Motions stars;

  private double wideFraction = USUAL_WIDE;

  /** Of each near star's density, the part that is the wide stars'. */
  private final double[] wide;

  Clump(Motions stars, Seeds.Seed seed, double[] fieldWeights) {
    this.stars = stars;
    kinematics = stars.grouping.kinematics(stars, seed);
    Arrays.fill(fractions, Math.min(0.9, seed.excess() / stars.size));
    sky = new SkyProfile(stars, fieldWeights);
    near = IntStream.range(0, stars.size).filter(kinematics::isNear).toArray();
    memberships = new double[near.length];
    wide = new double[near.length];
  }

  /** One that starts from a part of this one's members: so much of each, about this profile. */
  Clump part(double[] shares, SkyProfile profile, double[] fieldWeights) {
    double[] byStar = new double[stars.size];
    for (int index = 0; index < near.length; index++) {
      byStar[near[index]] = memberships[index] * shares[index];
    }
    Clump part =
        new Clump(
            stars,
            new Seeds.Seed(
                kinematics.mean(), kinematics.centre(), 3 * dispersion(), StatUtils.sum(byStar), 0),
            fieldWeights);
    part.sky.moveTo(profile);
    Arrays.setAll(part.memberships, index -> byStar[part.near[index]]);
    return part;
  }

  /** In mas, with no zero point taken off. */
  double parallax() {
    return kinematics.mean()[Motions.PARALLAX];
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
      Kinematics.Offset offset = kinematics.offset(star);
      double squares = offset.squares();
      double wideVolume = WIDE * WIDE * (stars.hasParallax(star) ? WIDE : 1);
      double wider = wideFraction * gaussian(squares / (WIDE * WIDE)) / wideVolume;
      double both = (1 - wideFraction) * gaussian(squares) + wider;
      wide[index] = both > 0 ? wider / both : 1;
      densities[index] =
          fractions[stars.ranges[star]] * both / Math.sqrt(offset.volume()) * sky.ratio(star);
    }
    return densities;
  }

  /** Takes the {@link #memberships} that follow from the last {@link #densities}. */
  void improve() {
    double count = members();
    if (count < 1) {
      return;
    }
    kinematics.improve(
        near,
        memberships,
        Arrays.stream(wide).map(share -> 1 - share + share / (WIDE * WIDE)).toArray());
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
    return FastMath.hypot(kinematics.dispersion(0), kinematics.dispersion(1)) / Math.sqrt(2);
  }

  boolean isNarrow() {
    return dispersion()
        < FastMath.hypot(NARROW, 0.75 * Kinematics.WIDEST_PER_MAS * stars.nearness(parallax()));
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
    if (stars.grouping.isInSpace() && (isTailOf(other) || other.isTailOf(this))) {
      return true;
    }
    boolean gathered = isGathered() && other.isGathered();
    if (gathered && sky.distanceTo(other.sky) > 1) {
      return false;
    }
    boolean concentric = gathered && sky.distanceTo(other.sky) < CONCENTRIC;
    double[] own = kinematics.mean();
    double[] expected = other.kinematics.meanAt(kinematics.centre(), parallax());
    return IntStream.range(0, Motions.AXES)
        .allMatch(
            axis ->
                Math.abs(own[axis] - expected[axis])
                    < 2
                        * WIDE
                        * (Kinematics.LEAST_WIDTH
                            + (concentric
                                ? Math.max(scatter(axis), other.scatter(axis))
                                : Math.max(
                                    kinematics.dispersion(axis),
                                    other.kinematics.dispersion(axis)))));
  }

  /** Whether it is a poor clump beside a rich one that moves alike, as a tidal tail is. */
  private boolean isTailOf(Clump other) {
    double[] own = kinematics.mean();
    double[] expected = other.kinematics.meanAt(kinematics.centre(), parallax());
    return members() < TAIL_SHARE * other.members()
        && sky.centre().stream().allMatch(place -> other.sky.coresFrom(place) < TAIL_CORES)
        && Math.abs(own[Motions.PARALLAX] - expected[Motions.PARALLAX])
            < TAIL_DEPTHS * other.kinematics.dispersion(Motions.PARALLAX)
        && FastMath.hypot(own[0] - expected[0], own[1] - expected[1])
            < 2 * WIDE * other.dispersion();
  }

  /** Of its members, with their errors: the geometric mean. */
  private double scatter(int axis) {
    double logs =
        IntStream.range(0, near.length)
            .mapToDouble(
                index ->
                    memberships[index]
                        * Exponentials.QUICK.log(kinematics.variance(near[index], axis)))
            .sum();
    return Exponentials.QUICK.exp(logs / members() / 2);
  }
}
