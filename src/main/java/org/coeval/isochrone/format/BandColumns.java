package org.coeval.isochrone.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.coeval.photometry.Band;
import org.coeval.photometry.Passband;
import org.coeval.photometry.PhotometricSystem;
import org.coeval.photometry.PhotometricSystems;

/** Tells the band that a column of isochrones holds, by the table of photometric systems. */
public final class BandColumns {
  private static final Pattern ENDING = Pattern.compile("(_fSB)?mag$");
  private static final Pattern SEPARATOR = Pattern.compile("[-_]");

  /** These prefixes go even from a band that the table lacks, since no other has its name. */
  private static final Pattern SPACECRAFT =
      Pattern.compile("^(Kepler|Hipparcos|ACS_WFC|WFC3_UVIS|WFC3_IR|WFPC2)_");

  private final List<PhotometricSystem> named;

  /** {@code header} is the table's own words for its system. */
  public BandColumns(String header) {
    named = PhotometricSystems.inHeader(header);
  }

  /** A band that no system has keeps its name, and so needs the user's own extinction. */
  String band(String column) {
    String name = ENDING.matcher(column).replaceFirst("");
    return spelt(name, false)
        .or(() -> marked(name, PhotometricSystems.ALL))
        .or(() -> name.matches("M[a-z]s?") ? spelt(name.substring(1), true) : Optional.empty())
        .map(Band::name)
        .orElse(SPACECRAFT.matcher(name).replaceFirst("").replace('-', '_'));
  }

  /**
   * The band that release 1.0.0 called by its column's name, if it is of the header's system. A
   * name that some system has for a band of its own, such as J, stands for no other.
   */
  public Optional<Band> formerly(Band old) {
    return PhotometricSystems.having(old).isEmpty()
        ? spelt(old.name(), false).or(() -> marked(old.name(), named))
        : Optional.empty();
  }

  /** In a system that the header names. Beside UBVRI, case tells SDSS's r from Cousins' R. */
  private Optional<Band> spelt(String name, boolean inAnyCase) {
    return named.stream()
        .flatMap(system -> system.passbands().stream())
        .filter(
            one ->
                one.spellings().stream()
                    .anyMatch(inAnyCase ? name::equalsIgnoreCase : name::equals))
        .map(Passband::band)
        .findFirst();
  }

  /** As in NIRCAM_F090W, gP1 or Gaia_BP_EDR3. */
  private static Optional<Band> marked(String name, List<PhotometricSystem> systems) {
    String letters = SEPARATOR.matcher(name).replaceAll("");
    for (PhotometricSystem system : systems) {
      for (Passband passband : system.passbands()) {
        for (String spelling : passband.spellings()) {
          if (isMarked(letters, spelling.replace("_", ""), system.mark())) {
            return Optional.of(passband.band());
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isMarked(String letters, String band, Pattern mark) {
    Predicate<String> isMark = text -> text.isEmpty() || mark.matcher(text).matches();
    for (int at = letters.indexOf(band);
        at >= 0 && !letters.equals(band);
        at = letters.indexOf(band, at + 1)) {
      if (isMark.test(letters.substring(0, at))
          && isMark.test(letters.substring(at + band.length()))) {
        return true;
      }
    }
    return false;
  }
}
