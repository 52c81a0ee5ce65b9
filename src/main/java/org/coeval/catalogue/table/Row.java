package org.coeval.catalogue.table;

/** One data row, valid only while it is being handed over. */
public interface Row {
  /** The cell of a column counted from 0, without padding or quotes; empty where there is none. */
  String cell(int column);

  /** Where to find the row, such as {@code line 12}. */
  String place();

  /** False when fields are lacking and nothing shows which. */
  default boolean isComplete() {
    return true;
  }
}
