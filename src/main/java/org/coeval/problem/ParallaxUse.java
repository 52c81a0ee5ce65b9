package org.coeval.problem;

import java.util.List;
import java.util.Optional;
import org.coeval.input.Warning;
import org.coeval.photometry.Star;

/**
 * What a fit makes of a table's parallaxes.
 *
 * @param stars with the zero point taken off, and at the cluster's distance where it has depth
 * @param parallax the cluster's, if the fit is to use it
 */
public record ParallaxUse(
    List<Star> stars, Optional<ClusterParallax> parallax, List<Warning> warnings) {
  /** The stars as they were measured, and no distance from them. */
  public static ParallaxUse none(List<Star> measured) {
    return new ParallaxUse(measured, Optional.empty(), List.of());
  }
}
