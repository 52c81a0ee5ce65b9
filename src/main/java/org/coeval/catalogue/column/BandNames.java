package org.coeval.catalogue.column;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.photometry.Band;

/** Judges how surely a column's name means a given band or colour, in the light of the others. */
final class BandNames {
  /** The surest first. */
  enum Match {
    /** {@code Vmag}, {@code Vground} or {@code phot_g_mean_mag}. */
    MARKED,
    /** {@code V}, which could also be a velocity. */
    BARE,
    /** {@code gmag} for Gaia's G. */
    MARKED_IN_OTHER_CASE,
    BARE_IN_OTHER_CASE,
    /** {@code Vvega} for F606W or for V. */
    VEGA,
    /** {@code v} for F606W. */
    NICKNAME;

    boolean isCertain() {
      return this == MARKED || this == BARE;
    }
  }

  static final Pattern HST_FILTER = Pattern.compile("(?i)F\\d{3}(?:LP|[WMNX])");

  private static final Map<String, String> NICKNAMES = Map.of("F606W", "V", "F814W", "I");
  private static final Map<String, String> VARIANTS =
      Map.of("I", "Ic?", "R", "Rc?", "BP", "G?BP", "RP", "G?RP", "Ks", "Ks?", "K", "Ks?");
  private static final String MAG = "(?:(?:psf)?mag(?:nitude)?)";
  private static final Pattern CASED_BAND = Pattern.compile("[UBVRIG]c?|[ugriz]");

  private final boolean hasCapitals;
  private final boolean hasSmallLetters;
  private final boolean hasGround;
  private final boolean hasHstFilters;
  private final boolean hasGalacticLongitude;

  BandNames(Header header) {
    List<String> stems = header.names().stream().map(Spelling::stem).toList();
    List<String> cased = stems.stream().filter(CASED_BAND.asMatchPredicate()).toList();
    hasCapitals = cased.stream().anyMatch(stem -> Character.isUpperCase(stem.charAt(0)));
    hasSmallLetters = cased.stream().anyMatch(stem -> Character.isLowerCase(stem.charAt(0)));
    hasGround = stems.stream().anyMatch(stem -> stem.toLowerCase(Locale.ROOT).endsWith("ground"));
    hasHstFilters = stems.stream().anyMatch(HST_FILTER.asPredicate());
    hasGalacticLongitude = header.names().stream().anyMatch("l"::equalsIgnoreCase);
  }

  /** Judges names for one quantity. */
  final class Judge {
    private final Quantity quantity;
    private final Pattern proper;
    private final Optional<Pattern> nickname;

    Judge(Quantity quantity) {
      this.quantity = quantity;
      List<String> bands =
          Stream.concat(Stream.of(quantity.band()), quantity.minus().stream())
              .map(Band::name)
              .toList();
      proper =
          pattern(
              bands.stream().map(band -> VARIANTS.getOrDefault(band, band)).toList(),
              systemOf(quantity.band()));
      nickname =
          !hasHstFilters && NICKNAMES.keySet().containsAll(bands)
              ? Optional.of(pattern(bands.stream().map(NICKNAMES::get).toList(), "acs"))
              : Optional.empty();
    }

    Optional<Match> match(String name) {
      if (hasGalacticLongitude && name.equalsIgnoreCase("b")) {
        return Optional.empty();
      }
      String letters = Spelling.letters(name);
      Matcher parts = proper.matcher(letters);
      if (parts.matches()) {
        return properMatch(parts);
      }
      return nickname
          .map(pattern -> pattern.matcher(letters))
          .filter(Matcher::matches)
          .map(found -> found.group("vega") == null ? Match.NICKNAME : Match.VEGA);
    }

    private Optional<Match> properMatch(Matcher parts) {
      String band = quantity.band().name();
      if (parts.group("vega") != null && band.length() == 1) {
        return hasGround ? Optional.empty() : Optional.of(Match.VEGA);
      }
      if (parts.group("before") != null || parts.group("after") != null) {
        return Optional.of(Match.MARKED);
      }
      boolean marked = !Spelling.stem(parts.group()).equals(parts.group());
      boolean sameCase =
          sameCase(quantity.band(), parts.group("first"))
              && quantity.minus().map(red -> sameCase(red, parts.group("second"))).orElse(true);
      if (sameCase) {
        return Optional.of(marked ? Match.MARKED : Match.BARE);
      }
      // Beside Vmag, imag is SDSS's i: the table's author tells the cases apart.
      boolean caseMatters = Character.isUpperCase(band.charAt(0)) ? hasCapitals : hasSmallLetters;
      return caseMatters && "GRIUgriu".contains(lastBand().name())
          ? Optional.empty()
          : Optional.of(marked ? Match.MARKED_IN_OTHER_CASE : Match.BARE_IN_OTHER_CASE);
    }

    private Band lastBand() {
      return quantity.minus().orElse(quantity.band());
    }
  }

  private static boolean sameCase(Band band, String written) {
    return band.name().length() > 1 || written.startsWith(band.name());
  }

  /** A capital M before a band is an absolute magnitude, so only the small one counts. */
  private static Pattern pattern(List<String> bands, String system) {
    String mark = "(?:" + MAG + "|(?-i:m))?";
    String core = "(?<first>" + bands.get(0).replace("_", "") + ")";
    if (bands.size() > 1) {
      core += MAG + "?(?:minus|min|m)?(?<second>" + bands.get(1).replace("_", "") + ")";
    }
    return Pattern.compile(
        "(?i)(?<before>%1$s)?%2$s%3$s(?:mean)?%2$s(?<after>%1$s)?(?<vega>vega)?%4$s?"
            .replace("%1$s", system)
            .replace("%2$s", mark)
            .replace("%3$s", core)
            .replace("%4$s", MAG));
  }

  /** The words that may stand beside a band's name to say whose it is. */
  private static String systemOf(Band band) {
    return switch (band.name()) {
      case "G", "BP", "RP" -> "gaia|phot";
      case "U", "B", "V", "R", "I" -> "johnson|cousins|ground";
      case "u", "g", "r", "i", "z" -> "sdss|sloan";
      case "J", "H", "K", "Ks" -> "2mass|tmass";
      default -> "acs|wfc|acswfc|hst";
    };
  }
}
