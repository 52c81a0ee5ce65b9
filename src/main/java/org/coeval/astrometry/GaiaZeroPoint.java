package org.coeval.astrometry;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Linear;

/**
 * What Gaia EDR3 and DR3 add to a star's parallax: the sum of q(G) c(ν) b(β) of Lindegren et al.
 * 2021 (A&amp;A 649, A4), with the coefficients of their tables 9 and 10.
 */
@SuppressWarnings("ImmutableEnumChecker") // the coefficients are never changed
public enum GaiaZeroPoint {
  /** For a solution that took the star's colour from its photometry. */
  FIVE_PARAMETERS(
      term(
          0, 0, -26.98, -27.23, -30.33, -33.54, -13.65, -19.53, -37.99, -38.33, -31.05, -29.18,
          -18.4, -12.65, -18.22),
      term(
          0, 1, -9.62, -3.07, -9.23, -10.08, -0.07, -1.64, 2.63, 5.61, 2.83, -0.09, 5.98, -4.57,
          -15.24),
      term(
          0, 2, 27.4, 23.04, 9.08, 13.28, 9.35, 15.86, 16.14, 15.42, 8.59, 2.41, -6.46, -7.46,
          -18.54),
      term(1, 0, -25.1, 35.3, -88.4, -126.7, -111.4, -66.8, -5.7, 0, 0, 0, 0, 0, 0),
      term(1, 1, 0, 15.7, -11.8, 11.6, 40.6, 20.6, 14, 18.7, 15.5, 24.5, 5.5, 97.9, 128.2),
      term(2, 0, -1257, -1257, -1257, -1257, -1257, -1257, -1257, -1189, -1404, -1165, 0, 0, 0),
      term(3, 0, 0, 0, 0, 0, 0, 0, 107.9, 243.8, 105.5, 189.7, 0, 0, 0),
      term(4, 0, 0, 0, 0, 0, 0, 0, 104.3, 155.2, 170.7, 325, 276.6, 0, 0)),

  /** For one that fitted a pseudocolour. */
  SIX_PARAMETERS(
      term(
          0, 0, -27.85, -28.91, -26.72, -29.04, -12.39, -18.99, -38.29, -36.83, -28.37, -24.68,
          -15.32, -13.73, -29.53),
      term(
          0, 1, -7.78, -3.57, -8.74, -9.69, -2.16, -1.93, 2.59, 4.2, 1.99, -1.37, 4.01, -10.92,
          -20.34),
      term(
          0, 2, 27.47, 22.92, 9.36, 13.63, 10.23, 15.9, 16.2, 15.76, 9.28, 3.52, -6.03, -8.3,
          -18.74),
      term(
          1, 0, -32.1, 7.7, -30.3, -49.4, -92.6, -57.2, -10.5, 22.3, 50.4, 86.8, 29.2, -74.4,
          -39.5),
      term(1, 1, 14.4, 12.6, 5.6, 36.3, 19.8, -8, 1.4, 11.1, 17.2, 19.8, 14.1, 196.4, 326.8),
      term(1, 2, 9.5, 1.6, 17.2, 17.7, 27.6, 19.9, 0.4, 10, 13.7, 21.3, 0.4, -42, -262.3),
      term(2, 0, -67, -572, -1104, -1129, -365, -554, -960, -1367, -1351, -1380, -563, 536, 1598));

  private static final double[] MAGNITUDES = {
    6, 10.8, 11.2, 11.8, 12.2, 12.9, 13.1, 15.9, 16.1, 17.5, 19, 20, 21
  };

  /** In 1/µm: the middle of the range in which the colour terms are smooth, and its half width. */
  private static final double MIDDLE = 1.48;

  private static final double HALF_RANGE = 0.24;

  private final List<Coefficients> terms;

  /** In µas at each of the magnitudes, for one function of colour and one of latitude. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  private record Coefficients(int ofColour, int ofLatitude, double[] values) {}

  GaiaZeroPoint(Coefficients... terms) {
    this.terms = List.of(terms);
  }

  /** In mas, for a star of which only G is sure to be known; the others may be NaN. */
  public static double ofPhotometry(double g, double bpRp, double eclipticSine) {
    // Lindegren et al. 2021 (A&A 649, A2), equation 3.
    return FIVE_PARAMETERS.at(g, 1.76 - 1.61 / Math.PI * FastMath.atan(0.531 * bpRp), eclipticSine);
  }

  /**
   * In mas.
   *
   * @param wavenumber in 1/µm; NaN for that of a usual star
   * @param eclipticSine of the latitude; NaN for the mean over the sky
   */
  public double at(double g, double wavenumber, double eclipticSine) {
    double bluer = Double.isNaN(wavenumber) ? 0 : wavenumber - MIDDLE;
    double within = Math.max(-HALF_RANGE, Math.min(HALF_RANGE, bluer));
    double redder = Math.max(0, -within);
    double[] ofColour = {
      1, within, redder * redder * redder, Math.min(0, bluer - within), Math.max(0, bluer - within)
    };
    double[] ofLatitude =
        Double.isNaN(eclipticSine)
            ? new double[] {1, 0, 0}
            : new double[] {1, eclipticSine, eclipticSine * eclipticSine - 1.0 / 3};
    double position =
        Linear.positionIn(
            MAGNITUDES, Math.max(MAGNITUDES[0], Math.min(MAGNITUDES[MAGNITUDES.length - 1], g)));
    double sum = 0;
    for (Coefficients term : terms) {
      sum +=
          Linear.at(term.values, position) * ofColour[term.ofColour] * ofLatitude[term.ofLatitude];
    }
    return sum / 1000;
  }

  private static Coefficients term(int ofColour, int ofLatitude, double... values) {
    return new Coefficients(ofColour, ofLatitude, values);
  }
}
