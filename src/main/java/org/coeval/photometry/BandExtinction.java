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
        return new GaiaLaw(
            gaiaTerms(band),
            law.changeFromStandard(band, diagram),
            law.rule().reachesHotStars() ? HotStars.in(band) : HotStars.AS_COOLER);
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
  record GaiaLaw(double[] terms, double change, HotStars hot) implements BandExtinction {
    /** The Sun's BP-RP, in mag. */
    private static final double SOLAR_COLOUR = 0.82;

    /** The law's polynomial holds up to 10,000 K, which is this BP-RP. */
    private static final double BLUEST = -0.06;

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
      double c = Math.max(BLUEST, Math.min(2.5, colour));
      double inColour = e[0] + c * (e[1] + c * (e[2] + c * e[3]));
      double inDust = e[4] + av * (e[5] + av * e[6]) + c * (e[7] + c * e[8] + av * e[9]);
      return av * (change + inColour + av * inDust + hot.gain(Math.max(0, BLUEST - colour), av));
    }
  }

  /**
   * How A / A_V goes on rising beyond the Gaia law's hottest star. The constants follow MIST's
   * bolometric corrections of solar dwarfs, from 10,000 to 35,000 K and to A_V = 6.
   *
   * @param slope for each mag that a star is bluer in BP-RP, behind little dust
   * @param halving the A_V that halves the slope
   */
  record HotStars(double slope, double halving) {
    static final HotStars AS_COOLER = new HotStars(0, Double.POSITIVE_INFINITY);

    static HotStars in(Band band) {
      if (band.equals(Band.G)) {
        return new HotStars(0.158, 12.5);
      }
      return band.equals(Band.BP)
          ? new HotStars(0.141, 9)
          : new HotStars(0.029, Double.POSITIVE_INFINITY);
    }

    double gain(double bluer, double av) {
      return slope * bluer / (1 + Math.max(0, av) / halving);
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
