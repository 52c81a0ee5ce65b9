package org.coeval.problem;

import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.coeval.astrometry.Sky;
import org.coeval.model.term.WeakPriors;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;

/**
 * Where a cluster lies in the Galaxy's disc.
 *
 * @param radius from the centre, in kpc
 */
record DiscPlace(double radius) {
  /** In kpc (GRAVITY Collaboration 2019). */
  private static final double SUN = 8.2;

  /**
   * Open clusters' [Fe/H] falls by this much for each kpc out to the knee, and more slowly beyond.
   */
  private static final double INNER_SLOPE = -0.065;

  private static final double KNEE = 12;
  private static final double OUTER_SLOPE = -0.02;

  /** In dex: the scale of their scatter about that. */
  private static final double SCATTER = 0.075;

  /** In kpc: the part of the disc in which that is measured. */
  private static final Interval RADII = new Interval(5, 22);

  private static final double HIGHEST = 2;

  /** A parallax places a cluster if it is this many standard deviations above zero. */
  private static final double SIGNIFICANT = 3;

  /** Empty without positions and a distance, or outside the disc. */
  static Optional<DiscPlace> of(
      List<Star> stars, Optional<ClusterParallax> parallax, Constraints known) {
    Optional<Double> kpc =
        given(known, DISTANCE)
            .map(parsecs -> parsecs / 1000)
            .or(() -> given(known, MODULUS).map(modulus -> FastMath.pow(10, modulus / 5 - 2)))
            .or(
                () ->
                    parallax
                        .filter(one -> one.mean() > SIGNIFICANT * one.sigma())
                        .map(one -> 1 / one.mean()));
    return Sky.galacticDirection(stars.stream().flatMap(star -> star.position().stream()).toList())
        .flatMap(direction -> kpc.map(direction::scalarMultiply))
        .filter(place -> Math.abs(place.getZ()) < HIGHEST)
        .map(place -> new DiscPlace(FastMath.hypot(SUN - place.getX(), place.getY())))
        .filter(place -> RADII.contains(place.radius));
  }

  Prior metallicity(List<Star> stars) {
    return Prior.weak(
        INNER_SLOPE * (Math.min(radius, KNEE) - SUN) + OUTER_SLOPE * Math.max(0, radius - KNEE),
        WeakPriors.widening(stars) * SCATTER);
  }

  private static Optional<Double> given(Constraints known, Parameter parameter) {
    return Optional.ofNullable(known.priors().get(parameter))
        .map(Prior::mean)
        .or(
            () ->
                Optional.ofNullable(known.ranges().get(parameter))
                    .filter(range -> range.width() == 0)
                    .map(Interval::low));
  }
}
