package org.coeval.density;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.numeric.Matrices;

/** The {@link Slope} of any log-density, from one extra evaluation for each axis. */
final class FiniteDifferences {
  /** A probing step, in standard deviations: far above float noise, and still linear. */
  private static final double PROBE = 0.03;

  /**
   * Beyond this many stars, probes stay as long as they are here. A segment's rounding error is
   * shared by all its stars, so it grows with their number and would swamp shorter probes.
   */
  private static final double MOST_STARS = 4000;

  /** The least information along any axis, which keeps probes short where the stars say nothing. */
  private static final double LEAST_INFORMATION = 4;

  /** This much of the mean score is taken off, or steps far from the peak would be timid. */
  private static final double CENTRING = 0.9;

  private FiniteDifferences() {}

  /**
   * Probes along directions that {@code expected} information makes independent. Along the axes,
   * the rounding error of steep directions would swamp the gentle slope of the valley between them.
   */
  static Slope slope(Coordinates coordinates, Evaluation centre, RealMatrix expected) {
    int size = coordinates.size();
    double[] densities = centre.densities();
    double data = 0;
    double[] roots = new double[densities.length];
    for (int star = 0; star < densities.length; star++) {
      data += centre.count(star);
      roots[star] = Math.sqrt(centre.weight() * centre.count(star));
    }
    double length = PROBE * Math.sqrt(Math.max(1, centre.weight() * data / MOST_STARS));
    RealMatrix steps = steps(coordinates, coordinates.of(centre.parameters()), expected, length);
    double rootWeight = Math.sqrt(centre.weight());
    double[] pulls = centre.pulls();
    float[][] changes = new float[size][densities.length + pulls.length];
    double[] slopes = new double[size];
    double[] means = new double[size];
    for (int probe = 0; probe < size; probe++) {
      Evaluation moved = coordinates.after(centre, steps.getRow(probe));
      // The ratio, unlike its logarithm, has no second-order term on average.
      for (int star = 0; star < densities.length; star++) {
        double change = moved.densities()[star] / densities[star] - 1;
        changes[probe][star] = (float) (roots[star] * change);
        slopes[probe] += centre.weight() * centre.count(star) * change;
      }
      means[probe] = slopes[probe] / rootWeight / data;
      for (int prior = 0; prior < pulls.length; prior++) {
        double change = moved.pulls()[prior] - pulls[prior];
        changes[probe][densities.length + prior] = (float) change;
        slopes[probe] -= pulls[prior] * change;
      }
    }
    RealMatrix products = MatrixUtils.createRealMatrix(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        double product = dot(changes[row], changes[column]);

        product -= CENTRING * data * means[row] * means[column];
        products.setEntry(row, column, product);
        products.setEntry(column, row, product);
      }
    }
    RealMatrix inverse = Matrices.inverse(steps);
    return new Slope(
        inverse.operate(new ArrayRealVector(slopes)),
        inverse.multiply(products).multiply(inverse.transpose()));
  }

  /**
   * One step in each row, from the inverse of a Cholesky factor. A step then moves its own axis and
   * earlier ones; those too near a bound are ordered last, and are moved only by their own,
   * inwards.
   */
  private static RealMatrix steps(
      Coordinates coordinates, double[] place, RealMatrix expected, double probe) {
    int size = place.length;
    RealMatrix information = Matrices.damped(expected, LEAST_INFORMATION);
    RealMatrix covariance = Matrices.inverse(information);
    IntPredicate cramped =
        i ->
            Math.min(place[i] - coordinates.low(i), coordinates.high(i) - place[i])
                < probe * Math.sqrt(covariance.getEntry(i, i));
    int[] roomy = IntStream.range(0, size).filter(cramped.negate()).toArray();
    RealMatrix steps = MatrixUtils.createRealMatrix(size, size);
    if (roomy.length > 0) {
      RealMatrix whitening = Matrices.whitening(information.getSubMatrix(roomy, roomy));
      for (int row = 0; row < roomy.length; row++) {
        for (int column = 0; column <= row; column++) {
          steps.setEntry(roomy[row], roomy[column], probe * whitening.getEntry(row, column));
        }
      }
    }
    for (int axis : IntStream.range(0, size).filter(cramped).toArray()) {
      int[] order = IntStream.concat(Arrays.stream(roomy), IntStream.of(axis)).toArray();
      double[] step =
          Matrices.whitening(information.getSubMatrix(order, order)).getRow(roomy.length);
      double up = coordinates.high(axis) - place[axis];
      double down = place[axis] - coordinates.low(axis);
      double length = Math.min(probe, Math.max(up, down) / step[roomy.length]);
      for (int column = 0; column < order.length; column++) {
        steps.setEntry(axis, order[column], (up > down ? length : -length) * step[column]);
      }
    }
    return steps;
  }

  private static double dot(float[] one, float[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += (double) one[i] * other[i];
    }
    return sum;
  }
}
