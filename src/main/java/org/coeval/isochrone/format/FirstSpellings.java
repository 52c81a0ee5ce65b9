package org.coeval.isochrone.format;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bands that release 1.0.0 found in each family's columns. A run that it began on published
 * tables must find the same grid again, so these must not change.
 */
final class FirstSpellings {
  private static final Set<String> NOT_BANDS =
      Set.of("Flum", "int_IMF", "M_hec", "period", "pmode", "logMdot", "stage", "slope");
  private static final Pattern GAIA = Pattern.compile("Gaia_(G|BP|RP)_E?DR3");
  private static final Pattern INSTRUMENT =
      Pattern.compile("^(Bessell|2MASS|Kepler|Hipparcos|ACS_WFC|WFC3_UVIS|WFC3_IR|WFPC2|SDSS)_");

  private FirstSpellings() {}

  static String basti(String column) {
    return column.equals("Mv") ? "V" : column;
  }

  static String cmd(String column) {
    if (column.matches("M[ubvrijhk]")) {
      return column.substring(1).toUpperCase(Locale.ROOT);
    }
    return NOT_BANDS.contains(column) ? "" : column.replaceFirst("mag$", "");
  }

  static String mist(String column) {
    Matcher gaia = GAIA.matcher(column);
    if (gaia.matches()) {
      return gaia.group(1);
    }
    return column.equals("phase") ? "" : INSTRUMENT.matcher(column).replaceFirst("");
  }
}
