package org.coeval.astrometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.numeric.Matrices;
import org.coeval.numeric.Thinning;

/**
 * The field in proper motion and parallax: a mixture of Gaussians, each widened by the star's own
 * errors (Bovy, Hogg and Roweis 2011). None may be as narrow as a cluster.
 */
final class FieldMotions {
  /** One part for this many stars, up to a number that follows the disc's skew and tails. */
  private static final int STARS_PER_PART = 40;

  private static final int MOST_PARTS = 9;

  /** The least width of a part: in mas/yr, and for each mas of parallax, which is about 5 km/s. */
  private static final double LEAST_MOTION = 0.4;

  private static final double LEAST_MOTION_PER_MAS = 1;

  /** The same in parallax. */
  private static final double LEAST_DEPTH = 0.05;

  private static final double LEAST_DEPTH_PER_MAS = 0.12;

  /** A density that no star falls below. */
  private static final double LEAST_DENSITY = 1e-30;

  private final Motions stars;
  private final List<Part> parts = new ArrayList<>();

  /** One Gaussian, with the sums of a round of expectation and maximisation. */
  private static final class Part {
    double weight;
    double[] mean = new double[Motions.AXES];
    double[][] spread = new double[Motions.AXES][Motions.AXES];

    /** At the present star: the inverse of the summed covariance, and that times the offset. */
    final double[][] inverse = new double[Motions.AXES][Motions.AXES];

    final double[] pull = new double[Motions.AXES];

    double count;
    final double[] pulls = new double[Motions.AXES];
    final double[][] excess = new double[Motions.AXES][Motions.AXES];

    double density(double[] value, double[] variance, double[] cross) {
      double scale =
          Symmetric.invert(
              spread[0][0] + variance[0],
              spread[1][1] + variance[1],
              spread[2][2] + variance[2],
              spread[0][1] + cross[0],
              spread[0][2] + cross[1],
              spread[1][2] + cross[2],
              inverse);
      double squares = 0;
      for (int row = 0; row < Motions.AXES; row++) {
        pull[row] =
            inverse[row][0] * (value[0] - mean[0])
                + inverse[row][1] * (value[1] - mean[1])
                + inverse[row][2] * (value[2] - mean[2]);
        squares += pull[row] * (value[row] - mean[row]);
      }
      return weight * Clump.gaussian(squares) * Math.sqrt(scale);
    }

    /** Takes this much of the star whose density was last asked for. */
    void take(double share) {
      count += share;
      for (int row = 0; row < Motions.AXES; row++) {
        pulls[row] += share * pull[row];
        for (int column = 0; column < Motions.AXES; column++) {
          excess[row][column] += share * (pull[row] * pull[column] - inverse[row][column]);
        }
      }
    }
  }

  /**
   * Starts from shells of the weighted stars: of rising parallax, and within each of rising speed.
   */
  FieldMotions(Motions stars, double[] weights) {
    this.stars = stars;
    double[] middle = new double[Motions.AXES];
    List<Integer> chosen =
        IntStream.range(0, stars.size).filter(star -> weights[star] > 0.5).boxed().toList();
    List<Integer> some =
        Thinning.evenly(
            chosen.isEmpty() ? IntStream.range(0, stars.size).boxed().toList() : chosen, 3000);
    Arrays.setAll(
        middle,
        axis ->
            StatUtils.percentile(
                some.stream().mapToDouble(star -> stars.values[star][axis]).toArray(), 50));
    int side = (int) Math.sqrt(Math.max(1, Math.min(MOST_PARTS, some.size() / STARS_PER_PART)));
    for (List<Integer> shell : split(some, side, star -> stars.values[star][Motions.PARALLAX])) {
      for (List<Integer> group :
          split(
              shell,
              side,
              star ->
                  FastMath.hypot(
                      stars.values[star][0] - middle[0], stars.values[star][1] - middle[1]))) {
        parts.add(around(group, 1.0 / (side * side)));
      }
    }
  }

