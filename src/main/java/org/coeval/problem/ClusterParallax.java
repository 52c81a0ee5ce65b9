package org.coeval.problem;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;

/**
 * A cluster's parallax, from those of its stars. All angles are in mas, and free of the zero point.
 * A member's parallax is normal about the mean, with its error and the depth of the core or the
 * halo; an outlier's has a broad Cauchy distribution. Immutable.
 */
public final class ClusterParallax {
  /** Gaia's errors are correlated on the sky, so no mean is better (Maíz Apellániz et al. 2021). */
  public static final double FLOOR = 0.0103;

  /** 5 / ln 10: the change in modulus for a fractional change in parallax. */
  static final double MAG_PER_FRACTION = 2.171472409516259;

  /** Gaia's errors are too small by 1.1 to 1.7. A scatter beyond this is no cluster's. */
  private static final double LARGEST_INFLATION = 2;

  /** In pc, as a standard deviation along the line of sight: about a tidal radius. */
  private static final double LARGEST_DEPTH = 10;

  /** With more outliers than this, the table is not a list of members. */
  private static final double MOST_OUTLIERS = 0.3;

  /** The outliers' half width is at least this, as the disc's stars have, or half the mean. */
  private static final double OUTLIER_WIDTH = 0.5;

  /** A depth of less than this in mag is lost among other scatter, and no star is moved. */
  private static final double LEAST_DEPTH = 0.01;

  /** Rounds of expectation and maximisation: the mean has settled long before. */
  private static final int ROUNDS = 60;

  /** A halo is this many times as deep as the core, and holds at most this share of the members. */
  private static final double HALO_DEPTH = 3;

  private static final double LARGEST_HALO = 0.4;

  /** The usual factor on the errors and the usual halo count as this many stars. */
  private static final double USUAL_INFLATION = 1.2;

  private static final double USUAL_HALO = 0.05;
  private static final double USUAL_WEIGHT = 5;

  /**
   * What is allowed for.
   *
   * @param floor the error that all the stars share
   * @param isDeep whether the depth may have a halo, and may hide the errors altogether
   */
  public record Allowance(double floor, boolean isDeep) {
    public static final Allowance GAUSSIAN = new Allowance(FLOOR, false);
  }

  private final Allowance allowance;
  private final double[] values;
  private final double[] sigmas;
  private final double[] memberships;
  private double mean;
  private double information;
  private double inflation = USUAL_INFLATION;
  private double halo;
  private double depth;
  private double outliers = 0.05;

  private ClusterParallax(
      double[] values, double[] sigmas, double[] memberships, Allowance allowance) {
    this.allowance = allowance;
    halo = allowance.isDeep ? USUAL_HALO : 0;
    this.values = values;
    this.sigmas = sigmas;
    this.memberships = memberships;
    mean = weightedMedian();
    depth = largestDepth() / 3;
    for (int round = 0; round < ROUNDS; round++) {
      improve();
    }
  }

