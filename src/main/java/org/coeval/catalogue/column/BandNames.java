package org.coeval.catalogue.column;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.photometry.Band;
import org.coeval.photometry.PhotometricSystem;
import org.coeval.photometry.PhotometricSystems;

/** Judges how surely a column's name means a given band or colour, in the light of the others. */
final class BandNames {
  /** The surest first. */
  enum Match {
    /** {@code Vmag}, {@code Vground} or {@code phot_g_mean_mag}. */
    MARKED,
    /** {@code V}, which could also be a velocity. */
    BARE,
    /** {@code ps1_g}, where g is usually SDSS's. */
    IN_ANOTHER_SYSTEM,
    /** {@code JkcStd_mag_V}, from Gaia's spectra, which gives way to a measured V. */
    SYNTHETIC,
    /** {@code gmag} for Gaia's G. */
    MARKED_IN_OTHER_CASE,
    BARE_IN_OTHER_CASE,
    /** {@code Vvega} for F606W or for V. */
    VEGA,
    /** {@code v} for F606W. */
    NICKNAME;

    boolean isCertain() {
      return this == MARKED || this == BARE || this == IN_ANOTHER_SYSTEM || this == SYNTHETIC;
    }

    /** Whether the name is more than letters that could stand for anything. */
    boolean saysMag() {
      return this != BARE && this != BARE_IN_OTHER_CASE && this != NICKNAME;
    }
  }

  private static final Pattern OF_SPECTRA = Pattern.compile("(?i)jkc|[a-z1]std_?mag|dr3(vega|ab)");

  static final Pattern HST_FILTER = Pattern.compile("(?i)F\\d{3}(?:LP|[WMNX])");

  private static final Map<String, String> NICKNAMES = Map.of("F606W", "V", "F814W", "I");

  private static final String MAG = "(?:(?:psf)?mag(?:nitude)?)";
  private static final Pattern CASED_BAND = Pattern.compile("[UBVRIG]c?|[ugriz]");

  private final boolean hasCapitals;
  private final boolean hasSmallLetters;
  private final boolean hasGround;
  private final boolean hasHstFilters;
  private final Optional<PhotometricSystem> ofSmallLetters;

  BandNames(Header header) {
    List<String> stems = header.names().stream().map(Spelling::stem).toList();
    List<String> cased = stems.stream().filter(CASED_BAND.asMatchPredicate()).toList();
    hasCapitals = cased.stream().anyMatch(stem -> Character.isUpperCase(stem.charAt(0)));
    hasSmallLetters = cased.stream().anyMatch(stem -> Character.isLowerCase(stem.charAt(0)));
    hasGround = stems.stream().anyMatch(stem -> stem.toLowerCase(Locale.ROOT).endsWith("ground"));
    hasHstFilters = stems.stream().anyMatch(HST_FILTER.asPredicate());
    ofSmallLetters = systemOfSmallLetters(header, stems);
  }

  /**
   * Why columns that look like Johnson's bands were not taken for them; empty if there are none.
   */
  String suspicion(Header header) {
    if (ofSmallLetters.isPresent()) {
      return " Its small letters look like the bands of "
          + ofSmallLetters.get().title()
          + ", and are not taken for Johnson's.";
    }
    List<Integer> small = header.where(name -> Spelling.stem(name).matches("[uri]"));
    List<Integer> capital = header.where(name -> Spelling.stem(name).matches("[BV]"));
    if (small.isEmpty() || capital.isEmpty()) {
      return "";
    }
    String name = header.names().get(small.get(small.size() - 1));
    String band = Spelling.stem(name).toUpperCase(Locale.ROOT);
    return String.format(
        Locale.ROOT,
        " Beside %s, %s looks like SDSS's band, and is not %s %s; if it is, give --column %s=%s.",
        header.names().get(capital.get(0)),
        name,
        band.equals("U") ? "Johnson" : "Cousins",
        band,
        band,
        name);
  }

