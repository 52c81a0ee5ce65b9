package org.coeval.isochrone.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Invented corrections in the layout of MIST's files, with a closed form. */
public final class ToyMist {
  private static final double[] TEMPERATURES = {2500, 3500, 4500, 5500, 7000, 10_000, 30_000};
  private static final double[] GRAVITIES = {-2, 0, 2, 4, 6};
  private static final double[] AVS = {0, 0.5, 2, 6};

  private ToyMist() {}

  /** Band 0 is the first column. It is linear in what the tables are interpolated in. */
  static double correction(int band, double logTeff, double logG, double feh) {
    return -0.1 + band * (0.7 - 4 * (logTeff - 3.76)) + 0.01 * logG + 0.05 * feh;
  }

  /** Far more dependent on the star than any real band's. */
  public static double extinction(int band, double logTeff, double av) {
    return av * (1 - 0.4 * band + (0.8 - 0.6 * band) * (logTeff - 3.76))
        - 0.02 * av * av / (1 + av / 20);
  }

  /** Its rows are shuffled, and two of its names run together, as in one real file. */
  static String table(double feh, String... bands) {
    List<String> rows = new ArrayList<>();
    for (double temperature : TEMPERATURES) {
      for (double logG : GRAVITIES) {
        for (double av : AVS) {
          double logTeff = Math.log10(temperature);
          StringBuilder row =
              new StringBuilder(
                  String.format(
                      Locale.ROOT, "%.4E %5.2f %5.2f %5.2f 3.10", temperature, logG, feh, av));
          for (int band = 0; band < bands.length; band++) {
            row.append(
                String.format(
                    Locale.ROOT,
                    " %9.6f",
                    correction(band, logTeff, logG, feh) - extinction(band, logTeff, av)));
          }
          rows.add(row + "\n");
        }
      }
    }
    Collections.shuffle(rows, new Random(1));
    return "# toy\n#\n# Teff logg[Fe/H] Av Rv "
        + String.join(" ", bands)
        + "\n"
        + String.join("", rows);
  }

  /** The files of one archive, by name. */
  public static Map<String, String> files(String archive, String... bands) {
    return Map.of(
        "fehm200." + archive,
        table(-2, bands),
        "fehm100." + archive,
        table(-1, bands),
        "fehp050." + archive,
        table(0.5, bands));
  }
}
