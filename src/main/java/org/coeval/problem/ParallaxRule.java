package org.coeval.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coeval.catalogue.Catalogue;
import org.coeval.input.Warning;
import org.coeval.model.Population;
import org.coeval.parameter.Constraints;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;

/** Takes a cluster's distance from its stars' parallaxes. */
@FunctionalInterface
public interface ParallaxRule {
  /** For some of a table's stars. {@code zeroPoint} is the user's own, in mas. */
  ParallaxUse use(List<Star> measured, Catalogue table, OptionalDouble zeroPoint);

  /** In mas: what it takes off where nothing else is known, and so what a simulated star gets. */
  default double usualZeroPoint(Star star, Diagram diagram) {
    return Parallax.GAIA_ZERO_POINT;
  }

  /**
   * Why no distance can be had from these magnitudes, so that the parallaxes are not to be used.
   */
  default Optional<Warning> doubt(List<Star> measured, Population population, Constraints known) {
    return Optional.empty();
  }
}
