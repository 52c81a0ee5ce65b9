package org.coeval.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class MatricesTest {
  @Test
  void aBoundedStepSlidesAlongTheBoundItMeets() {
    // Unbounded, the peak is at (1, 1). With x held to 0.5, it is at y = (3 - 0.5) / 2.
    RealVector step =
        Matrices.bestStep(
            new ArrayRealVector(new double[] {3, 3}),
            MatrixUtils.createRealMatrix(new double[][] {{2, 1}, {1, 2}}),
            new double[] {-9, -9},
            new double[] {0.5, 9});
    assertThat(step.toArray()).containsExactly(new double[] {0.5, 1.25}, within(1e-12));
  }
}
