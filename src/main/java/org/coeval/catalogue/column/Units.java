package org.coeval.catalogue.column;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a unit as tables write it: {@code mmag}, {@code mas}, {@code Angle[mas]}, {@code
 * 10-3arcsec}.
 */
final class Units {
  private static final Map<String, Double> IN_MAS =
      Map.of(
          "mas|m(illi)?arcsec(ond)?s?", 1.0,
          "[u\u00b5\u03bc]as|([u\u00b5\u03bc]|micro|mu)(as|arcsec(ond)?s?)", 1e-3,
          "as|arcsec(ond)?s?|\"|\u2033", 1e3,
          "arcmin(ute)?s?", 6e4,
          "deg(ree)?s?", 3.6e6,
          "rad(ian)?s?", Math.toDegrees(3.6e6));
  private static final Map<String, Double> IN_MAG =
      Map.of(
          "(ab|st|vega)?mag(nitude)?s?(\\(\\w+\\))?|ab|vega",
          1.0,
          "m(illi)?mag(nitude)?s?",
          1e-3,
          "c(enti)?mag",
          1e-2,
          "d(eci)?mag",
          0.1,
          "([u\u00b5\u03bc]|micro)mag",
          1e-6);

  /**
   * Speeds, motions, fluxes, lengths and temperatures. A unit that is merely unknown rules nothing
   * out.
   */
  private static final Pattern OF_ANOTHER_KIND =
      Pattern.compile(".*(km|m/s|yr|jy|e-?/s|electron|count|adu|erg|mgy|maggie|pix).*|[km]?pc|k");

  private static final Pattern PER_YEAR =
      Pattern.compile(
          "(?i)(?:\\s*/\\s*(?:yr|year|a)|[ .*_]?(?:yr|a)(?:\\*\\*|\\^)?[- ]1|_?yr)(?=[)\\]]?$)");
  private static final Pattern BRACKETED = Pattern.compile("\\w*[(\\[](.*)[)\\]]");
  private static final Pattern SCALED =
      Pattern.compile(
          "(?:10(?:\\*\\*|\\^|(?=[-+]))(?<power>[-+]?\\d{1,2})"
              + "|(?<factor>\\d+(?:\\.\\d+)?(?:e[-+]?\\d{1,2})?))?[.*]?(?<name>.+)");

  private Units() {}

  /** False for the dashes and other marks that tables put where there is no unit. */
  static boolean isGiven(String unit) {
    return !bare(unit).matches("[-=\\d]*|null|none");
  }

  /** How many mas the unit is; empty if it is no known angle. */
  static OptionalDouble inMas(String unit) {
    return in(IN_MAS, unit);
  }

  /** As {@link #inMas}, for an angle that may be one in each year. */
  static OptionalDouble inMasPerYear(String unit) {
    return inMas(PER_YEAR.matcher(unit).replaceFirst(""));
  }

  static OptionalDouble inMag(String unit) {
    return in(IN_MAG, unit);
  }

  /** Whether it is surely neither a magnitude nor a pure number. */
  static boolean isOfAnotherKind(String unit) {
    return inMas(unit).isPresent() || OF_ANOTHER_KIND.matcher(bare(unit)).matches();
  }

  private static OptionalDouble in(Map<String, Double> known, String unit) {
    Matcher parts = SCALED.matcher(bare(unit));
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    String scale =
        parts.group("power") == null ? parts.group("factor") : "1e" + parts.group("power");
    double factor = scale == null ? 1 : Double.parseDouble(scale);
    return known.entrySet().stream()
        .filter(one -> parts.group("name").matches(one.getKey()))
        .mapToDouble(one -> factor * one.getValue())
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
