package org.coeval.catalogue.table;

import java.util.List;

/** Receives a table as it is read, so that no reader has to hold it. */
public interface RowSink {
  /** Called once, before any row. A column without a name, or a unit, has an empty one. */
  void start(String format, List<String> names, List<String> units);

  void accept(Row row);
}
