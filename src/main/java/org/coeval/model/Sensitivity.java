package org.coeval.model;

import static org.coeval.model.ClusterParameters.EXCESS;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;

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
  public final double[][] magnitudes;

  public final double[] masses;
  public final double[] magnitudeVariance;
  public final double[] colourVariance;

  /** With {@link Sequence#countBelow} at each point. */
  public final double[] countBelow;

  private final Cluster cluster;
  private final Parameters values;
  private final int stride;
  private final IsochronePoints published;
  private final FractionSlopes fractions;
  private final ObservationSlopes observation = new ObservationSlopes();
  private final DustSlopes dust;
  private final double feh;
  private double toLogAge = Double.NaN;
  private double toMetallicity = Double.NaN;
  private Covariance intrinsic = Covariance.ZERO;

  /** All zero so far, but for the slopes with the fractions. */
  public Sensitivity(Cluster cluster, Parameters values, int stride, FractionSlopes fractions) {
    this.cluster = cluster;
    this.values = values;
    this.stride = stride;
    this.fractions = fractions;
    dust = new DustSlopes(cluster.dust());
    feh = cluster.shape().feh(values);
    published = cluster.shape().published(cluster.shape().age(values), feh, stride);
    int points = cluster.sequence().size();
    magnitudes = new double[published.magnitudes().length][points];
    masses = new double[points];
    magnitudeVariance = new double[points];
    colourVariance = new double[points];
    countBelow = new double[points];
  }

  /** Adds the slopes with the three entries of {@link Cluster#scatter}. */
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

  public FractionSlopes toFractions() {
    return fractions;
  }

  public ObservationSlopes toObservation() {
    return observation;
  }

  public DustSlopes toDust() {
    return dust;
  }

  /** With the magnitude of every star. */
  public double toDimming() {
    return StatUtils.sum(magnitudes[Diagram.VERTICAL]);
  }

  /** With a multiple of this scatter, added to all members. */
  public double toScatter(Covariance added) {
    return intrinsic.dot(added);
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
              : published.age() * along(step, published.age() + step, feh);
    }
    return toLogAge;
  }

  /**
   * The model's cluster at other values. It shares the grid's isochrone with this one, where that
   * is the same.
   */
  public Cluster rebuilt(Model model, Parameters others) {
    Cluster.Builder shape = model.shaped(cluster.population(), cluster.window(), others);
    return shape.age(others) == published.age() && shape.feh(others) == feh
        ? shape.build(others, model.fractions(others), published.copy())
        : shape.build(others, model.fractions(others), stride);
  }

  /**
   * To first order, on going to a cluster very like this one: through all but its fractions, and
   * the stars off its isochrone.
   */
  public double changeTo(Cluster other) {
    return changeTo(other.sequence())
        + toScatter(other.scatter().minus(cluster.scatter()))
        + dust.changeTo(other.dust())
        + observation.change(cluster, other);
  }

  /** With the isochrone's [Fe/H]. */
  public double toMetallicity() {
    if (Double.isNaN(toMetallicity)) {
      double step = inward(feh, STEP, cluster.population().isochrones().metallicities());
      toMetallicity =
          cluster.shape().isBeyondMetallicities(values)
              ? 0
              : along(step, published.age(), feh + step);
    }
    return toMetallicity;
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
    for (int point = 0; point < masses.length; point++) {
      double inBands = 0;
      for (int band = 0; band < magnitudes.length; band++) {
        inBands +=
            magnitudes[band][point] * (to.magnitudes(band)[point] - from.magnitudes(band)[point]);
      }
      change +=
          inBands
              + masses[point] * (to.masses()[point] - from.masses()[point])
              + magnitudeVariance[point]
                  * (to.magnitudeVariance()[point] - from.magnitudeVariance()[point])
              + colourVariance[point] * (to.colourVariance()[point] - from.colourVariance()[point])
              + countBelow[point]
                  * (other.countBetween(0, point) - cluster.sequence().countBetween(0, point));
    }
    return change;
  }
}
