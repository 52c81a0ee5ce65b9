package org.coeval.problem;

import java.util.List;
import java.util.OptionalDouble;
import org.coeval.catalogue.Catalogue;
import org.coeval.input.Warning;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;

/** Takes one zero point off every parallax: the user's, or else the median of Gaia's quasars. */
public final class CommonZeroPoint implements ParallaxRule {
  @Override
  public ParallaxUse use(List<Star> measured, Catalogue table, OptionalDouble given) {
    double zeroPoint = given.orElse(Parallax.GAIA_ZERO_POINT);
    return ParallaxUse.of(
        measured,
        star -> zeroPoint,
        ClusterParallax.Allowance.GAUSSIAN,
        parallax ->
            Warning.of(
                "parallaxes-used",
                "The parallaxes of %d stars give %.3f +- %.3f mas, after taking off %s zero point"
                    + " of %.3f mas. Change that with --parallax-zero-point, or leave them out with"
                    + " --column parallax=none.",
                parallax.stars(),
                parallax.mean(),
                parallax.sigma(),
                given.isPresent() ? "your" : "Gaia DR3's",
                zeroPoint));
  }
}
