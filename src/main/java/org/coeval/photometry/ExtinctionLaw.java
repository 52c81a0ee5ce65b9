package org.coeval.photometry;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;
import org.coeval.input.Warning;

/**
 * How dust dims each band.
 *
 * @param rv A_V / E(B-V)
 * @param coefficients the user's own A_band / A_V, which replace the built-in ones
 * @param ratio the user's own extinction in the vertical band per unit of colour excess
 * @param passbands those of the isochrones, which tell one system's g from another's
 */
public record ExtinctionLaw(
    double rv,
    Map<Band, Double> coefficients,
    OptionalDouble ratio,
    Passbands passbands,
    ExtinctionRule rule) {
  private static final double STANDARD_RV = 3.1;

  /**
   * Bands of one name that differ by more than this in A / A_V are not the same for any purpose.
   */
  private static final double ALIKE = 0.25;

  /** Cardelli et al. 1989, equations 3a and 3b, in powers of x - 1.82. */
  private static final double[] OPTICAL_A = {
    1, 0.17699, -0.50447, -0.02427, 0.72085, 0.01979, -0.77530, 0.32999
  };

  private static final double[] OPTICAL_B = {
    0, 1.41338, 2.28305, 1.07233, -5.38434, -0.62251, 5.30260, -2.09002
  };

  /** For isochrones of no known system. */
  public ExtinctionLaw(double rv, Map<Band, Double> coefficients, OptionalDouble ratio) {
    this(rv, coefficients, ratio, Passbands.UNKNOWN, ExtinctionRule.BY_PASSBAND);
  }

  /** Of the bands of a diagram that its rule gets wrong. */
  public List<Warning> warnings(Diagram diagram) {
    return rule.warnings(this, diagram);
  }

  /** The same under another rule. */
  public ExtinctionLaw with(ExtinctionRule other) {
    return new ExtinctionLaw(rv, coefficients, ratio, passbands, other);
  }

  /** A / A_V at the standard R_V, for a band's own passband. */
  public double ofPassband(Band band, Diagram diagram) {
    return standard(passband(band, diagram));
  }

  /** The same at a wavelength in nm. */
  public static double atWavelength(double wavelength) {
    return curve(1000 / wavelength, STANDARD_RV);
  }

  /** A_band / A_V for a star like the Sun behind little dust. */
  public double coefficient(Band band, Diagram diagram) {
    Double own = coefficients.get(band);
    return own != null
        ? own
        : rule.standard(this, band, diagram) + changeFromStandard(band, diagram);
  }

  /** What this R_V adds, from the curve at the wavelength that gives the standard coefficient. */
  double changeFromStandard(Band band, Diagram diagram) {
    double standard = rule.standard(this, band, diagram);
    double wavenumber =
        standard > curve(0.3, STANDARD_RV) && standard < curve(3.3, STANDARD_RV)
            ? new BrentSolver(1e-10).solve(200, x -> curve(x, STANDARD_RV) - standard, 0.3, 3.3)
            : 1000 / passband(band, diagram).wavelength();
    return curve(wavenumber, rv) - curve(wavenumber, STANDARD_RV);
  }

  private static double standard(Passband passband) {
    return passband.extinction().orElseGet(() -> atWavelength(passband.wavelength()));
  }

  private Passband passband(Band band, Diagram diagram) {
    List<Passband> found =
        PhotometricSystems.candidates(band, diagram, passbands.systems()).stream()
            .flatMap(system -> system.passband(band).stream())
            .toList();
    if (found.isEmpty()
        || found.stream()
            .anyMatch(one -> Math.abs(standard(one) - standard(found.get(0))) > ALIKE)) {
      throw new InputException(
          "the extinction in band %s is not known%s. Give A_%s / A_V with --extinction %s=NUMBER.",
          band,
          found.isEmpty() ? "" : ", since several systems have a band of that name",
          band,
          band);
    }
    return found.get(0);
  }

  /** A / A_V at a wavenumber in 1/µm, up to 5.9 (Cardelli et al. 1989, equations 2 to 4). */
  private static double curve(double wavenumber, double rv) {
    if (wavenumber < 1.1) {
      return (0.574 - 0.527 / rv) * FastMath.pow(wavenumber, 1.61);
    }
    if (wavenumber > 3.3) {
      double a = 1.752 - 0.316 * wavenumber - 0.104 / (FastMath.pow(wavenumber - 4.67, 2) + 0.341);
      double b = -3.090 + 1.825 * wavenumber + 1.206 / (FastMath.pow(wavenumber - 4.62, 2) + 0.263);
      return a + b / rv;
    }
    double sum = 0;
    for (int power = OPTICAL_A.length - 1; power >= 0; power--) {
      sum = sum * (wavenumber - 1.82) + OPTICAL_A[power] + OPTICAL_B[power] / rv;
    }
    return sum;
  }
}
