package org.coeval.api;

/**
 * One star's parallax as its catalogue gives it, with no zero point applied.
 *
 * @param value in mas; noise can make it negative
 * @param sigma one standard deviation, in mas
 */
public record Parallax(double value, double sigma) {
  /**
   * Refuses what is no measurement.
   *
   * @param value in mas
   * @param sigma one standard deviation, in mas
   * @throws BadInputException if either is not finite, or the error is not above 0
   */
  public Parallax {
    if (!org.coeval.photometry.Parallax.isMeasurement(value, sigma)) {
      throw new BadInputException(
          "a parallax needs a finite value and an error above 0, not "
              + value
              + " +- "
              + sigma
              + ". Leave out a star that has none.");
    }
  }

  static Parallax of(org.coeval.photometry.Parallax parallax) {
    return new Parallax(parallax.value(), parallax.sigma());
  }

  org.coeval.photometry.Parallax internal() {
    return new org.coeval.photometry.Parallax(value, sigma);
  }
}
