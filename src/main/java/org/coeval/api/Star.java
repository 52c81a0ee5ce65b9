package org.coeval.api;

import org.coeval.photometry.Covariance;

/**
 * One measured star.
 *
 * @param id the catalogue's identifier, or the row's number
 * @param magnitude apparent, in mag
 * @param magnitudeError one standard deviation, in mag; 0 if it is not known
 * @param colour in mag
 * @param colourError one standard deviation, in mag; 0 if it is not known
 * @param covariance of the two errors, in mag²; 0 if they are independent
 * @param membership the prior probability of not being a field star; 1 if it is not known
 */
public record Star(
    String id,
    double magnitude,
    double magnitudeError,
    double colour,
    double colourError,
    double covariance,
    double membership) {

  /**
   * Refuses what is no measurement.
   *
   * @param id the catalogue's identifier
   * @param magnitude apparent, in mag
   * @param magnitudeError one standard deviation, in mag; 0 if it is not known
   * @param colour in mag
   * @param colourError one standard deviation, in mag; 0 if it is not known
   * @param covariance of the two errors, in mag²
   * @param membership the prior probability of not being a field star
   * @throws BadInputException if a value is not finite, an error is negative, the covariance
   *     exceeds the product of the errors, or the membership is outside 0 to 1
   */
  public Star {
    if (!Double.isFinite(magnitude + magnitudeError + colour + colourError)
        || Math.min(magnitudeError, colourError) < 0
        || !(Math.abs(covariance) <= 1.000001 * magnitudeError * colourError)
        || !(membership >= 0 && membership <= 1)) {
      throw new BadInputException(
          "star "
              + id
              + " needs finite values, errors of 0 or more, a covariance no larger than their"
              + " product, and a membership from 0 to 1.");
    }
  }

  /**
   * A star with independent errors, of unknown membership.
   *
   * @param id the catalogue's identifier
   * @param magnitude apparent, in mag
   * @param magnitudeError one standard deviation, in mag; 0 if it is not known
   * @param colour in mag
   * @param colourError one standard deviation, in mag; 0 if it is not known
   * @throws BadInputException if a value is not finite, or an error is negative
   */
  public Star(
      String id, double magnitude, double magnitudeError, double colour, double colourError) {
    this(id, magnitude, magnitudeError, colour, colourError, 0, 1);
  }

  static Star of(org.coeval.photometry.Star star) {
    Covariance errors = star.errors();
    return new Star(
        star.id(),
        star.magnitude(),
        errors.magnitudeSigma(),
        star.colour(),
        errors.colourSigma(),
        errors.cross(),
        star.membership());
  }

  org.coeval.photometry.Star internal() {
    return new org.coeval.photometry.Star(
        id,
        magnitude,
        colour,
        new Covariance(magnitudeError * magnitudeError, colourError * colourError, covariance),
        membership);
  }
}
