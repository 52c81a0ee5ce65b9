package org.coeval.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coeval.input.Warning;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;

/** Takes one zero point off every parallax: the user's, or else the median of Gaia's quasars. */
public final class CommonZeroPoint implements ParallaxRule {
  @Override
  public ParallaxUse use(List<Star> measured, OptionalDouble given) {
    double zeroPoint = given.orElse(Parallax.GAIA_ZERO_POINT);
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
      return ParallaxUse.none(measured);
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
                given.isPresent() ? "your" : "Gaia DR3's",
                zeroPoint)));
  }
}
