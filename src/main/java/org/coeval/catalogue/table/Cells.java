package org.coeval.catalogue.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of a cell stands for: a number, a missing value, or neither. */
public final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++(?:[.,]\\d++|\\.)?+|[.,]\\d++)(?:[eEdD][-+]?+\\d++)?+");
  private static final Pattern OPENING_NUMBER = Pattern.compile("[-+]?[.,]?\\d");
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

  /** What stands for a cell of several values. */
  static final String ARRAY = "(an array)";

  private static final int FLOAT_DIGITS = 6;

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

  /** True of a number, and of one with its error, as in {@code 0.1+-0.02}. */
  static boolean beginsWithNumber(String cell) {
    return OPENING_NUMBER.matcher(withPlainDashes(cell)).lookingAt();
  }

  /** Whether the cell is neither a number nor missing. */
  public static boolean isText(String cell) {
    return !isNumber(cell) && !isMissing(cell);
  }

  /** A value of a binary format, as a text table would have it. */
  static String text(@Nullable Object cell) {
    if (cell == null) {
      return "";
    }
    if (cell instanceof Float value && Float.isFinite(value)) {
      return decimal(value);
    }
    return cell.getClass().isArray() ? ARRAY : cell.toString().strip();
  }

  /** The short decimal that a float stands for. Float.toString differs between Java releases. */
  private static String decimal(float value) {
    for (int digits = FLOAT_DIGITS; ; digits++) {
      String text = new BigDecimal(value, new MathContext(digits)).toString();
      if (Float.parseFloat(text) == value) {
        return text;
      }
    }
  }
}
