package org.coeval.catalogue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coeval.catalogue.table.Cells;
import org.coeval.input.InputException;

/**
 * Reads numbers that may have their thousands set apart. Whether 1,520 is over a thousand or under
 * two is told from the decimal mark of the table's other numbers.
 */
final class WrittenNumbers {
  private static final Pattern EITHER_WAY = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Its separator is group 1, and differs from its decimal mark. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "\\+?[1-9]\\d{0,2}([.,'\u2019\\h])\\d{3}(?:\\1\\d{3}){0,3}(?:(?!\\1)[.,]\\d+)?");

  private boolean hasDecimalPoints;
  private boolean hasDecimalCommas;

  /** Learns from one of the table's numbers. {@code mayBeLarge} if it could be in the thousands. */
  void see(String number, boolean mayBeLarge) {
    if (!(mayBeLarge && EITHER_WAY.matcher(number).matches())
        && !Double.isNaN(Cells.number(number))) {
      hasDecimalPoints |= number.contains(".");
      hasDecimalCommas |= number.contains(",");
    }
  }

  /**
   * NaN for what is no number.
   *
   * @throws InputException if it could be read both ways
   */
  double read(String number, boolean mayBeLarge) {
    Matcher grouped = GROUPED.matcher(number);
    if (!mayBeLarge || !grouped.matches()) {
      return Cells.number(number);
    }
    String separator = grouped.group(1);
    String whole = number.replace(separator, "");
    if (!EITHER_WAY.matcher(number).matches()) {
      return Cells.number(whole);
    }
    // With no other mark to go by, a point is a decimal point.
    if (hasDecimalPoints == hasDecimalCommas && (hasDecimalCommas || separator.equals(","))) {
      throw new InputException(
          "'%s' could be %s or %s. Write it without a thousands separator, or with more decimals.",
          number, whole, Cells.number(number));
    }
    return Cells.number(separator.equals(hasDecimalCommas ? "," : ".") ? number : whole);
  }
}
