package org.coeval.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.coeval.input.Warning;
import org.coeval.photometry.Parallax;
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

  /**
   * With each star's zero point in mas taken off, and a note on the result if it is a cluster's.
   */
  static ParallaxUse of(
      List<Star> measured,
      ToDoubleFunction<Star> zeroPoint,
      ClusterParallax.Allowance allowance,
      Function<ClusterParallax, Warning> note) {
    List<Star> stars =
        measured.stream()
            .map(
                star ->
                    star.withParallax(
                        star.parallax()
                            .map(
                                own ->
                                    new Parallax(
                                        own.value() - zeroPoint.applyAsDouble(star), own.sigma()))))
            .toList();
    Optional<ClusterParallax> found = ClusterParallax.of(stars, allowance);
    if (found.isEmpty()) {
      return none(measured);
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
        List.of(note.apply(parallax)));
  }
}
