package org.coeval.inference.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;

/**
 * How draws lie in a slice's standardised coordinates, where the Laplace approximation says that
 * they are independent and standard normal. Each has a mode and a width on each side. Immutable.
 */
final class Correction {
  /** In each update, what went before counts as this many effective draws. */
  private static final double MEMORY = 15;

  /** A proposal that is too narrow costs far more than one too wide. */
  private static final double MARGIN = 1.03;

  private final SplitNormal[] axes;

  private record SplitNormal(double mode, double below, double above) {}

  private Correction(SplitNormal[] axes) {
    this.axes = axes;
  }

  static Correction none(int size) {
    SplitNormal[] axes = new SplitNormal[size];
    Arrays.fill(axes, new SplitNormal(0, 1, 1));
    return new Correction(axes);
  }

  /** How far an update by this many effective draws is to be believed, from 0 to 1. */
  static double trust(double effective) {
    return effective / (effective + MEMORY);
  }

  /** With all widths multiplied by {@code scale}. */
  double[] draw(double scale, UniformRandomProvider random) {
    double[] standard = new double[axes.length];
    for (int axis = 0; axis < standard.length; axis++) {
      SplitNormal own = axes[axis];
      double side =
          random.nextDouble() * (own.below + own.above) < own.below ? -own.below : own.above;
      standard[axis] = own.mode + side * scale * Math.abs(Randomness.normal(random));
    }
    return standard;
  }

  /** The squared distance from the mode, in widths. */
  double squares(double[] standard) {

    double squares = 0;
    for (int axis = 0; axis < standard.length; axis++) {
      double offset = standard[axis] - axes[axis].mode;
      double pull = offset / (offset < 0 ? axes[axis].below : axes[axis].above);
      squares += pull * pull;
    }
    return squares;
  }

  /** The logarithm of the product of the mean widths. */
  double logVolume() {
    return Stream.of(axes).mapToDouble(one -> FastMath.log((one.below + one.above) / 2)).sum();
  }

  /** Nearer to these draws, whose weights sum to one. */
  Correction adapted(List<double[]> draws, double[] weights) {
    double effective = 1 / StatUtils.sumSq(weights);
    double trust = trust(effective);
    SplitNormal[] moved = new SplitNormal[axes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      int own = axis;
      SplitNormal found =
          fitted(draws.stream().mapToDouble(draw -> draw[own]).toArray(), weights, effective);
      SplitNormal old = axes[axis];
      moved[axis] =
          new SplitNormal(
              old.mode + trust * (found.mode - old.mode),
              old.below + trust * (MARGIN * found.below - old.below),
              old.above + trust * (MARGIN * found.above - old.above));
    }
    return new Correction(moved);
  }

  /**
   * By the first three moments. With d the difference of the widths, the mean lies √(2/π) d above
   * the mode, the variance is (1 - 2/π) d² plus their product, and the skewness is nearly √(2/π) d
   * / σ. That is first shrunk by its own sampling variance, 6 / n.
   */
  private static SplitNormal fitted(double[] values, double[] weights, double effective) {
    double mean = MathArrays.linearCombination(values, weights);
    double variance = 0;
    double third = 0;
    for (int index = 0; index < values.length; index++) {
      double offset = values[index] - mean;
      variance += weights[index] * offset * offset;
      third += weights[index] * offset * offset * offset;
    }
    double sigma = Math.sqrt(variance) + 1e-9;
    double skewness = third / (sigma * sigma * sigma);
    double sure =
        Math.copySign(Math.sqrt(Math.max(0, skewness * skewness - 6 / effective)), skewness);
    double factor = Math.sqrt(2 / Math.PI);
    double difference = sigma * new Interval(-1, 1).clamp(sure / factor);
    double middle = Math.sqrt(sigma * sigma - (0.75 - 2 / Math.PI) * difference * difference);
    return new SplitNormal(
        mean - factor * difference, middle - difference / 2, middle + difference / 2);
  }
}
