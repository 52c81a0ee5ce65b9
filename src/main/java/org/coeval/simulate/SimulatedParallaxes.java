package org.coeval.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Randomness;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.coeval.problem.ClusterParallax;

/**
 * Gives simulated stars parallaxes, as Gaia would quote them.
 *
 * @param error of each star, in mas
 * @param zeroPoint in mas
 */
public record SimulatedParallaxes(double error, ToDoubleFunction<Star> zeroPoint) {
  /** Field stars lie within a factor of about two of the cluster's distance. */
  private static final double FIELD_SPREAD = 0.7;

  /** All share one draw of the floor. */
  List<SimulatedStar> add(
      List<SimulatedStar> stars, double distance, UniformRandomProvider random) {
    double floor = ClusterParallax.FLOOR * Randomness.normal(random);
    List<SimulatedStar> measured = new ArrayList<>();
    for (SimulatedStar one : stars) {
      double shared = zeroPoint.applyAsDouble(one.star()) + floor;
      double nearer = one.isMember() ? 1 : FastMath.exp(FIELD_SPREAD * Randomness.normal(random));
      Parallax parallax =
          new Parallax(
              nearer * 1000 / distance + shared + error * Randomness.normal(random), error);
      measured.add(
          new SimulatedStar(
              one.star().withParallax(Optional.of(parallax)), one.mass(), one.kind(), one.stage()));
    }
    return measured;
  }
}
