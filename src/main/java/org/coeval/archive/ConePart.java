package org.coeval.archive;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Interval;

/**
 * Gaia's stars in a cone, or in a part of it, in ADQL.
 *
 * @param source the whole cone's FROM and WHERE
 * @param halvings how often the cone was halved to give this part
 */
record ConePart(String source, Slice declination, Slice magnitude, int halvings) {
  /**
   * The flux errors give those of the magnitudes, the epoch tells DR3 from DR2, and the last four
   * give each star's parallax zero point (Lindegren et al. 2021).
   */
  private static final String COLUMNS =
      """
      source_id, ref_epoch, ra, dec, parallax, parallax_error,
        pmra, pmra_error, pmdec, pmdec_error, ruwe,
        pmra_pmdec_corr, parallax_pmra_corr, parallax_pmdec_corr,
        phot_g_mean_mag, phot_bp_mean_mag, phot_rp_mean_mag,
        phot_g_mean_flux_over_error, phot_bp_mean_flux_over_error, phot_rp_mean_flux_over_error,
        nu_eff_used_in_astrometry, pseudocolour, ecl_lat, astrometric_params_solved\
      """;

  private static final double BRIGHTEST = 2;

  /** In dex per mag: about how fast the number of stars grows with G. */
  private static final double COUNT_SLOPE = 0.3;

  /**
   * A range of a column that is never null in the cone. It holds its low end and not its high one,
   * so that a star on a border is in one part. An end that no halving made is left open.
   */
  record Slice(String column, Interval range, boolean hasLow, boolean hasHigh) {
    /** Borders are multiples of its inverse, which a float holds exactly on every server. */
    private static final double STEPS = 1 << 16;

    List<Slice> cutAt(double value) {
      double border = range.clamp(Math.rint(value * STEPS) / STEPS);
      return List.of(
          new Slice(column, new Interval(range.low(), border), hasLow, true),
          new Slice(column, new Interval(border, range.high()), true, hasHigh));
    }

    String conditions() {
      return (hasLow ? condition(">=", range.low()) : "")
          + (hasHigh ? condition("<", range.high()) : "");
    }

    private String condition(String relation, double border) {
      return "  AND "
          + column
          + " "
          + relation
          + " "
          + new BigDecimal(border).toPlainString()
          + "\n";
    }
  }

  static ConePart of(String source, Interval declinations, double faintest) {
    return new ConePart(
        source,
        new Slice("dec", declinations, false, false),
        new Slice("phot_g_mean_mag", new Interval(BRIGHTEST, faintest), false, false),
        0);
  }

  String query() {
    return select(COLUMNS);
  }

  String countQuery() {
    return select("COUNT(*) AS stars");
  }

  /** By declination and by magnitude in turn, so that stars which tie in one part in the other. */
  List<ConePart> halves() {
    if (halvings % 2 == 0) {
      return declination.cutAt(declination.range().at(0.5)).stream()
          .map(half -> new ConePart(source, half, magnitude, halvings + 1))
          .toList();
    }
    Interval stars = magnitude.range().map(g -> FastMath.pow(10, COUNT_SLOPE * g));
    return magnitude.cutAt(FastMath.log10(stars.at(0.5)) / COUNT_SLOPE).stream()
        .map(half -> new ConePart(source, declination, half, halvings + 1))
        .toList();
  }

  private String select(String columns) {
    return "SELECT " + columns + "\n" + source + declination.conditions() + magnitude.conditions();
  }
}
