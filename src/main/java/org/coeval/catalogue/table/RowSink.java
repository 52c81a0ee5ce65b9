package org.coeval.catalogue.table;

import org.coeval.input.Warning;

/** Receives a table as it is read, so that no reader has to hold it. */
public interface RowSink {
  /**
   * Whether every row holds two numbers, by which a text table's rows can be told from its titles.
   * If not, its first line is its header.
   */
  default boolean holdsNumbers() {
    return true;
  }

  /** Called once, before any row. */
  void start(Heading heading);

  /** Of the table as a whole, at any time. */
  default void warn(Warning warning) {}

  void accept(Row row);
}
