package org.coeval.isochrone.analytic;

import static org.coeval.isochrone.analytic.Formulae.clamp;
import static org.coeval.isochrone.analytic.Formulae.log10;
import static org.coeval.isochrone.analytic.Formulae.mix;
import static org.coeval.isochrone.analytic.Formulae.polyline;
import static org.coeval.isochrone.analytic.Formulae.pow;

import org.apache.commons.math3.util.FastMath;

/**
 * The life of a star of one mass: its times in Myr, and the luminosity and radius at which each
 * phase ends. Numbers in brackets are the equations of Hurley, Pols and Tout (2000).
 */
final class Track {
  final Coefficients coefficients;
  final double mass;

  /** The time at the base of the giant branch (4). */
  final double baseTime;

  private final double[] a;
  private final double lnMass;

  Track(Coefficients coefficients, double mass) {
    this.coefficients = coefficients;
    this.mass = mass;
    a = coefficients.a;
    lnMass = FastMath.log(mass);
    double square = mass * mass;
    double seventh = square * square * square * mass;
    baseTime =
        (a[1] + square * square * (a[2] + a[3] * mass * Math.sqrt(mass)) + seventh)
            / (a[4] * square + a[5] * seventh);
  }

  /** The mass to a power. */
  double m(double exponent) {
    return FastMath.exp(exponent * lnMass);
  }

  /** The end of the hook, as a share of {@link #baseTime} (7). */
  double hookShare() {
    return Math.max(0.5, 1 - 0.01 * Math.max(a[6] / m(a[7]), a[8] + a[9] / m(a[10])));
  }

  /** (5) and (6). */
  double mainSequenceTime() {
    double z = coefficients.metals;
    double least =
        Math.max(
            Math.max(0.95, 0.95 - 10.0 / 3 * (z - 0.01)),
            Math.min(0.99, 0.98 - 100.0 / 7 * (z - 0.001)));
    return Math.max(hookShare(), least) * baseTime;
  }

  double zeroAgeLuminosity() {
    double[] z = coefficients.z;
    return (z[1] * m(5.5) + z[2] * m(11))
        / (z[3] + m(3) + z[4] * m(5) + z[5] * m(7) + z[6] * m(8) + z[7] * m(9.5));
  }

  double zeroAgeRadius() {
    double[] z = coefficients.z;
    return (z[8] * m(2.5) + z[9] * m(6.5) + z[10] * m(11) + z[11] * m(19) + z[12] * m(19.5))
        / (z[13] + z[14] * m(2) + z[15] * m(8.5) + m(18.5) + z[16] * m(19.5));
  }

  /** (8). */
  double terminalLuminosity() {
    return (a[11] * m(3) + a[12] * m(4) + a[13] * m(a[16] + 1.8))
        / (a[14] + a[15] * m(5) + m(a[16]));
  }

  /** (9). */
  double terminalRadius() {
    if (mass <= a[17]) {
      return Math.max(lightTerminalRadius(mass), 1.5 * zeroAgeRadius());
    }
    double heavy = a[17] + 0.1;
    return mass >= heavy
        ? heavyTerminalRadius(mass)
        : polyline(mass, a[17], lightTerminalRadius(a[17]), heavy, heavyTerminalRadius(heavy));
  }

  private double lightTerminalRadius(double m) {
    return (a[18] + a[19] * pow(m, a[21])) / (a[20] + pow(m, a[22]));
  }

  private double heavyTerminalRadius(double m) {
    return (-0.08672073 * m * m * m + pow(m, a[26]) * (a[23] + a[24] * m * Math.sqrt(m)))
        / (a[25] + pow(m, 5));
  }

  /** (10). */
  double baseLuminosity() {
    return (a[27] * m(a[31]) + a[28] * m(9.301992)) / (a[29] + a[30] * m(4.637345) + m(a[32]));
  }

  /** (49). */
  double tipLuminosity() {
    double[] b = coefficients.b;
    double flash = coefficients.flashMass;
    if (mass >= flash) {
      return quietIgnitionLuminosity(mass);
    }
    double excess = b[9] * pow(flash, b[10]) / quietIgnitionLuminosity(flash) - 1;
    return b[9] * m(b[10]) / (1 + excess * FastMath.exp(15 * (mass - flash)));
  }

  private double quietIgnitionLuminosity(double m) {
    double[] b = coefficients.b;
    return (b[11] + b[12] * pow(m, 3.8)) / (b[13] + m * m);
  }

  /** The star at this share of its way across the Hertzsprung gap (26, 27). */
  ModelStar subgiant(double share) {
    ModelStar base = giant(baseLuminosity());
    return new ModelStar(
        mass,
        mix(log10(terminalLuminosity()), base.logL(), share),
        mix(log10(terminalRadius()), base.logR(), share));
  }

  /** (46). */
  ModelStar giant(double luminosity) {
    double[] b = coefficients.b;
    double radius =
        Math.min(b[4] * m(-b[5]), b[6] * m(-b[7]))
            * (pow(luminosity, b[1]) + b[2] * pow(luminosity, b[3]));
    return new ModelStar(mass, log10(luminosity), log10(radius));
  }

  /** When the giant reaches this luminosity, from the growth of its core (37 to 43). */
  double giantTime(double luminosity) {
    double rate =
        FastMath.exp(
            Formulae.LN_10 * Math.max(-4.8, Math.min(-5.7 + 0.8 * mass, -4.1 + 0.14 * mass)));
    double d0 = 5.37 + 0.135 * coefficients.zeta;
    double shift = clamp(2 * (mass - 2), 0, 1);
    double logD =
        mass < 2.5
            ? d0 - shift * (0.025 * d0 + 0.45)
            : Math.max(-1, Math.max(0.975 * d0 - 0.18 * mass, 0.5 * d0 - 0.06 * mass));
    CoreLaw faint = new CoreLaw(FastMath.exp(Formulae.LN_10 * logD), 6 - shift);
    CoreLaw bright = new CoreLaw(Math.max(30000, 500 + 17500 * m(0.6)), 3 - shift);
    double crossing = faint.scale() * pow(bright.scale() / faint.scale(), faint.power() / 3);
    double growth = faint.left(baseLuminosity()) - faint.left(Math.min(luminosity, crossing));
    if (luminosity > crossing) {
      growth += bright.left(crossing) - bright.left(luminosity);
    }
    return baseTime + growth / rate;
  }

  /** Luminosity as a power of the core's mass. */
  private record CoreLaw(double scale, double power) {
    /** The time left until the law diverges, at unit rate of growth. */
    double left(double luminosity) {
      return pow(scale / luminosity, (power - 1) / power) / ((power - 1) * scale);
    }
  }
}
