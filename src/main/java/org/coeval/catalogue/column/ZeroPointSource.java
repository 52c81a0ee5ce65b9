package org.coeval.catalogue.column;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.photometry.ParallaxOrigin;

/**
 * The columns from which each star's parallax zero point follows.
 *
 * @param corrected the parallaxes with it taken off, which may be the very column that is read
 * @param magnitude the columns that add up to G, each with its sign; empty if there are none
 * @param colour the same for BP-RP
 * @param solved holds 31 for a solution of five parameters, and 95 for one of six
 */
public record ZeroPointSource(
    ParallaxOrigin.Release release,
    Optional<Integer> corrected,
    Map<Integer, Integer> magnitude,
    Map<Integer, Integer> colour,
    Optional<Integer> wavenumber,
    Optional<Integer> pseudocolour,
    Optional<Integer> solved,
    Optional<Integer> eclipticLatitude) {

  /** With repeats. */
  public Stream<Integer> columns() {
    return Stream.of(
            corrected.stream(),
            magnitude.keySet().stream(),
            colour.keySet().stream(),
            wavenumber.stream(),
            pseudocolour.stream(),
            solved.stream(),
            eclipticLatitude.stream())
        .flatMap(some -> some);
  }
}