  /** From the possible members that have a parallax, if there are any. */
  public static Optional<ClusterParallax> of(List<Star> stars, Allowance allowance) {
    List<Star> measured =
        stars.stream()
            .filter(star -> star.parallax().isPresent() && star.membership() > 0)
            .toList();
    return measured.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ClusterParallax(
                measured.stream()
                    .mapToDouble(star -> star.parallax().orElseThrow().value())
                    .toArray(),
                measured.stream()
                    .mapToDouble(star -> star.parallax().orElseThrow().sigma())
                    .toArray(),
                measured.stream().mapToDouble(Star::membership).toArray(),
                allowance));
  }

  /** It may be zero or negative for a far cluster. */
  public double mean() {
    return mean;
  }

  /** Of the mean, with the floor. */
  public double sigma() {
    return Math.sqrt(1 / information + allowance.floor * allowance.floor);
  }

  public int stars() {
    return values.length;
  }

  /** The fraction of the supposed members whose parallax is not the cluster's. */
  public double outliers() {
    return outliers;
  }

  /** The members' standard deviation in modulus, in mag. */
  public double depth() {
    return mean > 0 ? MAG_PER_FRACTION * wholeDepth() / mean : 0;
  }

  /** Whether it is near enough for its depth to matter. */
  public boolean hasDepth() {
    return depth() >= LEAST_DEPTH;
  }

  /** Whether the stars share one parallax, as a cluster's members do and a field's stars do not. */
  public boolean isCoherent() {
    // While the depth could grow to take up their scatter, a large factor on the errors is chance.
    boolean hasRoom = allowance.isDeep && depth < largestDepth() / 2;
    return outliers <= MOST_OUTLIERS && (inflation < LARGEST_INFLATION || hasRoom);
  }

  /** How many standard deviations the parallax at this distance in pc lies above the mean. */
  public double pull(double distance) {
    return (1000 / distance - mean) / sigma();
  }

  /**
   * The distances in pc within this many standard deviations. The far end may be infinite. A
   * negative mean counts as zero, the least that a parallax can be.
   */
  public Interval distances(double reach) {
    double centre = Math.max(0, mean);
    return new Interval(
        1000 / (centre + reach * sigma()), 1000 / Math.max(0, centre - reach * sigma()));
  }

  /** The same as moduli. */
  public Interval moduli(double reach) {
    return distances(reach).map(parsecs -> 5 * FastMath.log10(parsecs) - 5);
  }

  /** What a star's own distance adds to its magnitude, as far as its parallax can tell. */
  public double dimming(Star star) {
    if (!hasDepth() || star.parallax().isEmpty()) {
      return 0;
    }
    Parallax own = star.parallax().get();
    double[] shares = shares(own.value(), own.sigma(), star.membership());
    double nearer = 0;
    for (int part = 0; part < shares.length; part++) {
      nearer +=
          (own.value() - mean)
              * partDepth(part)
              * partDepth(part)
              / variance(own.sigma(), partDepth(part))
              * shares[part];
    }
    return -5 * FastMath.log10(Math.max(0.5, 1 + nearer / mean));
  }

  /** What a star with a parallax counts for in the mean, if it is no outlier. */
  double weight(Star star) {
    return star.membership() / variance(star.parallax().orElseThrow().sigma(), wholeDepth());
  }

  /** The star as it would be at the cluster's own distance, with the error that this leaves. */
  public Star atMeanDistance(Star star) {
    return moved(star, 1);
  }

  /** The inverse of {@link #atMeanDistance}. */
  public Star asObserved(Star star) {
    return moved(star, -1);
  }

  /** What the same stars would give for a cluster at this distance in pc, measured anew. */
  public ClusterParallax redrawn(double distance, UniformRandomProvider random) {
    double centre = 1000 / distance + allowance.floor * Randomness.normal(random);
    double[] drawn = new double[values.length];
    for (int star = 0; star < drawn.length; star++) {
      drawn[star] =
          centre
              + (random.nextDouble() < memberships[star] * (1 - outliers)
                  ? Math.sqrt(
                          variance(
                              sigmas[star],
                              partDepth(halo > 0 && random.nextDouble() < halo ? 1 : 0)))
                      * Randomness.normal(random)
                  : outlierWidth() * Randomness.student(random, 1));
    }
    return new ClusterParallax(drawn, sigmas, memberships, allowance);
  }

  private Star moved(Star star, int sign) {
    if (!hasDepth()) {
      return star;
    }
    double known =
        star.parallax()
            .map(own -> wholeDepth() * wholeDepth() / variance(own.sigma(), wholeDepth()))
            .orElse(0.0);
    Covariance errors = star.errors();
    double variance = errors.magnitudeVariance() + sign * depth() * depth() * (1 - known);
    return star.withPhotometry(
        new Point(star.magnitude() - sign * dimming(star), star.colour()),
        new Covariance(Math.max(0, variance), errors.colourVariance(), errors.cross()));
  }

  /**
   * The variances follow the fixed point of their likelihood equations. Core and halo count alike
   * in the mean, since the mean parallax of a sphere is that of its centre, however deep it is.
   */
  private void improve() {
    double inliers = 0;
    double inHalo = 0;
    double missed = 0;
    double moment = 0;
    double weights = 0;
    double[] errorSums = new double[2];
    double[] depthSums = new double[2];
    for (int star = 0; star < values.length; star++) {
      double[] shares = shares(values[star], sigmas[star], memberships[star]);
      double inlier = shares[0] + shares[1];
      double inMean = inlier / variance(sigmas[star], wholeDepth());
      inliers += inlier;
      inHalo += shares[1];
      missed +=
          (1 - inlier) * memberships[star] * outliers / (1 - memberships[star] * (1 - outliers));
      moment += inMean * values[star];
      weights += inMean;
      for (int part = 0; part < shares.length; part++) {
        double variance = variance(sigmas[star], partDepth(part));
        double weight = shares[part] / variance;
        double squared = (values[star] - mean) * (values[star] - mean) / variance;
        double deeper = part == 0 ? 1 : HALO_DEPTH * HALO_DEPTH;
        errorSums[0] += weight * sigmas[star] * sigmas[star] * squared;
        errorSums[1] += weight * sigmas[star] * sigmas[star];
        depthSums[0] += deeper * weight * squared;
        depthSums[1] += deeper * weight;
      }
    }
    mean = moment / weights;
    information = weights;
    // One star in a hundred is assumed, so that the fraction is never exactly 0 or 1.
    outliers = (missed + 0.01) / (inliers + missed + 1);
    if (allowance.isDeep) {
      halo =
          Math.min(LARGEST_HALO, (inHalo + USUAL_WEIGHT * USUAL_HALO) / (inliers + USUAL_WEIGHT));
      double usual = USUAL_WEIGHT / (inflation * inflation);
      errorSums[0] += usual * USUAL_INFLATION * USUAL_INFLATION / (inflation * inflation);
      errorSums[1] += usual;
    }
    inflation =
        new Interval(1, LARGEST_INFLATION)
            .clamp(inflation * Math.sqrt(errorSums[0] / errorSums[1]));
    depth = Math.min(largestDepth(), depth * Math.sqrt(depthSums[0] / depthSums[1]));
  }

  /** The probabilities that a star's parallax is that of a member of the core, and of the halo. */
  private double[] shares(double value, double sigma, double membership) {
    double off = value - mean;
    double prior = membership * (1 - outliers);
    double[] own = {prior * (1 - halo), prior * halo};
    for (int part = 0; part < own.length; part++) {
      double variance = variance(sigma, partDepth(part));
      own[part] =
          own[part] * FastMath.exp(-off * off / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
    }
    // Never as narrow as the star's own error, or a poorly measured star would pass for an outlier.
    double width = outlierWidth() + 3 * sigma;
    double all = own[0] + own[1] + (1 - prior) * width / (Math.PI * (width * width + off * off));
    return new double[] {own[0] / all, own[1] / all};
  }

  /** Of the core (0) or the halo (1). */
  private double partDepth(int part) {
    return part == 0 ? depth : HALO_DEPTH * depth;
  }

  /** Of both together. */
  private double wholeDepth() {
    return depth * Math.sqrt(1 + halo * (HALO_DEPTH * HALO_DEPTH - 1));
  }

  private double variance(double sigma, double spread) {
    return inflation * inflation * sigma * sigma + spread * spread;
  }

  private double outlierWidth() {
    return Math.max(OUTLIER_WIDTH, mean / 2);
  }

  private double largestDepth() {
    return LARGEST_DEPTH * mean * mean / 1000;
  }

  private double weightedMedian() {
    double half = StatUtils.sum(memberships) / 2;
    Iterator<Integer> rising =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(star -> values[star]))
            .iterator();
    int star = rising.next();
    for (double below = memberships[star];
        below < half && rising.hasNext();
        below += memberships[star]) {
      star = rising.next();
    }
    return values[star];
  }
}
