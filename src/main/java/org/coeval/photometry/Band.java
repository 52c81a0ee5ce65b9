package org.coeval.photometry;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.coeval.input.InputException;

/**
 * A passband. Case matters for single letters: {@code G} is Gaia's and {@code g} is SDSS's, {@code
 * I} is Cousins' and {@code i} is SDSS's.
 */
public record Band(String name) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final Pattern HST_FILTER = Pattern.compile("(?i)F\\d{3}[A-Z]{1,2}");
  private static final Map<String, String> SPELLINGS =
      Map.of("BP", "BP", "RP", "RP", "G_BP", "BP", "G_RP", "RP", "KS", "Ks", "IC", "I", "RC", "R");

  public static final Band B = new Band("B");
  public static final Band V = new Band("V");
  public static final Band I = new Band("I");
  public static final Band G = new Band("G");
  public static final Band BP = new Band("BP");
  public static final Band RP = new Band("RP");

  /** Refuses a name that could not stand in a diagram. */
  public Band {
    if (!NAME.matcher(name).matches()) {
      throw new InputException("'%s' is not a band. Bands look like V, BP or F606W.", name);
    }
  }

  /** The band that a user means by {@code text}, under its usual spelling. */
  public static Band parse(String text) {
    String name = text.strip();
    String upper = name.toUpperCase(Locale.ROOT);
    return new Band(
        HST_FILTER.matcher(name).matches() ? upper : SPELLINGS.getOrDefault(upper, name));
  }

  @Override
  public String toString() {
    return name;
  }
}
