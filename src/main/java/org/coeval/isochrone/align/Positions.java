package org.coeval.isochrone.align;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Lays out points along a {@link Curve} from its start, one stage after another. */
final class Positions {
  private final DoubleStream.Builder positions = DoubleStream.builder().add(0);
  private double from;

  /** Even steps up to {@code to}. */
  Positions even(double to, int steps) {
    return add(to, steps, share -> share);
  }

  /** Steps that start short, where the curve bends, and end about six times as long. */
  Positions widening(double to, int steps) {
    return add(to, steps, Positions::widen);
  }

  /** The reverse of {@link #widening}. */
  Positions narrowing(double to, int steps) {
    return add(to, steps, share -> 1 - widen(1 - share));
  }

  /** {@code spacing} takes a share of the steps to a share of the length. */
  Positions add(double to, int steps, DoubleUnaryOperator spacing) {
    for (int step = 1; step <= steps; step++) {
      positions.add(from + (to - from) * spacing.applyAsDouble((double) step / steps));
    }
    from = to;
    return this;
  }

  double[] toArray() {
    return positions.build().toArray();
  }

  private static double widen(double share) {
    return share * (0.3 + 0.7 * share);
  }
}
