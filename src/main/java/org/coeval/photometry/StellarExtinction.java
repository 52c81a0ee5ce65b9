package org.coeval.photometry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The extinction that a grid has for each of its stars, from model atmospheres behind dust of R_V =
 * 3.1. In a band it is A = k₁ A_V + k₂ A_V² / (1 + A_V / 20). The grid keeps k₁ and k₂ as two more
 * rows of each isochrone, so they are aligned and interpolated as magnitudes are.
 *
 * @param sun the Sun's, for each band that the grid has them in
 */
public record StellarExtinction(Map<Band, Coefficients> sun) {
  public static final StellarExtinction NONE = new StellarExtinction(Map.of());

  /**
   * In mag. With this bend, MIST's tables are followed to 0.008 mag as far as they go, and A keeps
   * rising beyond.
   */
  private static final double BEND = 20;

  /** k₁ and k₂. */
  public record Coefficients(double linear, double curved) {
    /** By least squares, each extinction weighted by 1 / A_V. One point gives a straight line. */
    public static Coefficients through(double[] avs, double[] extinctions) {
      double[] sums = new double[5];
      for (int index = 0; index < avs.length; index++) {
        double av = avs[index];
        double curve = curve(av);
        sums[0] += av;
        sums[1] += curve;
        sums[2] += curve * curve / av;
        sums[3] += extinctions[index];
        sums[4] += extinctions[index] * curve / av;
      }
      double curved =
          avs.length < 2
              ? 0
              : (sums[0] * sums[4] - sums[1] * sums[3]) / (sums[0] * sums[2] - sums[1] * sums[1]);
      return new Coefficients((sums[3] - curved * sums[1]) / sums[0], curved);
    }
  }

  /** What k₂ multiplies. */
  public static double curve(double av) {
    return av * av / (1 + av / BEND);
  }

  /** The names of a band's two rows, under which a grid selects them. */
  public static List<Band> rowsOf(Band band) {
    return List.of(new Band(band + "_k1"), new Band(band + "_k2"));
  }

  /** Those of these rows that hold magnitudes. */
  public List<Band> bandsAmong(List<Band> rows) {
    Set<Band> coefficients =
        sun.keySet().stream().flatMap(band -> rowsOf(band).stream()).collect(Collectors.toSet());
    return rows.stream().filter(row -> !coefficients.contains(row)).toList();
  }
}
