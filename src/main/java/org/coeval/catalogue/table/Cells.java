package org.coeval.catalogue.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a cell stands for: a number, a missing value, or neither. */
public final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++(?:[.,]\\d++|\\.)?+|[.,]\\d++)(?:[eEdD][-+]?+\\d++)?+");
  private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");
  private static final Pattern FILLER = Pattern.compile("[-.*?_\\u2026]*+");
  private static final Set<String> MISSING_WORDS =
      Set.of(
          "nan",
          "-nan",
          "+nan",
          "indef",
          "null",
          "none",
          "na",
          "n/a",
          "#n/a",
          "<na>",
          "\\n",
          "nodata",
          "\\nodata",
          "masked",
          "inf",
          "-inf",
          "+inf",
          "infinity",
          "-infinity",
          "#value!",
          "#div/0!",
          "#num!");

  private Cells() {}

  /**
   * The number written, with a decimal point or comma, any kind of minus and an E or Fortran D
   * exponent; NaN for anything else.
   */
  public static double number(String cell) {
    if (isPlainDecimal(cell)) {
      return Double.parseDouble(cell);
    }
    String text = cell;
    if (!NUMBER.matcher(text).matches()) {
      text = withPlainDashes(cell);
      if (!NUMBER.matcher(text).matches()) {
        return Double.NaN;
      }
    }
    return Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
  }

  /** Whether the cell is empty or one of the usual ways to say so. */
  public static boolean isMissing(String cell) {
    return FILLER.matcher(withPlainDashes(cell)).matches()
        || MISSING_WORDS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Replaces the Unicode minus and the typographic dashes by a hyphen. */
  public static String withPlainDashes(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > Byte.MAX_VALUE) {
        return DASH.matcher(text).replaceAll("-");
      }
    }
    return text;
  }

  /**
   * Digits with one point at most, after an optional minus: nearly every cell, and no need of a
   * pattern.
   */
  private static boolean isPlainDecimal(String cell) {
    int digits = 0;
    int points = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || points++ > 0) {
        return false;
      }
    }
    return digits > 0;
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell));
  }

  /** Whether the cell is neither a number nor missing. */
  public static boolean isText(String cell) {
    return !isNumber(cell) && !isMissing(cell);
  }
}
