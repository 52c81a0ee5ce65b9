package org.coeval.input;

/** Counts in words, for nouns that take an s. */
public final class Plural {
  private Plural() {}

  /** Such as {@code 1 fit} and {@code 12 fits}. */
  public static String of(long count, String noun) {
    return count + " " + noun(count, noun);
  }

  /** The noun alone, for a count that is written in another way. */
  public static String noun(long count, String noun) {
    return count == 1 ? noun : noun + "s";
  }
}
