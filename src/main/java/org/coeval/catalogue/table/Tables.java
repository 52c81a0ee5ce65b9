package org.coeval.catalogue.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.function.Predicate;
import org.coeval.input.TextLines;

/** Tells a table's format from its content, and reads it. */
public final class Tables {
  private Tables() {}

  /**
   * Hands the table to {@code sink}.
   *
   * @param isKnownName whether a word is a likely column name, which helps to find a header
   */
  public static void read(
      BufferedInputStream in, int lineBytes, Predicate<String> isKnownName, RowSink sink)
      throws IOException {
    TextTable.read(new TextLines(in, lineBytes), isKnownName, sink);
  }
}
