package org.coeval.catalogue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes comma-separated rows that TOPCAT, pandas and spreadsheets read alike (RFC 4180). */
public final class CsvWriter {
  private static final MathContext DIGITS = new MathContext(12);
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?");
  private static final Pattern FORMULA = Pattern.compile("(?s)[=+\\-@\\t\\r].*");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("(?s)#.*|.*[\",\\r\\n].*");

  private final Appendable out;

  /** Starts a table by writing its header. */
  public CsvWriter(Appendable out, List<String> header) throws IOException {
    this.out = out;
    row(header);
  }

  /** Writes one row. Doubles get 12 significant digits, and NaN an empty field. */
  public void row(List<?> cells) throws IOException {
    out.append(line(cells));
  }

  /** One row as {@link #row} writes it, with its line end. */
  public static String line(List<?> cells) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    cells.forEach(cell -> line.add(cell instanceof Double value ? number(value) : text(cell)));
    return line.toString();
  }

  /** As a cell holds it. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
        : "";
  }

  /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
  private static String text(Object cell) {
    String text = cell.toString();
    if (FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).matches() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
