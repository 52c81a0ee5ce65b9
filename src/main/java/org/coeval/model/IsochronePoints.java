package org.coeval.model;

import java.util.Arrays;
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
 * @param age of the isochrone, in Gyr
 * @param masses initial, in solar units; not to be changed
 * @param intrinsicColours BP-RP as published, where extinction depends on that; otherwise zeros
 * @param abundance what multiplies the number of stars from each point to the next
 * @param magnitudeVariance with {@code colourVariance}, the stars' own scatter about each point
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record IsochronePoints(
    double age,
    Landmarks landmarks,
    double[] masses,
    double[] vertical,
    double[] blue,
    double[] red,
    double[] intrinsicColours,
    double[] abundance,
    double[] magnitudeVariance,
    double[] colourVariance) {

  /** Adds a scatter about one point, as standard deviations in mag. */
  public void scatter(int point, double inMagnitude, double inColour) {
    magnitudeVariance[point] += inMagnitude * inMagnitude;
    colourVariance[point] += inColour * inColour;
  }

  /** In absolute magnitudes, as far as the last landmark. */
  static IsochronePoints of(
      Population population, double age, Isochrone isochrone, Landmarks kept) {
    int points = kept.last() + 1;
    Function<Band, double[]> in =
        band ->
            Arrays.copyOf(
                isochrone.magnitudes(population.isochrones().bands().indexOf(band)), points);
    Diagram diagram = population.diagram();
    double[] abundance = new double[points];
    Arrays.fill(abundance, 1);
    return new IsochronePoints(
        age,
        kept,
        Arrays.copyOf(isochrone.masses(), points),
        in.apply(diagram.magnitude()),
        in.apply(diagram.colour().blue()),
        in.apply(diagram.colour().red()),
        population.reddening().dependsOnColour()
            ? MathArrays.ebeSubtract(in.apply(Band.BP), in.apply(Band.RP))
            : new double[points],
        abundance,
        new double[points],
        new double[points]);
  }

  /** One that terms can change, and leave this one as it is. */
  public IsochronePoints copy() {
    return new IsochronePoints(
        age,
        landmarks,
        masses,
        vertical.clone(),
        blue.clone(),
        red.clone(),
        intrinsicColours,
        abundance.clone(),
        magnitudeVariance.clone(),
        colourVariance.clone());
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
