package org.coeval.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coeval.input.Warning;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.ParallaxOrigin;
import org.coeval.photometry.Passbands;
import org.coeval.photometry.Star;

/**
 * The measured stars of a table, in its order.
 *
 * @param hasErrors false when the table has no error column for either axis
 * @param dropped how many rows were left out, by reason, such as {@code missing value}
 */
public record Catalogue(
    Diagram diagram,
    List<Star> stars,
    boolean hasErrors,
    SortedMap<String, Long> dropped,
    List<Warning> warnings,
    Passbands passbands,
    ParallaxOrigin parallaxOrigin) {

  /** Of no known photometric system. */
  public Catalogue(
      Diagram diagram,
      List<Star> stars,
      boolean hasErrors,
      SortedMap<String, Long> dropped,
      List<Warning> warnings) {
    this(diagram, stars, hasErrors, dropped, warnings, Passbands.UNKNOWN, ParallaxOrigin.UNKNOWN);
  }

  /** Of stars with errors that come from no table. */
  public static Catalogue of(Diagram diagram, List<Star> stars) {
    return new Catalogue(diagram, stars, true, new TreeMap<>(), List.of());
  }

  /**
   * The same stars with only these parallaxes, by identifier, and no warning about the old ones.
   *
   * @throws InputException if an identifier is no star's, or the values cannot be in mas
   */
  public Catalogue withParallaxes(Map<String, Parallax> parallaxes) {
    ParallaxChecks.require(parallaxes, stars);
    return new Catalogue(
        diagram,
        stars.stream()
            .map(star -> star.withParallax(Optional.ofNullable(parallaxes.get(star.id()))))
            .toList(),
        hasErrors,
        dropped,
        warnings.stream().filter(warning -> !warning.code().contains("parallaxes")).toList(),
        passbands,
        parallaxOrigin.withoutZeroPoints());
  }

  /** The same stars in an order of their own, so that no sum over them depends on the table's. */
  public Catalogue sorted() {
    return new Catalogue(
        diagram,
        stars.stream().sorted(Star.BRIGHTEST_FIRST).toList(),
        hasErrors,
        dropped,
        warnings,
        passbands,
        parallaxOrigin);
  }

  /** How many of the stars have a parallax. */
  public long parallaxCount() {
    return stars.stream().filter(star -> star.parallax().isPresent()).count();
  }

  /** The table's data rows: the stars and all that were dropped. */
  public long rowsRead() {
    return stars.size() + dropped.values().stream().mapToLong(Long::longValue).sum();
  }
}
