package org.coeval.model;

import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;

/**
 * How some function, such as a log-likelihood, depends on each part of a {@link Cluster}. The
 * likelihood fills it in, and each term reads the slopes along its own parameters from it.
 */
public final class Sensitivity {
  /**
   * The isochrone's own change with age, metallicity and dust is taken over this step, in double
   * precision. That needs no likelihood, and is good to a part in a hundred thousand.
   */
  private static final double STEP = 1e-7;

  /** The slopes with each point's values, as {@link IsochronePoints} names them. */
  public final double[] vertical;

  public final double[] blue;
  public final double[] red;
  public final double[] masses;
  public final double[] magnitudeVariance;
  public final double[] colourVariance;

  /** With {@link Sequence#countBelow} at each point. */
  public final double[] countBelow;

  private final Cluster cluster;
  private final Parameters values;
  private final int stride;
  private final IsochronePoints published;
  private final Fractions fractions;
  private double toLogAge = Double.NaN;
  private Covariance intrinsic = Covariance.ZERO;

  /**
   * For each segment: its magnitude, and the slopes with ln(completeness) and the unquoted variance
   * there.
   */
  private double[] byMagnitude = new double[3 * 512];

  private int filled;

  /** {@code fractions} holds the slope with each of the cluster's. */
  public Sensitivity(Cluster cluster, Parameters values, int stride, Fractions fractions) {
    this.cluster = cluster;
    this.values = values;
    this.stride = stride;
    this.fractions = fractions;
    published = cluster.shape().published(cluster.shape().age(values), values.get(FEH), stride);
    int points = cluster.sequence().size();
    vertical = new double[points];
    blue = new double[points];
    red = new double[points];
    masses = new double[points];
    magnitudeVariance = new double[points];
    colourVariance = new double[points];
    countBelow = new double[points];
  }

  /** Adds the slopes with the functions of magnitude, at one magnitude. */
  public void addAt(double magnitude, double byLogCompleteness, double byUnquotedVariance) {
    if (filled == byMagnitude.length) {
      byMagnitude = Arrays.copyOf(byMagnitude, 2 * filled);
    }
    byMagnitude[filled++] = magnitude;
    byMagnitude[filled++] = byLogCompleteness;
    byMagnitude[filled++] = byUnquotedVariance;
  }

  /** Adds the slopes with the three entries of {@link Noise#intrinsic}. */
  public void addIntrinsic(Covariance slopes) {
    intrinsic = intrinsic.plus(slopes);
  }

  public Cluster cluster() {
    return cluster;
  }

  /** The isochrone before any term has changed it. */
  public IsochronePoints published() {
    return published;
  }

  /** The slope with each fraction. */
  public Fractions toFractions() {
    return fractions;
  }

  /** With the magnitude of every star. */
  public double toDimming() {
    return StatUtils.sum(vertical);
  }

  /** With a multiple of this scatter, added to all members. */
  public double toScatter(Covariance added) {
    return intrinsic.magnitudeVariance() * added.magnitudeVariance()
        + intrinsic.colourVariance() * added.colourVariance()
        + intrinsic.cross() * added.cross();
  }

  /** With a multiple of this change in ln(completeness), by magnitude. */
  public double toCompleteness(DoubleUnaryOperator change) {
    return overMagnitudes(1, change);
  }

  /** With a multiple of this variance in each band, by magnitude. */
  public double toUnquotedVariance(DoubleUnaryOperator change) {
    return overMagnitudes(2, change);
  }

  /** With a multiple of this change in ln(the stars from each point to the next). */
  public double toCounts(IntToDoubleFunction change) {
    double slope = 0;
    double above = 0;
    for (int point = countBelow.length - 2; point >= 0; point--) {
      above += countBelow[point + 1];
      slope +=
          above * cluster.sequence().countBetween(point, point + 1) * change.applyAsDouble(point);
    }
    return slope;
  }

  /** With the logarithm of the isochrone's age. */
  public double toLogAge() {
    if (Double.isNaN(toLogAge)) {
      double step =
          inward(published.age(), STEP * published.age(), cluster.population().isochrones().ages());
      toLogAge =
          cluster.shape().isBeyondGrid(values)
              ? 0
              : published.age() * along(step, published.age() + step, values.get(FEH));
    }
    return toLogAge;
  }

  double toMetallicity() {
    double step = inward(values.get(FEH), STEP, cluster.population().isochrones().metallicities());
    return along(step, published.age(), values.get(FEH) + step);
  }

  double toExcess() {
    return changeTo(
            cluster
                .shape()
                .observed(published.copy(), values.with(EXCESS, values.get(EXCESS) + STEP)))
        / STEP;
  }

  /** Zero where the range leaves no room. */
  public static double inward(double value, double step, Interval range) {
    if (range.contains(value + step)) {
      return step;
    }
    return range.contains(value - step) ? -step : 0;
  }

  private double along(double step, double age, double feh) {
    return step == 0
        ? 0
        : changeTo(cluster.shape().observed(cluster.shape().published(age, feh, stride), values))
            / step;
  }

  /** To first order, on going to a sequence very like the cluster's own. */
  private double changeTo(Sequence other) {
    IsochronePoints from = cluster.sequence().points();
    IsochronePoints to = other.points();
    double change = 0;
    for (int point = 0; point < vertical.length; point++) {
      change +=
          vertical[point] * (to.vertical()[point] - from.vertical()[point])
              + blue[point] * (to.blue()[point] - from.blue()[point])
              + red[point] * (to.red()[point] - from.red()[point])
              + masses[point] * (to.masses()[point] - from.masses()[point])
              + magnitudeVariance[point]
                  * (to.magnitudeVariance()[point] - from.magnitudeVariance()[point])
              + colourVariance[point] * (to.colourVariance()[point] - from.colourVariance()[point])
              + countBelow[point]
                  * (other.countBetween(0, point) - cluster.sequence().countBetween(0, point));
    }
    return change;
  }

  private double overMagnitudes(int which, DoubleUnaryOperator change) {
    double slope = 0;
    for (int index = 0; index < filled; index += 3) {
      slope += byMagnitude[index + which] * change.applyAsDouble(byMagnitude[index]);
    }
    return slope;
  }
}
