package org.coeval.catalogue;

import org.coeval.catalogue.column.ColumnPlan.Term;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Row;

/** Reads a magnitude or a colour, and knows the numbers that are written where there is none. */
final class ValueColumn {
  private static final double BRIGHTEST = -30;
  private static final double FAINTEST = 50;
  private static final double WIDEST_COLOUR = 9;

  /** A magnitude of 0 is believed only if another lies within this many mag of it. */
  private static final double NEAR_ZERO = 1;

  final Term<Integer> term;
  final NumberColumn numbers;
  private final double unit;
  private boolean reachesZero;

  ValueColumn(Header header, Term<Integer> term) {
    this.term = term;
    this.numbers = new NumberColumn(header, term.source());
    unit = header.inMag(term.source());
  }

  /** NaN for a placeholder such as 99.999, 100.021 or -9.99. */
  double read(Row row) {
    double value = unit * numbers.read(row);
    reachesZero |= value != 0 && Math.abs(value) < NEAR_ZERO;
    boolean measured =
        term.quantity().isColour()
            ? Math.abs(value) < WIDEST_COLOUR
            : value > BRIGHTEST && value < FAINTEST && value != -9.99 && value != -9.999;
    return measured ? value : Double.NaN;
  }

  /** Whether 0 stands for a missing value, judging by the rows read so far. */
  boolean zeroIsMissing() {
    return !term.quantity().isColour() && !reachesZero;
  }
}