  /** At each star, integrating to one. */
  double[] densities() {
    double[] densities = new double[stars.size];
    for (int star = 0; star < stars.size; star++) {
      densities[star] = LEAST_DENSITY;
      for (Part part : parts) {
        densities[star] +=
            part.density(stars.values[star], stars.variances[star], stars.crosses[star]);
      }
    }
    return densities;
  }

  /** One round, in which each star counts by its weight. */
  void improve(double[] weights) {
    double[] densities = new double[parts.size()];
    for (int star = 0; star < stars.size; star++) {
      double sum = LEAST_DENSITY;
      for (int index = 0; index < densities.length; index++) {
        densities[index] =
            parts
                .get(index)
                .density(stars.values[star], stars.variances[star], stars.crosses[star]);
        sum += densities[index];
      }
      for (int index = 0; index < densities.length; index++) {
        if (densities[index] > 1e-4 * sum) {
          parts.get(index).take(weights[star] * densities[index] / sum);
        }
      }
    }
    // Each part has one star more, so that none is ever lost.
    double all = parts.stream().mapToDouble(part -> part.count + 1).sum();
    parts.replaceAll(part -> moved(part, (part.count + 1) / all));
  }

  private Part moved(Part old, double weight) {
    RealMatrix spread = MatrixUtils.createRealMatrix(old.spread);
    RealVector step = spread.operate(new ArrayRealVector(old.pulls)).mapDivide(old.count + 1);
    RealMatrix growth =
        spread
            .multiply(MatrixUtils.createRealMatrix(old.excess))
            .multiply(spread)
            .scalarMultiply(1 / (old.count + 1));
    return part(
        weight,
        MathArrays.ebeAdd(old.mean, step.toArray()),
        spread.add(growth).subtract(step.outerProduct(step)));
  }

  private Part around(List<Integer> group, double weight) {
    double[] mean = new double[Motions.AXES];
    double[] variances = new double[Motions.AXES];
    for (int axis = 0; axis < Motions.AXES; axis++) {
      int own = axis;
      double[] values = group.stream().mapToDouble(star -> stars.values[star][own]).toArray();
      mean[axis] = StatUtils.mean(values);
      variances[axis] = StatUtils.variance(values);
    }
    return part(weight, mean, MatrixUtils.createRealDiagonalMatrix(variances));
  }

  /** Widened along any direction in which it is narrower than the field can be. */
  private Part part(double weight, double[] mean, RealMatrix spread) {
    double nearness = stars.nearness(mean[Motions.PARALLAX]);
    double motion = FastMath.hypot(LEAST_MOTION, LEAST_MOTION_PER_MAS * nearness);
    RealMatrix least =
        MatrixUtils.createRealDiagonalMatrix(
            new double[] {
              motion, motion, FastMath.hypot(LEAST_DEPTH, LEAST_DEPTH_PER_MAS * nearness)
            });
    RealMatrix inverse = Matrices.inverse(least);
    EigenDecomposition axes =
        new EigenDecomposition(Matrices.damped(inverse.multiply(spread).multiply(inverse), 0));
    RealMatrix turned = least.multiply(axes.getV());
    Part part = new Part();
    part.weight = weight;
    part.mean = mean;
    part.spread =
        turned
            .multiply(
                MatrixUtils.createRealDiagonalMatrix(
                    Arrays.stream(axes.getRealEigenvalues())
                        .map(one -> Math.max(1, one))
                        .toArray()))
            .multiply(turned.transpose())
            .getData();
    return part;
  }

  private static List<List<Integer>> split(
      List<Integer> group, int count, ToDoubleFunction<Integer> by) {
    List<Integer> sorted = group.stream().sorted(Comparator.comparingDouble(by)).toList();
    return IntStream.range(0, count)
        .mapToObj(
            part ->
                sorted.subList(part * sorted.size() / count, (part + 1) * sorted.size() / count))
        .toList();
  }
}
