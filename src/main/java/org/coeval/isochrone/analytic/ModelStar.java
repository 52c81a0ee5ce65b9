package org.coeval.isochrone.analytic;

import static org.coeval.isochrone.analytic.Formulae.log10;

/** A star of the model; mass, luminosity and radius are in solar units. */
record ModelStar(double mass, double logL, double logR) {
  private static final double SOLAR_LOG_TEFF = log10(5772);

  double logTeff() {
    return SOLAR_LOG_TEFF + logL / 4 - logR / 2;
  }

  double logG() {
    return 4.438 + log10(mass) - 2 * logR;
  }
}
