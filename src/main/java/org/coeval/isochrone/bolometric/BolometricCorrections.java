package org.coeval.isochrone.bolometric;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Composition;
import org.coeval.photometry.Band;
import org.coeval.photometry.StellarExtinction;

/**
 * Tables that turn a star's luminosity, temperature and gravity into magnitudes. They are never
 * extrapolated.
 */
public interface BolometricCorrections {
  /** The magnitudes of the stars of one composition. */
  @FunctionalInterface
  interface Photometry {
    /** A value for each of the {@link #columns}; nothing for a star outside the tables. */
    Optional<double[]> of(double mass, double logL, double logTeff);
  }

  /** In cgs units, from solar ones and K, as Casagrande and VandenBerg have it. */
  static double logG(double mass, double logL, double logTeff) {
    return FastMath.log10(mass) + 4 * logTeff - logL - 10.60917;
  }

  /** The photometric system, as a grid records it. */
  String system();

  List<Band> bands();

  default StellarExtinction extinction() {
    return StellarExtinction.NONE;
  }

  /** The bands, and then the rows of the extinction. */
  default List<Band> columns() {
    return bands();
  }

  /** Those to cite. */
  List<String> papers();

  /** Nothing for a composition outside the tables. */
  Optional<Photometry> at(Composition composition);

  /** The stars that the tables cover, in words. */
  String stars();

  /** The compositions that the tables cover, in words. */
  String compositions();
}
