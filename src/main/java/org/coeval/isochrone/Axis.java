package org.coeval.isochrone;

import java.util.Arrays;

/**
 * Cubic Hermite interpolation on uneven nodes, given as weights on the nodes' values, so that one
 * look-up serves a whole isochrone. The curve passes through the nodes with a continuous slope.
 */
public final class Axis {
  /** No value depends on more nodes than this. */
  public static final int SPAN = 4;

  /**
   * A short interval's slope, carried over a long neighbour, overshoots. Its weight times the ratio
   * of their lengths is held to this, which leaves ratios up to 3 with the slope of a parabola.
   */
  private static final double LARGEST_LEVERAGE = 2.25;

  private final double[] nodes;

  /** Takes ownership of the nodes, which must rise strictly. One node is enough. */
  public Axis(double[] nodes) {
    this.nodes = nodes;
  }

  /**
   * Fills {@code weights}, of length {@link #SPAN}, and returns the node that the first belongs to.
   * Weights that fall off either end of the axis are zero. Beyond an end the value is the end's.
   */
  public int weigh(double x, double[] weights) {
    Arrays.fill(weights, 0);
    int found = Arrays.binarySearch(nodes, x);
    int left = found >= 0 ? found : -found - 2;
    if (found >= 0 || left < 0 || left == nodes.length - 1) {
      weights[1] = 1;
      return Math.max(left, 0) - 1;
    }
    double width = nodes[left + 1] - nodes[left];
    double t = (x - nodes[left]) / width;
    weights[1] = 1 - t;
    weights[2] = t;
    // The cubic is the chord plus a term for each end, in how far its slope departs from the
    // chord's.
    double leftTerm = t * (1 - t) * (1 - t);
    double rightTerm = -t * t * (1 - t);
    boolean hasBefore = left > 0;
    boolean hasAfter = left + 2 < nodes.length;
    // At an end of the axis the two departures are opposite, which makes the piece a parabola.
    if (hasBefore) {
      double before = nodes[left] - nodes[left - 1];
      double term = hasAfter ? leftTerm : leftTerm - rightTerm;
      bend(weights, 0, term * neighbourShare(width / before), width / before);
    }
    if (hasAfter) {
      double after = nodes[left + 2] - nodes[left + 1];
      double term = hasBefore ? rightTerm : rightTerm - leftTerm;
      bend(weights, 2, term * neighbourShare(width / after), width / after);
    }
    return left - 1;
  }

  /** The curve through {@code values}, one for each node, at {@code x}. */
  public double interpolate(double[] values, double x) {
    double[] weights = new double[SPAN];
    int first = weigh(x, weights);
    double sum = 0;
    for (int k = 0; k < SPAN; k++) {
      if (weights[k] != 0) {
        sum += weights[k] * values[first + k];
      }
    }
    return sum;
  }

  /** The neighbouring chord's share in a node's slope; {@code ratio} is our length over its. */
  private static double neighbourShare(double ratio) {
    return ratio >= 1
        ? Math.min(ratio / (1 + ratio), LARGEST_LEVERAGE / ratio)
        : 1 - neighbourShare(1 / ratio);
  }

  private static void bend(double[] weights, int neighbour, double amount, double ratio) {
    weights[neighbour] -= amount * ratio;
    weights[neighbour + 1] += amount * ratio;
    weights[1] += amount;
    weights[2] -= amount;
  }
}
