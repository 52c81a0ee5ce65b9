package org.coeval.model;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Point;

/**
 * What measuring does to a star, by its true apparent magnitude. The likelihood and the simulator
 * both follow this.
 *
 * @param completeness the fraction of stars that are found
 * @param bias the mean of the measured place less the true one
 * @param unquoted the variance in each band, beyond the quoted one
 * @param perBand the covariance that a variance of one in each band gives
 * @param smoothed whether the likelihood widens the isochrone by the catalogue's mean errors
 */
public record Observation(
    DoubleUnaryOperator completeness,
    DoubleFunction<Point> bias,
    DoubleUnaryOperator unquoted,
    Covariance perBand,
    boolean smoothed) {
  /** Stars scatter across an edge from at most this many standard deviations: 3 in ten million. */
  public static final int REACH = 5;

  private static final Point UNBIASED = new Point(0, 0);

  /** Before any term: the quoted errors, and the user's table of completeness if there is one. */
  static Observation of(Population population) {
    return new Observation(
        population
            .completeness()
            .<DoubleUnaryOperator>map(table -> table::at)
            .orElse(magnitude -> 1),
        magnitude -> UNBIASED,
        magnitude -> 0,
        Covariance.ofBands(population.diagram(), 1, 1, 1),
        false);
  }

  /** The real errors of a star that quotes these. */
  public Covariance errors(Covariance quoted, double magnitude, ErrorMode mode) {
    double scale = mode.varianceScale();
    double added = unquoted.applyAsDouble(magnitude);
    return new Covariance(
        scale * (quoted.magnitudeVariance() + added * perBand.magnitudeVariance()),
        scale * (quoted.colourVariance() + added * perBand.colourVariance()),
        scale * (quoted.cross() + added * perBand.cross()));
  }

  /** What a likelihood adds to each star's own quoted errors, once those are scaled. */
  public Covariance widening(ErrorLaw quoted, double magnitude, ErrorMode mode) {
    return errors(smoothed ? quoted.typical(magnitude) : Covariance.ZERO, magnitude, mode);
  }

  /** How far in magnitude a star with all these errors may be found from its true place. */
  public double reach(double magnitude, Covariance errors) {
    return REACH * errors.magnitudeSigma() + Math.abs(bias.apply(magnitude).magnitude());
  }

  Observation thinned(DoubleUnaryOperator fractionKept) {
    return new Observation(
        magnitude -> completeness.applyAsDouble(magnitude) * fractionKept.applyAsDouble(magnitude),
        bias,
        unquoted,
        perBand,
        smoothed);
  }

  Observation plusBias(DoubleFunction<Point> more) {
    return new Observation(
        completeness,
        magnitude -> bias.apply(magnitude).plus(more.apply(magnitude)),
        unquoted,
        perBand,
        smoothed);
  }

  Observation plusVariance(DoubleUnaryOperator more) {
    return new Observation(
        completeness,
        bias,
        magnitude -> unquoted.applyAsDouble(magnitude) + more.applyAsDouble(magnitude),
        perBand,
        smoothed);
  }

  Observation withSmoothing() {
    return new Observation(completeness, bias, unquoted, perBand, true);
  }
}
