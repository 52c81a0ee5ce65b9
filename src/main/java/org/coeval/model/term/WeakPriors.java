package org.coeval.model.term;

import static org.coeval.model.ClusterParameters.FEH;

import java.util.List;
import java.util.Map;
import org.coeval.model.Population;
import org.coeval.model.Term;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;

/**
 * What is usual in the Galaxy's open clusters, for the things that a few stars cannot tell. The
 * tails are heavy, so a rich cluster that is otherwise overrules them.
 */
public final class WeakPriors implements Term {
  /** The disc's clusters scatter about the Sun's metallicity by about this much. */
  private static final double METALLICITY_SIGMA = 0.15;

  /** Of solar-type stars, about four in ten have a companion. */
  private static final double BINARIES = 0.4;

  private static final double BINARIES_SIGMA = 0.12;

  /** Badly measured stars are a small minority. */
  private static final double WIDE_ERRORS = 0.05;

  private static final double WIDE_ERRORS_SIGMA = 0.1;

  /** Beyond this many members the priors widen fast: that is seldom an open cluster. */
  private static final double FEW_STARS = 1000;

  /**
   * About the chosen mass function's own. Any narrower, it would date crowded old clusters wrongly.
   */
  private static final double SLOPE_SIGMA = 2;

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Map<Parameter, Prior> priors(Population population, List<Star> stars) {
    double wider = widening(stars);
    return Map.of(
        FEH,
        solarMetallicity(stars),
        Binaries.FRACTION,
        Prior.weak(BINARIES, wider * BINARIES_SIGMA),
        WideErrors.FRACTION,
        Prior.weak(WIDE_ERRORS, wider * WIDE_ERRORS_SIGMA),
        MassFunctionSlope.SLOPE,
        Prior.weak(population.massFunction().slope(), wider * SLOPE_SIGMA));
  }

  public static Prior solarMetallicity(List<Star> stars) {
    return Prior.weak(0, widening(stars) * METALLICITY_SIGMA);
  }

  /** What multiplies the width of a weak prior for a cluster of these stars. */
  public static double widening(List<Star> stars) {
    double richness = Math.max(1, stars.stream().mapToDouble(Star::membership).sum() / FEW_STARS);
    return richness * richness;
  }
}
