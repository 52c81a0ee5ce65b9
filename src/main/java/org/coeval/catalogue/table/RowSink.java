package org.coeval.catalogue.table;

import java.util.List;

/** Receives a table as it is read, so that no reader has to hold it. */
public interface RowSink {
  /**
   * Whether every row holds two numbers, by which a text table's rows can be told from its titles.
   * If not, its first line is its header.
   */
  default boolean holdsNumbers() {
    return true;
  }

  /** Called once, before any row. A column without a name, or a unit, has an empty one. */
  void start(String format, List<String> names, List<String> units);

  void accept(Row row);
}
