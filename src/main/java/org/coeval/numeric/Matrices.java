package org.coeval.numeric;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Small dense algebra for matrices whose entries span many orders of magnitude. */
public final class Matrices {
  private Matrices() {}

  /** The symmetric part, with {@code damping} added to the diagonal and room for rounding. */
  public static RealMatrix damped(RealMatrix matrix, double damping) {
    RealMatrix damped = matrix.add(matrix.transpose()).scalarMultiply(0.5);
    for (int i = 0; i < damped.getRowDimension(); i++) {
      damped.addToEntry(i, i, damping + 1e-10 * Math.abs(damped.getEntry(i, i)));
    }
    return damped;
  }

  public static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver().getInverse();
  }

  /** The lower-triangular W with W · information · Wᵀ = 1. */
  public static RealMatrix whitening(RealMatrix information) {
    return inverse(root(information));
  }

  /** The lower-triangular L with L · Lᵀ = matrix. */
  public static RealMatrix root(RealMatrix matrix) {
    return new CholeskyDecomposition(matrix, 1e-6, 0).getL();
  }

  /** The step between {@code low} and {@code high} that maximises g·x - xᵀHx/2, by active sets. */
  public static RealVector bestStep(RealVector g, RealMatrix h, double[] low, double[] high) {
    int size = low.length;
    RealVector step = new ArrayRealVector(size);
    boolean[] held = new boolean[size];
    for (int round = 0; round < 4 * size; round++) {
      int[] free = IntStream.range(0, size).filter(i -> !held[i]).toArray();
      if (free.length > 0) {
        RealVector slope = g.subtract(h.operate(step));
        double[] move =
            inverse(h.getSubMatrix(free, free))
                .operate(Arrays.stream(free).mapToDouble(slope::getEntry).toArray());
        double share = 1;
        int blocker = -1;
        for (int k = 0; k < free.length; k++) {
          double room = (move[k] > 0 ? high : low)[free[k]] - step.getEntry(free[k]);
          if (move[k] != 0 && room / move[k] < share) {
            share = Math.max(0, room / move[k]);
            blocker = free[k];
          }
        }
        for (int k = 0; k < free.length; k++) {
          step.addToEntry(free[k], share * move[k]);
        }
        if (blocker >= 0) {
          held[blocker] = true;
          continue;
        }
      }
      RealVector slope = g.subtract(h.operate(step));
      OptionalInt released =
          IntStream.range(0, size)
              .filter(i -> held[i])
              .filter(i -> (slope.getEntry(i) > 0) == (2 * step.getEntry(i) < low[i] + high[i]))
              .findFirst();
      if (released.isEmpty()) {
        break;
      }
      held[released.getAsInt()] = false;
    }
    return step;
  }
}
