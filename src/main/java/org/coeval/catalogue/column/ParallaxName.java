package org.coeval.catalogue.column;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's name, taken apart to tell whether it holds a parallax or its error.
 *
 * @param table the name of the table that it came from, with its dot; usually empty
 * @param name without the table's name before it, or a unit after it
 * @param unit as in {@code Plx [mas]} or {@code plx_mas}; empty where the name has none
 */
record ParallaxName(String table, String name, String unit) {
  static final String GAIA = "(?:gaia)?(?:e?dr\\d)?";
  private static final String PARALLAX =
      "(?i)" + GAIA + "(?:parallax|plx|varpi|\u03d6)(?:value)?" + GAIA;
  private static final Pattern VALUE = Pattern.compile(PARALLAX);
  private static final String FIXED =
      "(?:(?:zpt?|zeropoint|l21)?corr?(?:ected)?|zpt?c|debiased|unbiased|l21)";
  private static final Pattern CORRECTED =
      Pattern.compile(
          "(?i)" + GAIA + FIXED + PARALLAX + "|" + PARALLAX + "(?:c|" + FIXED + ")" + GAIA);
  private static final Pattern SHORT_ERROR = Pattern.compile("(?i)e(?:plx|parallax)|plxe");
  private static final Pattern OVER_ERROR = Pattern.compile(PARALLAX + "overerr(?:or)?|RPlx");
  private static final Pattern TABLE = Pattern.compile("^(?:\\w+\\.)+(?=\\p{L})");
  private static final Pattern ENDING = Pattern.compile("(.+?)\\s*([(\\[].*[)\\]])|(.+)[_/ ](.+)");

  static ParallaxName of(String written) {
    String name = TABLE.matcher(written).replaceFirst("");
    String table = written.substring(0, written.length() - name.length());
    Matcher parts = ENDING.matcher(name);
    if (parts.matches()) {
      int first = parts.group(1) == null ? 3 : 1;
      ParallaxName split =
          new ParallaxName(table, parts.group(first).strip(), parts.group(first + 1));
      // Square brackets hold a unit, known or not. Round ones may be those of sigma(plx).
      if (split.unit.startsWith("[") || Units.inMas(split.unit).isPresent()) {
        return split;
      }
    }
    return new ParallaxName(table, name, "");
  }

  boolean isValue() {
    return VALUE.matcher(Spelling.letters(name)).matches();
  }

  /** Whether it says that the zero point is taken off, as {@code parallax_corrected} does. */
  boolean isCorrected() {
    return CORRECTED.matcher(Spelling.letters(name)).matches();
  }

  /** Whether it is the error of a parallax of any of the usual names. */
  boolean isError() {
    return SHORT_ERROR.matcher(Spelling.letters(name)).matches()
        || Spelling.subjectsOfError(name).stream()
            .anyMatch(of -> new ParallaxName(table, of, "").isValue());
  }

  /** Whether it bears the very name of that column, and is from the same table. */
  boolean isErrorOf(ParallaxName value) {
    String wanted = Spelling.letters(value.name);
    return !wanted.isEmpty()
        && table.equals(value.table)
        && Spelling.subjectsOfError(name).stream()
            .map(Spelling::letters)
            .anyMatch(wanted::equalsIgnoreCase);
  }

  /** Whether it is the parallax divided by its error. */
  boolean isOverError() {
    return OVER_ERROR.matcher(Spelling.letters(name)).matches();
  }
}
