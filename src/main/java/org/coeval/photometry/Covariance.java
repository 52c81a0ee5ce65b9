package org.coeval.photometry;

import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Randomness;

/** A covariance in the colour-magnitude plane, in mag². */
public record Covariance(double magnitudeVariance, double colourVariance, double cross) {
  public static final Covariance ZERO = new Covariance(0, 0, 0);

  /** Uncorrelated errors, given as standard deviations in mag. */
  public static Covariance independent(double magnitudeSigma, double colourSigma) {
    return new Covariance(magnitudeSigma * magnitudeSigma, colourSigma * colourSigma, 0);
  }

  /**
   * The covariance that independent band errors give, each a standard deviation in mag. A band on
   * both axes correlates them, and must be given the same error in both places.
   */
  public static Covariance ofBands(Diagram diagram, double vertical, double blue, double red) {
    double variance = vertical * vertical;
    return new Covariance(variance, blue * blue + red * red, diagram.sharedBandSign() * variance);
  }

  /** A step from a star's true place, drawn from this scatter. */
  public Point draw(UniformRandomProvider random) {
    double down = magnitudeSigma() * Randomness.normal(random);
    return new Point(
        down, slope() * down + Math.sqrt(conditionalColourVariance()) * Randomness.normal(random));
  }

  /** The sum of the entries' products, which takes slopes with them along a change of them. */
  public double dot(Covariance other) {
    return magnitudeVariance * other.magnitudeVariance
        + colourVariance * other.colourVariance
        + cross * other.cross;
  }

  /** A scatter along one direction, whose standard deviation is the given step. */
  public static Covariance along(double magnitudeStep, double colourStep) {
    return new Covariance(
        magnitudeStep * magnitudeStep, colourStep * colourStep, magnitudeStep * colourStep);
  }

  public Covariance plus(Covariance other) {
    return new Covariance(
        magnitudeVariance + other.magnitudeVariance,
        colourVariance + other.colourVariance,
        cross + other.cross);
  }

  public Covariance minus(Covariance other) {
    return plus(other.times(-1));
  }

  public Covariance times(double factor) {
    return new Covariance(factor * magnitudeVariance, factor * colourVariance, factor * cross);
  }

  public double magnitudeSigma() {
    return Math.sqrt(magnitudeVariance);
  }

  public double colourSigma() {
    return Math.sqrt(colourVariance);
  }

  /** The colour error expected per unit of magnitude error. */
  public double slope() {
    return magnitudeVariance > 0 ? cross / magnitudeVariance : 0;
  }

  /** The variance left in colour once the magnitude error is known. */
  public double conditionalColourVariance() {
    return Math.max(0, colourVariance - slope() * cross);
  }
}
