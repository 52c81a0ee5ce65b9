package org.coeval.catalogue;

import java.util.List;
import org.coeval.catalogue.column.ColumnPlan.Term;
import org.coeval.catalogue.column.ErrorSource;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Row;
import org.coeval.photometry.Covariance;

/** Reads one error, and spreads it over the axes that its quantity enters. */
final class ErrorColumn {
  /** From here up, in mag, an error is a placeholder such as 9.999. */
  private static final double PLACEHOLDER = 9;

  final Term<ErrorSource> term;
  final List<NumberColumn> numbers;
  private final double unit;

  ErrorColumn(Header header, Term<ErrorSource> term) {
    this.term = term;
    this.numbers =
        term.source().columns().stream().map(column -> new NumberColumn(header, column)).toList();
    unit =
        term.source().kind() == ErrorSource.Kind.MAGNITUDES
            ? header.inMag(term.source().columns().get(0))
            : 1;
  }

  /** Holds NaN where the error is missing. */
  Covariance read(Row row) {
    double[] values = new double[numbers.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = numbers.get(i).read(row);
    }
    double written = unit * term.source().sigma(values);
    double sigma = written >= 0 && written < PLACEHOLDER ? written : Double.NaN;
    return Covariance.along(term.inMagnitude() * sigma, term.inColour() * sigma);
  }
}
