package org.coeval.catalogue.column;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a unit of angle as tables write it: {@code mas}, {@code Angle[mas]}, {@code 10-3arcsec}.
 */
final class AngleUnit {
  private static final Map<String, Double> IN_MAS =
      Map.of(
          "mas|m(illi)?arcsec(ond)?s?", 1.0,
          "[u\u00b5\u03bc]as|([u\u00b5\u03bc]|micro|mu)(as|arcsec(ond)?s?)", 1e-3,
          "as|arcsec(ond)?s?|\"|\u2033", 1e3,
          "arcmin(ute)?s?", 6e4,
          "deg(ree)?s?", 3.6e6,
          "rad(ian)?s?", Math.toDegrees(3.6e6));
  private static final Pattern BRACKETED = Pattern.compile("\\w*[(\\[](.*)[)\\]]");
  private static final Pattern SCALED =
      Pattern.compile(
          "(?:10(?:\\*\\*|\\^|(?=[-+]))(?<power>[-+]?\\d{1,2})"
              + "|(?<factor>\\d+(?:\\.\\d+)?(?:e[-+]?\\d{1,2})?))?[.*]?(?<name>.+)");

  private AngleUnit() {}

  /** False for the dashes and other marks that tables put where there is no unit. */
  static boolean isGiven(String unit) {
    return !bare(unit).matches("[-=\\d]*|null|none");
  }

  /** How many mas the unit is; empty if it is no known angle. */
  static OptionalDouble inMas(String unit) {
    Matcher parts = SCALED.matcher(bare(unit));
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    String scale =
        parts.group("power") == null ? parts.group("factor") : "1e" + parts.group("power");
    double factor = scale == null ? 1 : Double.parseDouble(scale);
    return IN_MAS.entrySet().stream()
        .filter(known -> parts.group("name").matches(known.getKey()))
        .mapToDouble(known -> factor * known.getValue())
        .findFirst();
  }

  private static String bare(String unit) {
    // An IPAC header reads a dash as a blank, and so gives 10-3 as "10 3".
    String text =
        unit.toLowerCase(Locale.ROOT)
            .replaceFirst("^10 (?=\\d)", "10-")
            .replaceAll("\\s|(?<=\\p{L})-(?=\\p{L})", "");
    Matcher inner = BRACKETED.matcher(text);
    return inner.matches() ? inner.group(1) : text;
  }
}
