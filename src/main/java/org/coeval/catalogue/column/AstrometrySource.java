package org.coeval.catalogue.column;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coeval.catalogue.table.Cells;

/**
 * Where a star's proper motion and position are read.
 *
 * @param columns by their {@code --column} keys, each with how many mas, mas/yr, degrees or pixels
 *     its unit is. The parallax is among them only where it has no errors
 * @param galactic the keys whose columns run along Galactic longitude and latitude
 * @param matters false where it has only positions, which the user did not ask for
 */
public record AstrometrySource(Map<String, Scaled> columns, Set<String> galactic, boolean matters) {
  public static final String PMRA = "pmra";
  public static final String PMDEC = "pmdec";
  public static final String PMRA_ERROR = "e_pmra";
  public static final String PMDEC_ERROR = "e_pmdec";
  public static final String RA = "ra";
  public static final String DEC = "dec";
  public static final String X = "x";
  public static final String Y = "y";
  public static final String PARALLAX = Assignments.PARALLAX;

  /** In the order of {@link Astrometry.Correlations}, and as Gaia's archive names them. */
  public static final List<String> CORRELATIONS =
      List.of("pmra_pmdec_corr", "parallax_pmra_corr", "parallax_pmdec_corr");

  static final double MAS_PER_DEGREE = 3.6e6;
  static final List<String> MOTION_KEYS = List.of(PMRA, PMDEC, PMRA_ERROR, PMDEC_ERROR);
  static final List<String> KEYS = List.of(PMRA, PMDEC, PMRA_ERROR, PMDEC_ERROR, RA, DEC);

  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("([^\\p{L}\\s]++(?:[eE][-+]?\\d++)?)\\s*+(\\p{L}.*)");

  /** A column, and what its numbers are multiplied by. */
  public record Scaled(int column, double factor) {}

  /** The unit in which a key's values are kept. */
  public static String unit(String key) {
    if (MOTION_KEYS.contains(key)) {
      return "mas/yr";
    }

    return key.equals(PARALLAX) ? "mas" : "degrees";
  }

  /** A cell such as {@code 0.4 mas / yr}, as astropy prints it, in its key's unit; or else NaN. */
  public static double withItsUnit(String cell, String key) {
    Matcher parts = NUMBER_AND_UNIT.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double mas =
        Cells.number(parts.group(1)) * Units.inMasPerYear(parts.group(2)).orElse(Double.NaN);
    return key.equals(RA) || key.equals(DEC) ? mas / MAS_PER_DEGREE : mas;
  }
}
