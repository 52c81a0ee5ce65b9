package org.coeval.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coeval.input.Warning;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Star;

/** Looks at the stars as a whole for signs that a table is not what its names suggest. */
final class StarChecks {
  private static final double BLUEST_MEDIAN = -1;
  private static final double REDDEST_MEDIAN = 6;
  private static final double LARGEST_MEDIAN_ERROR = 0.5;

  /** Repeats of no more than this fraction of the stars change no result. */
  static final double FEW = 0.02;

  private StarChecks() {}

  static List<Warning> warnings(List<Star> stars, Diagram diagram) {
    List<Warning> warnings = new ArrayList<>();
    List<String> ids = stars.stream().map(Star::id).sorted().toList();
    long repeats =
        IntStream.range(1, ids.size()).filter(i -> ids.get(i).equals(ids.get(i - 1))).count();
    if (repeats > 0) {
      warnings.add(
          Warning.of(
                  "repeated-identifiers",
                  "Rows that repeat an earlier identifier: %d. Each counts as a star of its own."
                      + " Keep one row a star, as with --where, or use --column id=none if they are"
                      + " different stars.",
                  repeats)
              .noteIf(repeats <= FEW * stars.size()));
    }
    long copies = RepeatedRows.beyondChance(stars);
    if (copies > FEW * stars.size() && copies > repeats) {
      warnings.add(
          Warning.of(
              "repeated-rows",
              "About %d of %d rows repeat another's measurements exactly, as after a join. Each"
                  + " counts as a star of its own, so the error bars are too small. Keep one row a"
                  + " star.",
              copies,
              stars.size()));
    }
    double colour = median(stars, Star::colour);
    if (colour < BLUEST_MEDIAN || colour > REDDEST_MEDIAN) {
      warnings.add(
          Warning.of(
              "implausible-colours",
              "The median of %s is %.2f, unlike a cluster's. Check the columns with coeval"
                  + " inspect.",
              diagram.colour(),
              colour));
    }
    double error =
        median(
            stars, star -> Math.max(star.errors().magnitudeSigma(), star.errors().colourSigma()));
    if (error > LARGEST_MEDIAN_ERROR) {
      warnings.add(
          Warning.of(
              "implausible-errors",
              "The median error is %.2f mag. Check with coeval inspect that the error columns are"
                  + " the right ones, and in magnitudes.",
              error));
    }
    return warnings;
  }

  private static double median(List<Star> stars, ToDoubleFunction<Star> value) {
    return stars.stream().mapToDouble(value).sorted().toArray()[stars.size() / 2];
  }
}
