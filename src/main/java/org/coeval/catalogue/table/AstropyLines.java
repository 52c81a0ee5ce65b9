package org.coeval.catalogue.table;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Picks the lines of astropy's tables that STIL can read. Each filter is for one pass, in order.
 */
final class AstropyLines {
  private static final Pattern TOP_LEVEL_KEY = Pattern.compile("# [A-Za-z]+:.*");

  private boolean skipping;

  private AstropyLines() {}

  /** Without the {@code meta} part of the header, which has Python's own types and no column's. */
  static Predicate<String> ofEcsv() {
    return new AstropyLines()::isOutsideMeta;
  }

  /** Without an empty section of notes, and the rule that closes it. */
  static Predicate<String> ofMrt() {
    return new AstropyLines()::isOutsideNotes;
  }

  private boolean isOutsideMeta(String line) {
    if (!line.startsWith("#") || TOP_LEVEL_KEY.matcher(line).matches()) {
      skipping = line.startsWith("# meta:");
    }
    return !skipping;
  }

  private boolean isOutsideNotes(String line) {
    boolean inside = skipping || line.strip().equals("Notes:");
    skipping = inside && !line.startsWith("-----");
    return !inside;
  }
}
