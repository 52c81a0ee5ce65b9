package org.coeval.catalogue.column;

import java.util.List;
import java.util.Map;

/**
 * Where a star's proper motion and position are read.
 *
 * @param columns by their {@code --column} keys, each with how many mas, mas/yr, degrees or pixels
 *     its unit is. The parallax is among them only where it has no errors
 */
public record AstrometrySource(Map<String, Scaled> columns) {
  public static final String PMRA = "pmra";
  public static final String PMDEC = "pmdec";
  public static final String PMRA_ERROR = "e_pmra";
  public static final String PMDEC_ERROR = "e_pmdec";
  public static final String RA = "ra";
  public static final String DEC = "dec";
  public static final String X = "x";
  public static final String Y = "y";
  public static final String PARALLAX = Assignments.PARALLAX;

  static final List<String> KEYS = List.of(PMRA, PMDEC, PMRA_ERROR, PMDEC_ERROR, RA, DEC);

  /** A column, and what its numbers are multiplied by. */
  public record Scaled(int column, double factor) {}
}
