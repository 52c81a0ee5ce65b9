package org.coeval.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.Landmarks;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.coeval.photometry.Passbands;
import org.coeval.photometry.PhotometricSystem;

/** Describes a grid in a few lines. */
final class GridSummary {
  private GridSummary() {}

  static void print(String name, IsochroneGrid grid, PrintWriter out) {
    Interval alphas = grid.alphas();
    IsochroneSet set = grid.select(OptionalDouble.of(alphas.clamp(0)), List.of());
    out.println(name + ": " + grid.family());
    out.println(
        "  bands       " + grid.bands().stream().map(Band::name).collect(Collectors.joining(" ")));
    grid.system()
        .ifPresent(
            system ->
                out.println(
                    "  system      " + Terminal.harmless(system) + known(grid.passbands())));
    out.println("  stages      " + stages(set.landmarks()));
    out.println("  ages        " + ages(set.ages()));
    out.println(
        "  [Fe/H]      "
            + range(set.metallicities())
            + (alphas.width() > 0 ? " at [alpha/Fe] = " + set.alpha() : ""));
    out.println("  [alpha/Fe]  " + range(alphas));
    if (!grid.citations().isEmpty()) {
      out.println("  cite        " + String.join("\n              ", grid.citations()));
    }
  }

  private static String known(Passbands passbands) {
    return passbands.systems().isEmpty()
        ? ""
        : passbands.systems().stream()
            .map(PhotometricSystem::title)
            .collect(Collectors.joining(", ", " [", "]"));
  }

  private static String stages(Landmarks marks) {
    return "lowest mass to "
        + (marks.hasHeliumBurning()
            ? "the early AGB, with core helium burning"
            : "the tip of the giant branch");
  }

  private static String ages(Interval gyr) {
    if (gyr.low() >= 1) {
      return range(gyr) + " Gyr";
    }
    return gyr.width() == 0
        ? age(gyr.low(), RoundingMode.HALF_EVEN)
        : age(gyr.low(), RoundingMode.CEILING) + " to " + age(gyr.high(), RoundingMode.FLOOR);
  }

  private static String age(double gyr, RoundingMode mode) {
    return gyr < 1
        ? rounded(BigDecimal.valueOf(gyr).movePointRight(3).doubleValue(), mode) + " Myr"
        : rounded(gyr, mode) + " Gyr";
  }

  /** The ends are rounded inwards, so that either can be given as an option. */
  private static String range(Interval range) {
    return range.width() == 0
        ? rounded(range.low(), RoundingMode.HALF_EVEN)
        : rounded(range.low(), RoundingMode.CEILING)
            + " to "
            + rounded(range.high(), RoundingMode.FLOOR);
  }

  private static String rounded(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(3, mode).stripTrailingZeros().toPlainString();
  }
}
