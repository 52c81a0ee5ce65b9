package org.coeval.photometry;

/** A covariance in the colour-magnitude plane, in mag². */
public record Covariance(double magnitude, double colour, double cross) {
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

  /** A scatter along one direction, whose standard deviation is the given step. */
  public static Covariance along(double magnitudeStep, double colourStep) {
    return new Covariance(
        magnitudeStep * magnitudeStep, colourStep * colourStep, magnitudeStep * colourStep);
  }

  public Covariance plus(Covariance other) {
    return new Covariance(magnitude + other.magnitude, colour + other.colour, cross + other.cross);
  }

  public Covariance times(double factor) {
    return new Covariance(factor * magnitude, factor * colour, factor * cross);
  }

  public double magnitudeSigma() {
    return Math.sqrt(magnitude);
  }

  public double colourSigma() {
    return Math.sqrt(colour);
  }

  /** The colour error expected per unit of magnitude error. */
  public double slope() {
    return magnitude > 0 ? cross / magnitude : 0;
  }

  /** The variance left in colour once the magnitude error is known. */
  public double conditionalColour() {
    return Math.max(0, colour - slope() * cross);
  }
}
