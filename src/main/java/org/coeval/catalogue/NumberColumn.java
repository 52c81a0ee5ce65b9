package org.coeval.catalogue;

import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Row;
import org.coeval.input.InputException;

/** Reads the numbers of one column, which must keep to one decimal mark. */
final class NumberColumn {
  final UnreadableCells unreadable;
  private final int column;
  private final String label;
  private boolean hasPoints;
  private boolean hasCommas;

  NumberColumn(Header header, int column) {
    this.column = column;
    this.label = header.label(column);
    unreadable = new UnreadableCells(label);
  }

  /** NaN where the cell holds no number. */
  double read(Row row) {
    String cell = row.cell(column);
    double value = unreadable.count(cell, Cells.number(cell));
    if (!Double.isNaN(value)) {
      hasPoints |= cell.indexOf('.') >= 0;
      hasCommas |= cell.indexOf(',') >= 0;
      if (hasPoints && hasCommas) {
        throw new InputException(
            "%s: %s mixes decimal points and commas, so '%s' is ambiguous. Save it with one"
                + " decimal mark and no thousands separators.",
            row.place(), label, cell);
      }
    }
    return value;
  }

  String text(Row row) {
    return row.cell(column);
  }

  int index() {
    return column;
  }

  String label() {
    return label;
  }
}
