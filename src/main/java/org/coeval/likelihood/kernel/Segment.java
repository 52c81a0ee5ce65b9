package org.coeval.likelihood.kernel;

import org.coeval.photometry.Covariance;

/**
 * A straight piece of a track, evenly filled with stars. Lengths are in mag.
 *
 * @param magnitude of its midpoint
 * @param colour of its midpoint
 * @param down the change in magnitude along it
 * @param across the change in colour along it
 * @param weight how many stars it holds, on any scale
 * @param spread the model's own scatter about it, which adds to each star's errors
 */
public record Segment(
    double magnitude, double colour, double down, double across, double weight, Covariance spread) {

  /** This little length gives a point a direction, so that the kernels never divide by zero. */
  public static final double SHORTEST = 1e-8;
}
