package org.coeval.catalogue.table;

import java.util.function.Consumer;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a server says of the query that gave a table. It may do so before the rows or after them.
 */
final class QueryStatus {
  static final String VIZIER_CUT = "truncated result";

  static final Warning TRUNCATED =
      new Warning(
          "truncated-table",
          "The server cut this table short at its limit of rows, so stars are missing, and perhaps"
              + " not at random. Ask again with a higher limit or a smaller field.");

  private static final int LONGEST_QUOTATION = 500;

  private final Consumer<Warning> warnings;
  private @Nullable StringBuilder error;

  QueryStatus(Consumer<Warning> warnings) {
    this.warnings = warnings;
  }

  /** An {@code INFO} element begins. */
  void open(String name, String value) {
    boolean isStatus = name.equalsIgnoreCase("QUERY_STATUS");
    if ((isStatus && value.equalsIgnoreCase("OVERFLOW")) || value.contains(VIZIER_CUT)) {
      warnings.accept(TRUNCATED);
    } else if (isStatus && value.equalsIgnoreCase("ERROR")) {
      error = new StringBuilder();
    }
  }

  void text(char[] letters, int start, int length) {
    if (error != null && error.length() < LONGEST_QUOTATION) {
      error.append(letters, start, Math.min(length, LONGEST_QUOTATION));
    }
  }

  /** It ends. */
  void close() {
    if (error != null) {
      throw new InputException(
          "the server reports an error, so this is no whole table: '%s'. Mend the query, and ask"
              + " again.",
          error.toString().strip().replaceAll("\\s+", " "));
    }
  }
}
