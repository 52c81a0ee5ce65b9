package org.coeval.catalogue.table;

/**
 * A line of text that has a row's fields, but opens as a comment or as a spreadsheet's summary
 * does. It is a row only if its first cell is a name, such as {@code #12} or {@code Total}, which
 * the format cannot tell. That cell keeps its mark.
 */
public record MarkedRow(Row row, Kind kind) implements Row {
  /** What it would be, if not a row. */
  public enum Kind {
    COMMENT,
    SUMMARY
  }

  @Override
  public String cell(int column) {
    return row.cell(column);
  }

  @Override
  public String place() {
    return row.place();
  }

  @Override
  public boolean isComplete() {
    return row.isComplete();
  }

  /** The first cell as it was before the row was commented out. */
  public String unmarkedName() {
    return Delimiter.TAB.split(new Line(0, cell(0)).withoutCommentMark()).get(0);
  }
}
