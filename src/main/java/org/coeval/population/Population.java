package org.coeval.population;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.photometry.Band;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Reddening;
import org.coeval.photometry.Window;

/**
 * All that is assumed about a cluster beyond its {@link Parameters}.
 *
 * @param isochrones in the bands that {@link #bandsFor} gives
 * @param completeness the user's table; without one the completeness is logistic
 */
public record Population(
    IsochroneSet isochrones,
    Diagram diagram,
    Reddening reddening,
    MassFunction massFunction,
    Companions companions,
    Optional<CompletenessTable> completeness) {

  /** How many times wider the errors of the {@link Parameter#WIDE_ERRORS} share are. */
  public static final double WIDE_FACTOR = 3;

  /** The most that a companion brightens a star, in mag: 2.5 log 2. */
  public static final double TWIN_BRIGHTENING = 0.753;

  /** The bands that the isochrones must have. */
  public static List<Band> bandsFor(Diagram diagram, Reddening reddening) {
    Stream<Band> forDust = reddening.dependsOnColour() ? Stream.of(Band.BP, Band.RP) : Stream.of();
    return Stream.concat(diagram.bands().stream(), forDust).distinct().toList();
  }

  /** A cluster of single stars, all found, on an exact isochrone and with only quoted errors. */
  public Parameters plain(double age, double feh, double offset, double excess) {
    return derive(
        Parameters.ZERO
            .with(Parameter.AGE, age)
            .with(Parameter.FEH, feh)
            .with(Parameter.OFFSET, offset)
            .with(Parameter.EXCESS, excess)
            .with(Parameter.IMF_SLOPE, massFunction.slope())
            .with(Parameter.COMPLETENESS, 1)
            .with(Parameter.COMPLETENESS_WIDTH, 0.4)
            .with(Parameter.ERROR_GROWTH, 2));
  }

  /** Fills in log Z, E(B-V), the modulus and the distance from the four main parameters. */
  public Parameters derive(Parameters parameters) {
    double excess = parameters.get(Parameter.EXCESS);
    double modulus = parameters.get(Parameter.OFFSET) - reddening.dimming(excess);
    return parameters
        .with(Parameter.LOGZ, isochrones.logZ(parameters.get(Parameter.FEH)))
        .with(Parameter.EBV, reddening.ebv(excess))
        .with(Parameter.MODULUS, modulus)
        .with(Parameter.DISTANCE, FastMath.pow(10, modulus / 5 + 1));
  }

  /** The isochrone as these parameters make it appear. */
  public Sequence sequence(Parameters parameters) {
    double age = parameters.get(Parameter.AGE);
    double scale = parameters.get(Parameter.AGE_SCALE);
    Isochrone isochrone =
        isochrones
            .at(
                scale == 0 ? age : isochrones.ages().clamp(age * (1 + scale)),
                parameters.get(Parameter.FEH))
            .toTip(isochrones.landmarks());
    double[] vertical = magnitudes(isochrone, diagram.magnitude()).clone();
    double[] blue = magnitudes(isochrone, diagram.colour().blue()).clone();
    double[] red = magnitudes(isochrone, diagram.colour().red()).clone();
    IsochroneCorrection.apply(parameters, isochrones.landmarks(), vertical, blue, red);
    double[] intrinsic = intrinsicColours(isochrone);
    double av = reddening.av(parameters.get(Parameter.EXCESS));
    double modulus =
        parameters.get(Parameter.OFFSET)
            + parameters.get(Parameter.ZERO_POINT)
            - reddening.vertical(Reddening.SOLAR_COLOUR, av);
    for (int point = 0; point < vertical.length; point++) {
      vertical[point] += modulus + reddening.vertical(intrinsic[point], av);
      blue[point] += reddening.blue(intrinsic[point], av);
      red[point] += reddening.red(intrinsic[point], av);
    }
    double[] masses = isochrone.masses();
    double slope = parameters.get(Parameter.IMF_SLOPE);
    double[] counts = new double[masses.length - 1];
    for (int point = 0; point < counts.length; point++) {
      double step = masses[point + 1] - masses[point];
      counts[point] = step * massFunction.density(masses[point] + step / 2, slope);
    }
    return new Sequence(masses, vertical, blue, red, new Cumulative(counts));
  }

  /** The share of stars of this true apparent magnitude that reach the catalogue. */
  public double shareFound(Parameters parameters, Window window, double magnitude) {
    if (completeness.isPresent()) {
      return completeness.get().at(magnitude);
    }
    double oddsLost = 1 / parameters.get(Parameter.COMPLETENESS) - 1;
    if (oddsLost <= 0) {
      return 1;
    }
    double depth = (magnitude - window.faint()) / parameters.get(Parameter.COMPLETENESS_WIDTH);
    return 1 / (1 + oddsLost * FastMath.exp(depth));
  }

  /** The photometric errors that the catalogue does not quote, at this magnitude. */
  public Covariance unquotedErrors(Parameters parameters, Window window, double magnitude) {
    double floor = parameters.get(Parameter.SCATTER);
    double growing = parameters.get(Parameter.FAINT_ERROR);
    if (growing > 0) {
      double depth = Math.min(0, magnitude - window.faint());
      growing *= FastMath.exp(depth / parameters.get(Parameter.ERROR_GROWTH));
    }
    return Covariance.ofBands(diagram, 1, 1, 1).times(floor * floor + growing * growing);
  }

  /** The scatter that uneven dust adds. */
  public Covariance differentialReddening(Parameters parameters) {
    double sigma = parameters.get(Parameter.DIFFERENTIAL_REDDENING);
    return Covariance.along(sigma * reddening.slope(), sigma);
  }

  private double[] intrinsicColours(Isochrone isochrone) {
    return reddening.dependsOnColour()
        ? MathArrays.ebeSubtract(magnitudes(isochrone, Band.BP), magnitudes(isochrone, Band.RP))
        : new double[isochrone.masses().length];
  }

  private double[] magnitudes(Isochrone isochrone, Band band) {
    return isochrone.magnitudes(isochrones.bands().indexOf(band));
  }
}
