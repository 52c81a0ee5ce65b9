package org.coeval.model;

import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.Landmarks;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Reddening;

/**
 * An isochrone's points in the three bands of a diagram, as arrays for terms to change in place.
 *
 * @param masses initial, in solar units; not to be changed
 * @param intrinsicColours BP-RP as published, where extinction depends on that; otherwise zeros
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record Photometry(
    Landmarks landmarks,
    double[] masses,
    double[] vertical,
    double[] blue,
    double[] red,
    double[] intrinsicColours) {

  /** In absolute magnitudes. */
  static Photometry of(Population population, Isochrone isochrone) {
    Function<Band, double[]> in =
        band -> isochrone.magnitudes(population.isochrones().bands().indexOf(band));
    Diagram diagram = population.diagram();
    return new Photometry(
        population.isochrones().landmarks(),
        isochrone.masses(),
        in.apply(diagram.magnitude()).clone(),
        in.apply(diagram.colour().blue()).clone(),
        in.apply(diagram.colour().red()).clone(),
        population.reddening().dependsOnColour()
            ? MathArrays.ebeSubtract(in.apply(Band.BP), in.apply(Band.RP))
            : new double[isochrone.masses().length]);
  }

  /** Moves the points to the cluster's distance, and behind its dust. */
  void observe(Reddening reddening, double offset, double excess) {
    double av = reddening.av(excess);
    double grey = offset - reddening.vertical(Reddening.SOLAR_COLOUR, av);
    for (int point = 0; point < vertical.length; point++) {
      vertical[point] += grey + reddening.vertical(intrinsicColours[point], av);
      blue[point] += reddening.blue(intrinsicColours[point], av);
      red[point] += reddening.red(intrinsicColours[point], av);
    }
  }
}
