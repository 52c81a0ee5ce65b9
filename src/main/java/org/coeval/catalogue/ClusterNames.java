package org.coeval.catalogue;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How people write the names of clusters. */
public final class ClusterNames {
  /** By letters and numbers in turn, so that NGC 188 comes before NGC 2516. */
  public static final Comparator<String> ORDER =
      Comparator.comparing(ClusterNames::padded).thenComparing(Comparator.naturalOrder());

  private static final Pattern PART = Pattern.compile("\\p{L}+|\\d+|\\+(?=\\d)");
  private static final Pattern SIGN = Pattern.compile("[-+\\u2010-\\u2015\\u2212](?=\\d)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,19}");

  /** The usual abbreviations of catalogues. */
  private static final Map<String, String> IN_FULL =
      Map.ofEntries(
          Map.entry("m", "messier"),
          Map.entry("mel", "melotte"),
          Map.entry("cr", "collinder"),
          Map.entry("col", "collinder"),
          Map.entry("coll", "collinder"),
          Map.entry("be", "berkeley"),
          Map.entry("berk", "berkeley"),
          Map.entry("tr", "trumpler"),
          Map.entry("ru", "ruprecht"),
          Map.entry("rup", "ruprecht"),
          Map.entry("cz", "czernik"),
          Map.entry("pal", "palomar"),
          Map.entry("ter", "terzan"));

  private ClusterNames() {}

  /**
   * The same for NGC_2516, ngc 2516 and NGC02516, but not for ESO 21-6 and ESO 216. A plus before a
   * digit is kept, since J0530+12 and J0530-12 lie either side of the equator.
   */
  public static String key(String name) {
    String key =
        PART.matcher(name.toLowerCase(Locale.ROOT))
            .results()
            .map(part -> part.group().replaceFirst("^0+(?=\\d)", ""))
            .map(part -> IN_FULL.getOrDefault(part, part))
            .collect(Collectors.joining(" "))
            .replaceAll("(?<=\\p{L}) (?=\\p{L})", "");
    return key.isEmpty() ? name : key;
  }

  /** The key without its plus signs, which all the names that {@link #mayBeOne} share. */
  public static String unsignedKey(String name) {
    return key(SIGN.matcher(composed(name)).replaceAll(" "));
  }

  /** Whether they share a key, or would if the one that has no sign had the other's. */
  public static boolean mayBeOne(String one, String other) {
    return (SIGN.matcher(one).find() && SIGN.matcher(other).find())
        ? key(composed(one)).equals(key(composed(other)))
        : unsignedKey(one).equals(unsignedKey(other));
  }

  /** macOS keeps the accents of a file's name apart from their letters. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private static String padded(String name) {
    return NUMBER
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(number -> "0".repeat(19 - number.group().length()) + number.group());
  }
}
