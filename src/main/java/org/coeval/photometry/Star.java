package org.coeval.photometry;

import java.util.Comparator;
import java.util.Optional;

/**
 * One measured point of a colour-magnitude diagram.
 *
 * @param id the catalogue's identifier, or the row number from 1 where it has none
 * @param magnitude apparent, in mag
 * @param colour in mag
 * @param errors zero where the catalogue gives none
 * @param membership the prior probability of not being a field star; 1 where none is given
 * @param parallax empty where none is given
 * @param astrometry empty where there is none, or the table gives membership itself
 * @param position empty where the table gives none
 */
public record Star(
    String id,
    double magnitude,
    double colour,
    Covariance errors,
    double membership,
    Optional<Parallax> parallax,
    Optional<Astrometry> astrometry,
    Optional<Position> position) {
  /** Only stars that are alike in every way are tied. */
  public static final Comparator<Star> BRIGHTEST_FIRST =
      Comparator.comparingDouble(Star::magnitude)
          .thenComparingDouble(Star::colour)
          .thenComparingDouble(star -> star.errors.magnitudeVariance())
          .thenComparingDouble(star -> star.errors.colourVariance())
          .thenComparingDouble(star -> star.errors.cross())
          .thenComparingDouble(Star::membership)
          .thenComparingDouble(star -> star.parallax.map(Parallax::value).orElse(Double.NaN))
          .thenComparingDouble(star -> star.parallax.map(Parallax::sigma).orElse(Double.NaN))
          .thenComparingDouble(star -> star.astrometry.map(Astrometry::pmra).orElse(Double.NaN))
          .thenComparing(Star::id);

  /** Refuses a value that is no measurement, so that none can reach the score. */
  public Star {
    double sum =
        magnitude + colour + errors.magnitudeVariance() + errors.colourVariance() + errors.cross();
    if (!Double.isFinite(sum) || !(membership >= 0 && membership <= 1)) {
      throw new IllegalArgumentException("star " + id + " holds a value that is no measurement");
    }
  }

  /** A star without a proper motion or a position. */
  public Star(
      String id,
      double magnitude,
      double colour,
      Covariance errors,
      double membership,
      Optional<Parallax> parallax) {
    this(id, magnitude, colour, errors, membership, parallax, Optional.empty(), Optional.empty());
  }

  /** A star without a parallax. */
  public Star(String id, double magnitude, double colour, Covariance errors, double membership) {
    this(id, magnitude, colour, errors, membership, Optional.empty());
  }

  /** The same star with this parallax, or with none. */
  public Star withParallax(Optional<Parallax> other) {
    return new Star(id, magnitude, colour, errors, membership, other, astrometry, position);
  }

  public Star withMembership(double probability) {
    return new Star(id, magnitude, colour, errors, probability, parallax, astrometry, position);
  }

  /** The same star at another place in the diagram. */
  public Star withPhotometry(Point place, Covariance otherErrors) {
    return new Star(
        id,
        place.magnitude(),
        place.colour(),
        otherErrors,
        membership,
        parallax,
        astrometry,
        position);
  }
}
