package org.coeval.photometry;

import java.util.List;

/** The extinction in one band, which may depend on the star. */
sealed interface BandExtinction {
  /** In mag, for the Sun behind {@code av} mag of dust. */
  double ofSun(double av);

  /** The rows of an isochrone that tell it what a star is like. */
  default List<Band> rows() {
    return List.of();
  }

  /**
   * Adds {@code grey} and each star's extinction to its magnitude. {@code rows} holds those that it
   * names, as published.
   */
  void dim(double[] magnitudes, double[][] rows, double av, double grey);

  /** The user's own coefficient comes first, and then the grid's. */
  static BandExtinction under(
      ExtinctionLaw law, StellarExtinction ofGrid, Band band, Diagram diagram) {
    if (!law.coefficients().containsKey(band)) {
      StellarExtinction.Coefficients sun = law.rule().byStar(ofGrid).sun().get(band);
      if (sun != null) {
        return new Tabulated(band, sun, law.changeFromStandard(band, diagram));
      }
      if (List.of(Band.G, Band.BP, Band.RP).contains(band)) {
        return new GaiaLaw(gaiaTerms(band), law.changeFromStandard(band, diagram));
      }
    }
    return new Constant(law.coefficient(band, diagram));
  }

  /** The same A / A_V for every star. */
  record Constant(double coefficient) implements BandExtinction {
    @Override
    public double ofSun(double av) {
      return coefficient * av;
    }

    @Override
    public void dim(double[] magnitudes, double[][] rows, double av, double grey) {
      for (int point = 0; point < magnitudes.length; point++) {
        magnitudes[point] += grey + coefficient * av;
      }
    }
  }

  /**
   * Gaia's bands are so wide that a star's own BP-RP moves their effective wavelength.
   *
   * @param change what R_V adds to A / A_V
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  record GaiaLaw(double[] terms, double change) implements BandExtinction {
    /** The Sun's BP-RP, in mag. */
    private static final double SOLAR_COLOUR = 0.82;

    @Override
    public double ofSun(double av) {
      return of(SOLAR_COLOUR, av);
    }

    @Override
    public List<Band> rows() {
      return List.of(Band.BP, Band.RP);
    }

    @Override
    public void dim(double[] magnitudes, double[][] rows, double av, double grey) {
      for (int point = 0; point < magnitudes.length; point++) {
        magnitudes[point] += grey + of(rows[0][point] - rows[1][point], av);
      }
    }

    private double of(double colour, double av) {
      double[] e = terms;
      double c = Math.max(-0.06, Math.min(2.5, colour));
      double inColour = e[0] + c * (e[1] + c * (e[2] + c * e[3]));
      double inDust = e[4] + av * (e[5] + av * e[6]) + c * (e[7] + c * e[8] + av * e[9]);
      return av * (change + inColour + av * inDust);
    }
  }

  /**
   * See {@link StellarExtinction}.
   *
   * @param change what R_V adds to A / A_V
   */
  record Tabulated(Band band, StellarExtinction.Coefficients sun, double change)
      implements BandExtinction {
    @Override
    public double ofSun(double av) {
      return (sun.linear() + change) * av + sun.curved() * StellarExtinction.curve(av);
    }

    @Override
    public List<Band> rows() {
      return StellarExtinction.rowsOf(band);
    }

    @Override
    public void dim(double[] magnitudes, double[][] rows, double av, double grey) {
      double curve = StellarExtinction.curve(av);
      for (int point = 0; point < magnitudes.length; point++) {
        magnitudes[point] += grey + (rows[0][point] + change) * av + rows[1][point] * curve;
      }
    }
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
