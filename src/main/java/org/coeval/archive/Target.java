package org.coeval.archive;

import java.util.Locale;
import java.util.OptionalDouble;
import org.coeval.input.InputException;
import org.coeval.numeric.Interval;

/** A cluster's place in degrees, and its parallax in mas if that is known. */
public record Target(double ra, double dec, OptionalDouble parallax) {
  /** In pc: about a tidal radius, so that the cone holds the cluster and some field around it. */
  private static final double REACH = 12;

  /** In degrees: the limits of that, and the radius where the distance is not known. */
  private static final Interval RADII = new Interval(0.2, 6);

  private static final double USUAL_RADIUS = 0.5;

  /** In mas. Behind a nearer cluster, stars over three times as far would only swell the table. */
  private static final double NEAR = 1.5;

  private static final double FURTHEST = 3;

  /** Refuses a place that is not on the sky. */
  public Target {
    if (!(ra >= 0 && ra <= 360 && Math.abs(dec) <= 90)) {
      throw new InputException("RA must be from 0 to 360 degrees, and DEC from -90 to 90.");
    }
  }

  /** In degrees. */
  double radius() {
    return parallax.isPresent()
        ? Math.rint(100 * RADII.clamp(Math.toDegrees(REACH * parallax.getAsDouble() / 1000))) / 100
        : USUAL_RADIUS;
  }

  /** What to tell the user when the radius rests on no parallax. */
  static String guessedRadius() {
    return String.format(
        Locale.ROOT,
        "the radius of %s degrees is a guess. It holds a cluster at %,.0f pc or beyond. For a"
            + " nearer one give --radius, as %.0f divided by its distance in pc.",
        USUAL_RADIUS,
        100 * Math.rint(Math.toDegrees(REACH) / USUAL_RADIUS / 100),
        10 * Math.rint(Math.toDegrees(REACH) / 10));
  }

  /** The stars of a cone, down to a magnitude in G. */
  ConePart cone(String table, double radius, double faintest) {
    String source =
        String.format(
            Locale.ROOT,
            """
            FROM %s
            WHERE 1=CONTAINS(POINT('ICRS',ra,dec),CIRCLE('ICRS',%.5f,%.5f,%.4f))
              AND phot_g_mean_mag < %.2f AND pmra IS NOT NULL%s
            """,
            table,
            ra,
            dec,
            radius,
            faintest,
            parallax.orElse(0) > NEAR
                ? String.format(
                    Locale.ROOT, " AND parallax > %.2f", parallax.getAsDouble() / FURTHEST)
                : "");
    return ConePart.of(
        source, new Interval(Math.max(-90, dec - radius), Math.min(90, dec + radius)), faintest);
  }
}
