package org.coeval.isochrone.analytic;

import static org.coeval.isochrone.analytic.Formulae.clamp;
import static org.coeval.isochrone.analytic.Formulae.log10;
import static org.coeval.isochrone.analytic.Formulae.mix;
import static org.coeval.isochrone.analytic.Formulae.polynomial;
import static org.coeval.isochrone.analytic.Formulae.smoothStep;

import java.util.function.DoubleUnaryOperator;

/**
 * Colours and bolometric correction from temperature. Published calibrations serve between about
 * 4000 and 7000 K; outside, each hands over to a fit to the dwarfs of Pecaut and Mamajek (2013).
 */
final class Atmosphere {
  private static final double HOT_START = 7000;
  private static final double HOT_END = 7800;
  private static final int NEWTON_STEPS = 6;

  private final double temperature;
  private final double gravity;
  private final double metals;

  /** The temperature is in K. */
  Atmosphere(double temperature, double logG, double feh) {
    this.temperature = clamp(temperature, 2600, 35000);
    gravity = clamp(logG, 0, 4.7);
    metals = clamp(feh, -2.5, 0.2);
  }

  double vMinusI() {
    return continued(
        this::calibratedVMinusI,
        4400,
        4100,
        x -> polynomial(x, 2.1074, 3.9082, 2.8618),
        x -> polynomial(x, -0.0157, 1.2459, 2.9670, 1.9974, -14.1671));
  }

  double bMinusV() {
    return continued(
        this::calibratedBMinusV,
        4600,
        4200,
        x -> polynomial(x, 1.4945, 0.9080, -0.1250, 3.5259),
        x -> polynomial(x, -0.0234, 1.1828, 2.7630, 0.2707, -14.4798));
  }

  double bolometricCorrection() {
    return continued(
        this::calibratedCorrection,
        4000,
        3700,
        x -> polynomial(x, -1.5630, -4.7965, -4.5425),
        x -> polynomial(x, -0.2926, 3.7452, -11.4126, 2.6625));
  }

  /** The dwarfs' fits are in θ − 1.4 on the cool side and θ − 0.5 on the hot one. */
  private double continued(
      DoubleUnaryOperator core,
      double coolStart,
      double coolEnd,
      DoubleUnaryOperator cool,
      DoubleUnaryOperator hot) {
    if (temperature >= coolStart && temperature <= HOT_START) {
      return core.applyAsDouble(temperature);
    }
    boolean isHot = temperature > HOT_START;
    double start = isHot ? HOT_START : coolStart;
    double end = isHot ? HOT_END : coolEnd;
    DoubleUnaryOperator dwarfs =
        t -> isHot ? hot.applyAsDouble(theta(t) - 0.5) : cool.applyAsDouble(theta(t) - 1.4);
    double middle = (start + end) / 2;
    double fading = isHot ? middle * middle / (temperature * temperature) : 1;
    double outer =
        dwarfs.applyAsDouble(temperature)
            + fading * (core.applyAsDouble(middle) - dwarfs.applyAsDouble(middle));
    double share = smoothStep(temperature, start, end);
    // A calibration may be undefined past the hand-over.
    return share == 1 ? outer : mix(core.applyAsDouble(temperature), outer, share);
  }

  private static double theta(double temperature) {
    return 5040 / temperature;
  }

  /** Inverts T(BP−RP) of Casagrande et al. (2021), then BP−RP(V−I) of Riello et al. (2021). */
  private double calibratedVMinusI(double t) {
    double gaia =
        rootOfCubic(
            7980.8845 + 285.8393 * gravity + 4.5138 * metals - t,
            -4138.3457 - 324.2196 * gravity - 203.7774 * metals + 40.7376 * metals * gravity,
            1264.9366 + 106.8511 * gravity + 126.6981 * metals,
            -130.4388 - 4.9825 * gravity - 14.7442 * metals);
    return rootOfCubic(-0.03298 - gaia, 1.259, -0.1279, 0.01631);
  }

  /** From zero, Newton's method closes in on these cubics' first root from one side. */
  private static double rootOfCubic(double c0, double c1, double c2, double c3) {
    double x = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      x -= (c0 + x * (c1 + x * (c2 + x * c3))) / (c1 + x * (2 * c2 + x * 3 * c3));
    }
    return x;
  }

  /** Dwarfs from Casagrande et al. (2010), giants from González Hernández and Bonifacio (2009). */
  private double calibratedBMinusV(double t) {
    double dwarf =
        rootOfQuadratic(
            theta(t) - polynomial(metals, 0.5665, -0.0042, -0.0055),
            0.4809 - 0.0613 * metals,
            -0.0060);
    double giant =
        rootOfQuadratic(
            theta(t) - polynomial(metals, 0.4967, -0.0585, -0.0061),
            0.7260 + 0.0255 * metals,
            -0.1563);
    return mix(dwarf, giant, smoothStep(gravity, 3.8, 2));
  }

  private static double rootOfQuadratic(double value, double linear, double square) {
    return 2 * value / (linear + Math.sqrt(linear * linear + 4 * square * value));
  }

  /** Alonso, Arribas and Martínez-Roger (1999), equations 17 and 18. */
  private double calibratedCorrection(double t) {
    double logT = log10(t);
    double x = logT - 3.52;
    double cool =
        -0.05531 / x
            + polynomial(x, -0.6177, 4.420, -2.669)
            + metals * (0.6943 * x - 0.1071 - 0.008612 * metals);
    double warm =
        -0.09930 / x
            + polynomial(x, 0.02887, 2.275, -4.425)
            + metals * (0.3505 * x - 0.05558 - 0.005375 * metals);
    return mix(cool, warm, smoothStep(logT, 3.65, 3.67));
  }
}
