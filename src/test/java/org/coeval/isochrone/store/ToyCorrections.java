package org.coeval.isochrone.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Invented bolometric corrections with a closed form, in the layout of the Gaia tables. */
public final class ToyCorrections {
  private static final String HEADER =
      """
        9 Teffs         5 log gs        3 [Fe/H]s       3 BC values   E(B-V) = 0.00
       3000. 3500. 4000. 4500. 5000. 5500. 6000. 6500. 6700.
       0.7 1.9 3.1 4.3 5.5
         6   9   9   9   9
      """;
  private static final double[] TEMPERATURES = {
    3000, 3500, 4000, 4500, 5000, 5500, 6000, 6500, 6700
  };

  private ToyCorrections() {}

  /** The coolest values are under −10, so that their fields touch. */
  static double of(double temperature, double logG, double feh, double alpha) {
    double cooling = (6000 - temperature) / 1000;
    return -1.2 * cooling * cooling + 0.02 * logG + 0.03 * feh * feh + 0.1 * alpha;
  }

  /** Writes both mixtures under {@code folder}, and returns it. */
  public static Path write(Path folder) throws IOException {
    for (int tenths : new int[] {0, 4}) {
      Path unreddened = folder.resolve("al2fe_p0" + tenths + "/r00");
      Path gaia = Files.createDirectories(unreddened.resolve("GaiaDR2"));
      Files.writeString(unreddened.resolve("header.data"), HEADER);
      for (String band : List.of("G", "G_BP", "G_RP")) {
        Files.writeString(gaia.resolve("Gaia" + band + ".data"), table(tenths / 10.0));
      }
    }
    return folder;
  }

  private static String table(double alpha) {
    StringBuilder text = new StringBuilder();
    for (int feh = -2; feh <= 0; feh++) {
      text.append(
          String.format(Locale.ROOT, " [Fe/H] = %5.2f [alpha/Fe] = %.2f", (double) feh, alpha));
      for (int gravity = 0; gravity < 5; gravity++) {
        text.append('\n');
        for (int i = 0; i < (gravity == 0 ? 6 : TEMPERATURES.length); i++) {
          text.append(
              String.format(
                  Locale.ROOT, "%8.4f", of(TEMPERATURES[i], 0.7 + 1.2 * gravity, feh, alpha)));
        }
      }
      text.append('\n');
    }
    return text.toString();
  }
}
