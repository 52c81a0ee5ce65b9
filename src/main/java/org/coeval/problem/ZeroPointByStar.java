package org.coeval.problem;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.util.FastMath;
import org.coeval.astrometry.GaiaZeroPoint;
import org.coeval.astrometry.Sky;
import org.coeval.catalogue.Catalogue;
import org.coeval.input.Warning;
import org.coeval.model.Population;
import org.coeval.parameter.Constraints;
import org.coeval.photometry.Band;
import org.coeval.photometry.Colour;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.ParallaxOrigin;
import org.coeval.photometry.Star;

/** Takes each star's own zero point off its parallax, as far as its table shows that. */
public final class ZeroPointByStar implements ParallaxRule {
  /**
   * In mas: the median of DR2's quasars, and how far that varies over the sky (Lindegren et al.
   * 2018).
   */
  private static final double DR2_ZERO_POINT = -0.029;

  private static final double DR2_FLOOR = 0.043;

  /** In mas, for a release of unknown zero point: the size of those of DR2 and DR3. */
  private static final double UNKNOWN_FLOOR = 0.03;

  /** A distance is quoted where the parallax is this many standard deviations above zero. */
  private static final double SIGNIFICANT = 3;

  private static final Colour BP_RP = new Colour(Band.BP, Band.RP);

  @Override
  public ParallaxUse use(List<Star> measured, Catalogue table, OptionalDouble given) {
    ToDoubleFunction<Star> zeroPoint = star -> given.orElseGet(() -> zeroPoint(star, table));
    ParallaxOrigin origin = table.parallaxOrigin();
    boolean unknown =
        origin.release() == ParallaxOrigin.Release.OTHER
            && given.isEmpty()
            && origin.correctedColumn().isEmpty();
    double floor = unknown ? UNKNOWN_FLOOR : ClusterParallax.FLOOR;
    return ParallaxUse.of(
        measured,
        zeroPoint,
        new ClusterParallax.Allowance(
            origin.release() == ParallaxOrigin.Release.DR2 ? DR2_FLOOR : floor, true),
        parallax -> {
          double mean = mean(measured, zeroPoint, parallax);
          return Warning.of(
              unknown ? "unknown-release" : "parallaxes-used",
              "The parallaxes of %d stars give %.3f +- %.3f mas. %s%s %s",
              parallax.stars(),
              parallax.mean(),
              parallax.sigma(),
              assumed(table, measured, given),
              unknown ? "" : effect(mean, parallax),
              advice(origin, given));
        });
  }

  @Override
  public double usualZeroPoint(Star star, Diagram diagram) {
    return diagram.magnitude().equals(Band.G)
        ? GaiaZeroPoint.ofPhotometry(
            star.magnitude(),
            diagram.colour().equals(BP_RP) ? star.colour() : Double.NaN,
            Sky.eclipticSine(star.position()))
        : Parallax.GAIA_ZERO_POINT;
  }

  @Override
  public Optional<Warning> doubt(List<Star> measured, Population population, Constraints known) {
    return AbsoluteMagnitudes.warning(measured, population, known);
  }

  private double zeroPoint(Star star, Catalogue table) {
    double own = star.parallax().orElseThrow().zeroPoint();
    if (!Double.isNaN(own)) {
      return own;
    }
    return switch (table.parallaxOrigin().release()) {
      case DR2 -> DR2_ZERO_POINT;
      case OTHER -> 0;
      case DR3, UNSTATED -> usualZeroPoint(star, table.diagram());
    };
  }

  /** Weighted about as the cluster's parallax is. */
  private static double mean(
      List<Star> stars, ToDoubleFunction<Star> zeroPoint, ClusterParallax parallax) {
    List<Star> measured = stars.stream().filter(star -> star.parallax().isPresent()).toList();
    return new Mean()
        .evaluate(
            measured.stream().mapToDouble(zeroPoint).toArray(),
            measured.stream().mapToDouble(parallax::weight).toArray());
  }

  private static String assumed(Catalogue table, List<Star> stars, OptionalDouble given) {
    ParallaxOrigin origin = table.parallaxOrigin();
    if (given.isPresent()) {
      return given.getAsDouble() == 0
          ? "No zero point was taken off, as you asked."
          : "Your zero point was taken off.";
    }
    if (origin.basis() == ParallaxOrigin.Basis.CORRECTED_COLUMN) {
      return "They are those of the column "
          + origin.correctedColumn()
          + ", which is taken as corrected, with no further zero point.";
    }
    boolean placed =
        stars.stream().anyMatch(star -> !Double.isNaN(Sky.eclipticSine(star.position())));
    String ofDr3 =
        switch (origin.basis()) {
          case SOLUTION ->
              "each star's zero point was taken off, from its astrometric solution (Lindegren et"
                  + " al. 2021).";
          case NONE, PHOTOMETRY, CORRECTED_COLUMN ->
              origin.basis() == ParallaxOrigin.Basis.NONE
                      && !table.diagram().magnitude().equals(Band.G)
                  ? "the quasars' zero point was taken off, since the table has no G."
                  : "each star's zero point was taken off, from its photometry"
                      + (placed ? " and position" : "")
                      + " (Lindegren et al. 2021).";
        };
    return switch (origin.release()) {
      case UNSTATED -> "They are assumed to be Gaia DR3's and uncorrected, so " + ofDr3;
      case DR3 -> "They are Gaia DR3's, and are assumed to be uncorrected, so " + ofDr3;
      case DR2 ->
          "They are Gaia DR2's, and are assumed to be uncorrected, so its quasars' zero point was"
              + " taken off (Lindegren et al. 2018).";
      case OTHER ->
          String.format(
              Locale.ROOT,
              "They are of neither Gaia DR2 nor DR3, so their zero point is not known. None was"
                  + " taken off, and the error allows %.2f mas for it.",
              UNKNOWN_FLOOR);
    };
  }

  private static String effect(double zeroPoint, ClusterParallax parallax) {
    double raw = parallax.mean() + zeroPoint;
    if (zeroPoint == 0) {
      return "";
    }
    return String.format(Locale.ROOT, " The zero point is %.3f mas", zeroPoint)
        + (Math.min(raw, parallax.mean()) < SIGNIFICANT * parallax.sigma()
            ? "."
            : String.format(
                Locale.ROOT,
                ", which moves their distance from %s to %s pc (%+.3f mag).",
                parsecs(raw),
                parsecs(parallax.mean()),
                5 * FastMath.log10(raw / parallax.mean())));
  }

  private static String parsecs(double parallax) {
    return String.format(Locale.ROOT, parallax > 5 ? "%.2f" : "%.0f", 1000 / parallax);
  }

  private static String advice(ParallaxOrigin origin, OptionalDouble given) {
    String off = "Leave them out with --column parallax=none.";
    if (!origin.correctedColumn().isEmpty()) {
      return (given.isPresent()
              ? "Without --parallax-zero-point, "
                  + origin.correctedColumn()
                  + " is used as it stands. "
              : "")
          + off;
    }
    if (given.isPresent()) {
      return off;
    }
    return origin.release() == ParallaxOrigin.Release.OTHER
        ? "Give it with --parallax-zero-point."
        : "If the table is corrected already, give --parallax-zero-point 0. " + off;
  }
}
