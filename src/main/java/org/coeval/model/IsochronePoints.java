package org.coeval.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.Landmarks;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Reddening;

/**
 * An isochrone's points, as arrays for terms to change in place.
 *
 * @param age of the isochrone, in Gyr
 * @param corrected see {@link Isochrone#corrected}
 * @param masses initial, in solar units; not to be changed
 * @param magnitudes by band, in the order of {@link Diagram#axisBands}, and then by point. Only the
 *     vertical band is moved to the cluster's distance, since the others count through their
 *     differences
 * @param forDust by band, the {@link Reddening#rows} that its extinction depends on; not to be
 *     changed
 * @param abundance what multiplies the number of stars from each point to the next
 * @param magnitudeVariance with {@code colourVariance}, the stars' own scatter about each point
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record IsochronePoints(
    double age,
    double corrected,
    Landmarks landmarks,
    double[] masses,
    double[][] magnitudes,
    double[][][] forDust,
    double[] abundance,
    double[] magnitudeVariance,
    double[] colourVariance) {

  /** In absolute magnitudes, as far as the last landmark. */
  static IsochronePoints of(
      Population population, double age, Isochrone isochrone, Landmarks kept) {
    int points = kept.last() + 1;
    Function<Band, double[]> in =
        band -> isochrone.magnitudes(population.isochrones().bands().indexOf(band));
    List<Band> bands = population.diagram().axisBands();
    double[][] magnitudes = new double[bands.size()][];
    double[][][] forDust = new double[bands.size()][][];
    for (int band = 0; band < bands.size(); band++) {
      magnitudes[band] = Arrays.copyOf(in.apply(bands.get(band)), points);
      List<Band> rows = population.reddening().rows(band);
      forDust[band] = new double[rows.size()][];
      Arrays.setAll(forDust[band], row -> in.apply(rows.get(row)));
    }
    double[] abundance = new double[points];
    Arrays.fill(abundance, 1);
    return new IsochronePoints(
        age,
        isochrone.corrected(),
        kept,
        Arrays.copyOf(isochrone.masses(), points),
        magnitudes,
        forDust,
        abundance,
        new double[points],
        new double[points]);
  }

  /** In one band. */
  public double[] magnitudes(int band) {
    return magnitudes[band];
  }

  /** The diagram's colour at a point. */
  public double colour(int point) {
    return magnitudes[Diagram.BLUE][point] - magnitudes[Diagram.RED][point];
  }

  /** Adds a scatter about one point, as standard deviations in mag. */
  public void scatter(int point, double inMagnitude, double inColour) {
    magnitudeVariance[point] += inMagnitude * inMagnitude;
    colourVariance[point] += inColour * inColour;
  }

  /** One that terms can change, and leave this one as it is. */
  public IsochronePoints copy() {
    double[][] copies = new double[magnitudes.length][];
    Arrays.setAll(copies, band -> magnitudes[band].clone());
    return new IsochronePoints(
        age,
        corrected,
        landmarks,
        masses,
        copies,
        forDust,
        abundance.clone(),
        magnitudeVariance.clone(),
        colourVariance.clone());
  }

  /** Moves the points to the cluster's distance, and behind its dust. */
  void observe(Reddening reddening, double offset, double excess) {
    double av = reddening.av(excess);
    double modulus = offset - reddening.ofSun(Diagram.VERTICAL, av);
    for (int band = 0; band < magnitudes.length; band++) {
      reddening.dim(
          band, magnitudes[band], forDust[band], av, band == Diagram.VERTICAL ? modulus : 0);
    }
  }
}
