package org.coeval.isochrone.analytic;

import static org.coeval.isochrone.analytic.Formulae.clamp;
import static org.coeval.isochrone.analytic.Formulae.polynomial;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;

/**
 * The coefficients of Hurley, Pols and Tout (2000) at one metallicity, under the numbers of their
 * appendix and with the limits of their program SSE; {@code z} are those of Tout et al. (1996).
 */
final class Coefficients {
  static final double SOLAR_Z = 0.02;
  static final String TABLE = table();

  final double metals;
  final double zeta;
  final double[] z = new double[17];
  final double[] a = new double[82];
  final double[] b = new double[14];

  /** Above this mass the main sequence ends in a hook. */
  final double hookMass;

  /** Below this mass helium ignites in a flash. */
  final double flashMass;

  /** The heaviest star that the model covers: one that still has a giant branch. */
  final double topMass;

  Coefficients(double metals) {
    this.metals = metals;
    zeta = FastMath.log10(metals / SOLAR_Z);
    TABLE.lines().filter(line -> !line.startsWith("#")).forEach(this::evaluate);
    limitTerminalValues();
    limitLuminosityShape();
    limitRadiusShape();
    limitGiants();
    hookMass = inZeta(1.0185, 0.16015, 0.0892);
    flashMass = inZeta(1.995, 0.25, 0.087);
    topMass =
        Math.min(8, 16.5 * FastMath.pow(metals, 0.06) / (1 + FastMath.pow(0.0001 / metals, 1.27)));
  }

  private static String table() {
    try (InputStream table =
        Objects.requireNonNull(Coefficients.class.getResourceAsStream("coefficients.txt"))) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void evaluate(String line) {
    String[] fields = line.split(" ", -1);
    double[] series = line.startsWith("z") ? z : line.startsWith("a") ? a : b;
    series[Integer.parseInt(fields[0].substring(1))] =
        inZeta(Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).toArray());
  }

  private double inZeta(double... terms) {
    return polynomial(zeta, terms);
  }

  private void limitTerminalValues() {
    double sigma = FastMath.log10(metals);
    a[11] *= a[14];
    a[12] *= a[14];
    a[17] =
        FastMath.pow(
            10,
            Math.max(
                0.097 - 0.1072 * (sigma + 3), clamp(0.1461 + 0.1237 * (sigma + 2), 0.097, 0.1461)));
    a[18] *= a[20];
    a[19] *= a[20];
    a[29] = FastMath.pow(a[29], a[32]);
  }

  private void limitLuminosityShape() {
    a[33] = Math.max(inZeta(0.6355, -0.4192), clamp(inZeta(1.5135, 0.3769), 1.25, 1.4));
    a[49] = Math.max(0.145, inZeta(0.0977, -0.231, -0.0753));
    a[50] = Math.min(inZeta(0.24, 0.18, 0.595), inZeta(0.306, 0.053));
    a[51] = Math.min(inZeta(0.33, 0.132, 0.218), inZeta(0.3625, 0.062));
    a[52] = Math.max(0.9, inZeta(1.1064, 0.415, 0.18));
    a[53] = Math.max(1, inZeta(1.19, 0.377, 0.176));
    if (metals > 0.01) {
      a[52] = Math.min(a[52], 1);
      a[53] = Math.min(a[53], 1.1);
    }
    a[57] = a[33];
  }

  private void limitRadiusShape() {
    a[42] = clamp(inZeta(1.9848, 1.1386, 0.3564), 1.1, 1.25);
    a[43] = inZeta(0.063, 0.0481, 0.00984);
    a[44] = clamp(inZeta(1.2, 2.45), 0.45, 1.3);
    a[62] = Math.max(0.065, inZeta(0.0843, -0.0475, -0.0352));
    a[63] = inZeta(0.0736, 0.0749, 0.04426);
    if (metals < 0.004) {
      a[63] = Math.min(a[63], 0.055);
    }
    a[64] = clamp(inZeta(0.136, 0.0352), 0.091, 0.121);
    a[66] =
        Math.max(
            0.8,
            Math.min(
                inZeta(0.8, -2),
                Math.max(inZeta(1.477, 0.296), Math.min(1.6, inZeta(-0.308, -1.046)))));
    a[68] = clamp(inZeta(1.116, 0.166), 0.9, 1);
    if (a[68] > a[66]) {
      a[68] = a[66];
      a[64] = a[58] * FastMath.pow(a[66], a[60]) / (a[59] + FastMath.pow(a[66], a[61]));
    }
    if (metals > 0.01) {
      a[72] = Math.max(a[72], 0.95);
    }
    a[74] = clamp(inZeta(1.6, 0.764, 0.3322), 1.4, 1.6);
    a[75] = Math.max(clamp(inZeta(0.8109, -0.6282), 1, 1.27), inZeta(0.6355, -0.4192));
    a[76] = Math.max(a[76], inZeta(-0.1015564, -0.2161264, -0.05182516));
    a[77] = Math.max(Math.min(0, a[77]), inZeta(-0.3868776, -0.5457078, -0.1463472));
    a[78] = Math.max(0, Math.min(a[78], inZeta(7.454, 9.046)));
    a[79] = Math.min(inZeta(9.409838, 1.522928), Math.max(2, inZeta(-13.3, -18.6)));
    a[80] = Math.max(0.0585542, inZeta(-0.2711, -0.5756, -0.0838));
    a[81] = clamp(inZeta(2.493, 1.1475), 0.4, 1.5);
  }

  private void limitGiants() {
    double sigma = FastMath.log10(metals);
    b[1] = Math.min(0.54, inZeta(0.397, 0.28826, 0.5293));
    b[2] =
        Math.min(
            Math.max(FastMath.pow(10, -4.6739 - 0.9394 * sigma), -0.04167 + 55.67 * metals),
            0.4771 - 9329.21 * FastMath.pow(metals, 2.94));
    b[3] = FastMath.pow(10, Math.max(-0.1451, polynomial(sigma, -2.2794, -1.5175, -0.254)));
    if (metals > 0.004) {
      b[3] = Math.max(b[3], 0.7307 + 14265.1 * FastMath.pow(metals, 3.395));
    }
    b[11] *= b[11];
    b[13] *= b[13];
  }
}
