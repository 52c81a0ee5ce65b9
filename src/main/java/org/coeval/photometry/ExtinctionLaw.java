package org.coeval.photometry;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;

/**
 * How dust dims each band.
 *
 * @param rv A_V / E(B-V)
 * @param coefficients the user's own A_band / A_V, which replace the built-in ones
 * @param ratio the user's own extinction in the vertical band per unit of colour excess
 */
public record ExtinctionLaw(double rv, Map<Band, Double> coefficients, OptionalDouble ratio) {
  private static final double STANDARD_RV = 3.1;

  /** A_band / A_V of a G2 dwarf at R_V = 3.1 (Cardelli et al. 1989, O'Donnell 1994). */
  private static final Map<String, Double> TABLE =
      Map.ofEntries(
          Map.entry("U", 1.558),
          Map.entry("B", 1.326),
          Map.entry("V", 1.001),
          Map.entry("R", 0.808),
          Map.entry("I", 0.599),
          Map.entry("J", 0.287),
          Map.entry("H", 0.181),
          Map.entry("K", 0.113),
          Map.entry("Ks", 0.118),
          Map.entry("G", 0.836),
          Map.entry("BP", 1.083),
          Map.entry("RP", 0.634),
          Map.entry("F606W", 0.903),
          Map.entry("F814W", 0.597),
          Map.entry("u", 1.575),
          Map.entry("g", 1.227),
          Map.entry("r", 0.866),
          Map.entry("i", 0.683),
          Map.entry("z", 0.482));

  /** An optical HST filter, which is named for its wavelength in nm. */
  private static final Pattern HST_FILTER = Pattern.compile("F(3[3-9]\\d|[4-9]\\d\\d)[A-Z]+");

  /** Cardelli et al. 1989, equations 3a and 3b, in powers of x - 1.82. */
  private static final double[] OPTICAL_A = {
    1, 0.17699, -0.50447, -0.02427, 0.72085, 0.01979, -0.77530, 0.32999
  };

  private static final double[] OPTICAL_B = {
    0, 1.41338, 2.28305, 1.07233, -5.38434, -0.62251, 5.30260, -2.09002
  };

  /** A_band / A_V for a star like the Sun behind little dust. */
  double coefficient(Band band) {
    Double own = coefficients.get(band);
    return own != null ? own : standard(band) + changeFromStandard(band);
  }

  /** What this R_V adds, from the curve at the wavelength that gives the standard coefficient. */
  double changeFromStandard(Band band) {
    double standard = standard(band);
    double wavenumber =
        new BrentSolver(1e-10).solve(200, x -> curve(x, STANDARD_RV) - standard, 0.3, 3.3);
    return curve(wavenumber, rv) - curve(wavenumber, STANDARD_RV);
  }

  private static double standard(Band band) {
    Double tabulated = TABLE.get(band.name());
    if (tabulated != null) {
      return tabulated;
    }
    Matcher filter = HST_FILTER.matcher(band.name());
    if (filter.matches()) {
      return curve(1000.0 / Integer.parseInt(filter.group(1)), STANDARD_RV);
    }
    throw new InputException(
        "the extinction in band %s is not known. Give A_%s / A_V with --extinction %s=NUMBER.",
        band, band, band);
  }

  /** A / A_V at a wavenumber in 1/µm. */
  private static double curve(double wavenumber, double rv) {
    if (wavenumber < 1.1) {
      return (0.574 - 0.527 / rv) * FastMath.pow(wavenumber, 1.61);
    }
    double sum = 0;
    for (int power = OPTICAL_A.length - 1; power >= 0; power--) {
      sum = sum * (wavenumber - 1.82) + OPTICAL_A[power] + OPTICAL_B[power] / rv;
    }
    return sum;
  }
}