  /**
   * A system that has a v or a b of its own, if the table has its indices, or a band that Johnson
   * lacks.
   */
  private static Optional<PhotometricSystem> systemOfSmallLetters(
      Header header, List<String> stems) {
    Doubts doubts = new Doubts(header);
    List<Band> small =
        header.where(name -> Spelling.stem(name).matches("[uvbygriz]")).stream()
            .filter(column -> doubts.asMagnitude(column, false).isEmpty())
            .map(column -> new Band(stems.get(column)))
            .distinct()
            .toList();
    boolean beyondJohnson =
        small.size() > 2 && small.stream().anyMatch(band -> "ygz".contains(band.name()));
    return PhotometricSystems.having(new Band("v")).stream()
        .filter(
            system ->
                small.stream().anyMatch(band -> "bv".contains(band.name()))
                    && system.bands().containsAll(small))
        .filter(
            system -> beyondJohnson || !header.where(system.columns().asMatchPredicate()).isEmpty())
        .findFirst();
  }

  /** Whether a name says that its band was worked out from Gaia's spectra. */
  static boolean isSynthetic(String name) {
    return OF_SPECTRA.matcher(name).find();
  }

  /** Judges names for one quantity. */
  final class Judge {
    private final Quantity quantity;
    private final Pattern proper;
    private final Predicate<String> isUsualMark;
    private final Optional<Pattern> nickname;

    Judge(Quantity quantity) {
      this.quantity = quantity;
      List<String> bands = quantity.bands().stream().map(Band::name).toList();
      List<PhotometricSystem> systems = PhotometricSystems.having(quantity.band());
      proper = pattern(bands.stream().map(BandNames::spellings).toList(), marks(systems));
      isUsualMark =
          Pattern.compile(
                  "(?i)"
                      + marks(
                          systems.stream()
                              .limit(quantity.band().name().matches("[JH]") ? 2 : 1)
                              .toList()))
              .asMatchPredicate();
      nickname =
          !hasHstFilters && NICKNAMES.keySet().containsAll(bands)
              ? Optional.of(pattern(bands.stream().map(NICKNAMES::get).toList(), "acs"))
              : Optional.empty();
    }

    Optional<Match> match(String name) {

      String letters = Spelling.letters(name);
      Matcher parts = proper.matcher(letters);
      if (parts.matches()) {
        return properMatch(parts);
      }
      return nickname
          .filter(any -> ofSmallLetters.isEmpty())
          .map(pattern -> pattern.matcher(letters))
          .filter(Matcher::matches)
          .map(found -> found.group("vega") == null ? Match.NICKNAME : Match.VEGA);
    }

    private Optional<Match> properMatch(Matcher parts) {
      String band = quantity.band().name();
      if (parts.group("vega") != null && band.length() == 1) {
        return hasGround ? Optional.empty() : Optional.of(Match.VEGA);
      }
      String mark = parts.group("before") != null ? parts.group("before") : parts.group("after");
      if (mark != null && isSynthetic(parts.group())) {
        return Optional.of(Match.SYNTHETIC);
      }
      if (mark != null) {
        return Optional.of(isUsualMark.test(mark) ? Match.MARKED : Match.IN_ANOTHER_SYSTEM);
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
      boolean isAnothers = ofSmallLetters.isPresent() && "UBVRI".contains(band);
      return isAnothers || (caseMatters && "GRIUgriu".contains(lastBand().name()))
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
        "(?i)(?:(?<before>%1$s)(?:std)?)?%2$s%3$s(?:mean)?%2$s(?<after>%1$s)?(?:(?<vega>vega)|(?-i:AB))?%4$s?"
            .replace("%1$s", system)
            .replace("%2$s", mark)
            .replace("%3$s", core)
            .replace("%4$s", MAG));
  }

  /** The words that may stand beside a band's name to say whose it is. */
  private static String marks(List<PhotometricSystem> systems) {
    return systems.isEmpty()
        ? "(?!)"
        : systems.stream().map(system -> system.mark().pattern()).collect(Collectors.joining("|"));
  }

  /** Without those that are another band's own name, as J is among the spellings of Euclid's JE. */
  private static String spellings(String band) {
    Stream<String> others =
        PhotometricSystems.having(new Band(band)).stream()
            .flatMap(system -> system.passband(new Band(band)).orElseThrow().spellings().stream())
            .filter(spelling -> spelling.length() > 1);
    // Catalogues write K for 2MASS's Ks, and isochrones may have only the one or the other.
    return Stream.of(
            Stream.of(band), others, Stream.of("K", "Ks").filter(any -> band.matches("Ks?")))
        .flatMap(some -> some)
        .distinct()
        .collect(Collectors.joining("|"));
  }
}
