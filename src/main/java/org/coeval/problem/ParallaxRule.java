package org.coeval.problem;

import java.util.List;
import java.util.OptionalDouble;
import org.coeval.photometry.Star;

/** Takes a cluster's distance from its stars' parallaxes. */
@FunctionalInterface
public interface ParallaxRule {
  /** {@code zeroPoint} is the user's own, in mas. */
  ParallaxUse use(List<Star> measured, OptionalDouble zeroPoint);
}
