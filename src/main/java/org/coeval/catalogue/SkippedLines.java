package org.coeval.catalogue;

import java.util.Locale;
import java.util.Optional;
import org.coeval.input.Plural;

/** Counts the lines that have a row's fields, but were taken for comments or for summaries. */
final class SkippedLines {
  private long count;
  private String firstPlace = "";

  void add(String place, long lines) {
    if (count == 0) {
      firstPlace = place;
    }
    count += lines;
  }

  /** Empty if there were none. */
  Optional<String> describe() {
    return count == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Skipped %s, from %s, as commented out or as a summary such as Total. To keep such"
                    + " a row, change its first cell.",
                Plural.of(count, "row"),
                firstPlace));
  }
}
