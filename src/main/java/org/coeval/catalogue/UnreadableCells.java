package org.coeval.catalogue;

import java.util.Locale;
import java.util.Optional;
import org.coeval.catalogue.table.Cells;

/** Counts the cells of one chosen column that give no value, so that the column can be named. */
final class UnreadableCells {
  /** In fewer rows, a column may be empty by chance. */
  private static final int ROWS_TO_JUDGE = 30;

  private final String label;
  private long rows;
  private long values;
  private long unreadable;
  private String first = "";

  UnreadableCells(String label) {
    this.label = label;
  }

  /** Takes a cell and what it was read as, which is NaN for nothing. Returns that. */
  double count(String cell, double value) {
    rows++;
    if (!Double.isNaN(value)) {
      values++;
    } else if (!Cells.isMissing(cell) && unreadable++ == 0) {
      first = cell;
    }
    return value;
  }

  /** A clause about the cells that are neither a value nor missing, if there are any. */
  Optional<String> fault() {
    return unreadable == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s cannot be read in %d of %d rows, where it has the like of '%.30s'",
                label,
                unreadable,
                rows,
                first));
  }

  /** The same, or a clause that says that the whole column is empty. */
  Optional<String> faultOrEmptiness() {
    return fault()
        .or(
            () ->
                Optional.of(label + " has no value in any row")
                    .filter(any -> values == 0 && rows >= ROWS_TO_JUDGE));
  }

  /** Whether most rows gave a value, so that the rest change little. */
  boolean areFew() {
    return values > 0 && unreadable <= StarChecks.FEW * rows;
  }
}
