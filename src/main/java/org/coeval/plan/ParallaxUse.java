package org.coeval.plan;

import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.input.Warning;
import org.coeval.model.term.FieldStars;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.coeval.problem.ClusterParallax;
import org.coeval.settings.Edition;
import org.coeval.settings.FitSettings;

/**
 * What a fit makes of a table's parallaxes.
 *
 * @param stars with the zero point taken off, and at the cluster's distance where it has depth
 * @param parallax the cluster's, if the fit is to use it
 */
record ParallaxUse(List<Star> stars, Optional<ClusterParallax> parallax, List<Warning> warnings) {
  static ParallaxUse of(List<Star> measured, FitSettings settings) {
    Constraints known = settings.constraints();
    boolean replaced =
        Stream.of(MODULUS, DISTANCE)
            .anyMatch(
                p ->
                    known.priors().containsKey(p)
                        || known.ranges().getOrDefault(p, Interval.ALL).width() == 0);
    // The paper's model has no field, and knows only the diagram.
    if (settings.edition() == Edition.FIRST
        || !settings.model().has(FieldStars.FRACTION)
        || replaced) {
      return new ParallaxUse(measured, Optional.empty(), List.of());
    }
    double zeroPoint = settings.parallaxZeroPoint().orElse(Parallax.GAIA_ZERO_POINT);
    List<Star> stars =
        measured.stream()
            .map(
                star ->
                    star.withParallax(
                        star.parallax()
                            .map(own -> new Parallax(own.value() - zeroPoint, own.sigma()))))
            .toList();
    Optional<ClusterParallax> found = ClusterParallax.of(stars);
    if (found.isEmpty()) {
      return new ParallaxUse(measured, found, List.of());
    }
    ClusterParallax parallax = found.get();
    if (!parallax.isCoherent()) {
      return new ParallaxUse(
          measured,
          Optional.empty(),
          List.of(
              Warning.of(
                  "parallaxes-disagree",
                  "The stars do not share one parallax, so the table holds many field stars, and"
                      + " its parallaxes are not used. Select members with --where, or give --prior"
                      + " distance=MEAN+-SIGMA.")));
    }
    return new ParallaxUse(
        stars.stream().map(parallax::atMeanDistance).toList(),
        found,
        List.of(
            Warning.of(
                "parallaxes-used",
                "The parallaxes of %d stars give %.3f +- %.3f mas, after taking off %s zero point"
                    + " of %.3f mas. Change that with --parallax-zero-point, or leave them out with"
                    + " --column parallax=none.",
                parallax.stars(),
                parallax.mean(),
                parallax.sigma(),
                settings.parallaxZeroPoint().isPresent() ? "your" : "Gaia DR3's",
                zeroPoint)));
  }
}
