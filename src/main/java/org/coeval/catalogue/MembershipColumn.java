package org.coeval.catalogue;

import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Row;
import org.coeval.input.InputException;

/**
 * Reads membership as a fraction, a percentage or yes and no. Only the whole column tells which.
 */
final class MembershipColumn {
  private static final double ROUNDED_ONE = 1.001;
  private static final double LARGEST_CODE = 10;
  private static final Map<String, Double> WORDS =
      Map.of(
          "true", 1.0, "t", 1.0, "yes", 1.0, "y", 1.0, "false", 0.0, "f", 0.0, "no", 0.0, "n", 0.0);

  final NumberColumn column;
  private double largest;
  private boolean hasFractions;
  private boolean hasNinetyNine;
  private boolean hasPercentSign;

  MembershipColumn(Header header, int column) {
    this.column = new NumberColumn(header, column);
    this.hasPercentSign = header.names().get(column).contains("%");
  }

  /** The number as written, or NaN. */
  double read(Row row) {
    String text = column.text(row).toLowerCase(Locale.ROOT);
    double value;
    if (text.endsWith("%")) {
      hasPercentSign = true;
      value = column.unreadable.count(text, Cells.number(text.replace("%", "").strip()));
    } else if (WORDS.containsKey(text)) {
      value = column.unreadable.count(text, WORDS.get(text));
    } else {
      value = column.read(row);
    }
    if (!(value >= 0 && value <= 100)) {
      return Double.NaN;
    }
    if (isAllNines(value)) {
      hasNinetyNine |= value > LARGEST_CODE;
    } else {
      largest = Math.max(largest, value);
    }
    hasFractions |= value > 0 && value <= ROUNDED_ONE;
    return value;
  }

  /** Once every row is read: the probability that a value stands for, or NaN for a placeholder. */
  double probability(double value) {
    if (hasPercentSign || largest > LARGEST_CODE || (hasNinetyNine && !hasFractions)) {
      return value / 100;
    }
    if (largest > ROUNDED_ONE) {
      throw new InputException(
          "%s reaches %s, so it holds neither probabilities nor percentages. Leave it out with"
              + " --column membership=none, and select members with --where.",
          column.label(), largest);
    }
    return value > ROUNDED_ONE ? Double.NaN : Math.min(1, value);
  }

  private static boolean isAllNines(double value) {
    return DoubleStream.of(9, 99)
        .anyMatch(nines -> value == nines || (value >= nines + 0.9 && value < nines + 1));
  }
}
