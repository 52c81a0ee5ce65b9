package org.coeval.isochrone.analytic;

import static org.coeval.isochrone.analytic.Formulae.mix;
import static org.coeval.isochrone.analytic.Formulae.polynomial;
import static org.coeval.isochrone.analytic.Formulae.smoothStep;

/** The model's bands. Gaia's follow Riello et al. (2021), and ACS/WFC's Sirianni et al. (2005). */
enum ModelBand {
  B,
  V,
  I,
  G,
  BP,
  RP,
  F606W,
  F814W;

  /** This band's magnitude less V; {@code y} is V−I. */
  double minusV(Atmosphere atmosphere, double y) {
    return switch (this) {
      case B -> atmosphere.bMinusV();
      case V -> 0;
      case I -> -y;
      case G -> polynomial(y, -0.01597, -0.02809, -0.2483, 0.03656, -0.002939);
      case BP -> polynomial(y, -0.0143, 0.3564, -0.1332, 0.01212);
      case RP -> polynomial(y, 0.01868, -0.9028, -0.005321, -0.004186);
      case F606W ->
          mix(
              polynomial(y, 0.004, -0.153, -0.096),
              polynomial(y, 0.067, -0.340, 0.038),
              smoothStep(y, 0.3, 0.5));
      case F814W ->
          mix(
                  polynomial(y, 0.012, -0.041, 0.093),
                  polynomial(y, 0.005, 0.014, -0.015),
                  smoothStep(y, 0, 0.2))
              - y;
    };
  }
}
