package org.coeval.photometry;

import java.util.List;

/** The extinction in one band. */
@FunctionalInterface
interface BandExtinction {
  /** In mag, for a star of intrinsic BP-RP {@code colour} behind {@code av} mag of dust. */
  double of(double colour, double av);

  static BandExtinction under(ExtinctionLaw law, Band band, Diagram diagram) {
    if (!dependsOnColour(law, band)) {
      double coefficient = law.coefficient(band, diagram);
      return (colour, av) -> coefficient * av;
    }
    double[] e = gaiaTerms(band);
    double change = law.changeFromStandard(band, diagram);
    return (colour, av) -> {
      double c = Math.max(-0.06, Math.min(2.5, colour));
      double inColour = e[0] + c * (e[1] + c * (e[2] + c * e[3]));
      double inDust = e[4] + av * (e[5] + av * e[6]) + c * (e[7] + c * e[8] + av * e[9]);
      return av * (change + inColour + av * inDust);
    };
  }

  /** Gaia's bands are so wide that a star's own colour moves their effective wavelength. */
  static boolean dependsOnColour(ExtinctionLaw law, Band band) {
    return List.of(Band.G, Band.BP, Band.RP).contains(band)
        && !law.coefficients().containsKey(band);
  }

  /** The Gaia EDR3 law for the main sequence (ESA/DPAC; method of Danielski et al. 2018). */
  private static double[] gaiaTerms(Band band) {
    if (band.equals(Band.G)) {
      return new double[] {
        0.99597, -0.159726, 0.0122381, 0.000907266, -0.037716,
        0.00151347, -2.52365e-05, 0.0114523, -0.000936915, -0.000260297
      };
    }
    if (band.equals(Band.BP)) {
      return new double[] {
        1.15363, -0.0814013, -0.036013, 0.0192144, -0.0223975,
        0.000840563, -1.31018e-05, 0.00660124, -0.000882248, -0.000111216
      };
    }
    return new double[] {
      0.663208, -0.0179847, 0.000493769, -0.00267994, -0.00651422,
      3.3018e-05, 1.57894e-06, -7.98009e-05, 0.00025568, 1.10477e-05
    };
  }
}
