package org.coeval.input;

import java.util.Locale;

/** Counts in words, for nouns that take an s. */
public final class Plural {
  private Plural() {}

  /** Such as {@code 1 fit} and {@code 12 fits}. */
  public static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
