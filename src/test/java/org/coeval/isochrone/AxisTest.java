package org.coeval.isochrone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AxisTest {
  private static final double[] NODES = {0, 1, 3, 4, 6.5};

  @Test
  void aParabolaIsReproducedOnUnevenNodes() {
    double[] values = Arrays.stream(NODES).map(x -> x * x - 3 * x).toArray();
    for (double x = 0; x <= 6.5; x += 0.125) {
      assertThat(new Axis(NODES).interpolate(values, x)).isCloseTo(x * x - 3 * x, within(1e-12));
    }
  }

  @Property(tries = 100, seed = "1")
  void theSlopeIsContinuousAtEveryNode(@ForAll long seed) {
    Random random = new Random(seed);
    double[] nodes = random.doubles(6, 0.05, 1).toArray();
    Arrays.parallelPrefix(nodes, Double::sum);
    double[] values = random.doubles(6).toArray();
    Axis axis = new Axis(nodes);
    for (int i = 1; i < 5; i++) {
      assertThat(axis.interpolate(values, nodes[i])).isEqualTo(values[i]);
      double before = (values[i] - axis.interpolate(values, nodes[i] - 1e-7)) / 1e-7;
      double after = (axis.interpolate(values, nodes[i] + 1e-7) - values[i]) / 1e-7;
      assertThat(after).isCloseTo(before, within(1e-3));
    }
  }

  @Test
  void aStepBetweenCloseNodesDoesNotThrowTheLongIntervalFarOff() {
    Axis axis = new Axis(new double[] {-11, -10, 0, 0.1, 1});
    for (double x = -10; x < 0; x += 0.25) {
      assertThat(axis.interpolate(new double[] {0, 0, 0, 1, 1}, x)).isBetween(-0.34, 0.0);
    }
  }
}
