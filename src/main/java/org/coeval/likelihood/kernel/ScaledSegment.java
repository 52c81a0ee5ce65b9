package org.coeval.likelihood.kernel;

/**
 * A segment u with its spread P, as the kernels read it; see {@link Segment} and {@link StarBlocks}
 * for the quantities. A scale on the stars' variances is moved to the other terms, so that the
 * stars' own need no multiplying. It is set anew for each pass.
 */
final class ScaledSegment {
  float magnitude;
  float magnitudeRest;
  float colour;
  float colourRest;
  float down;
  float across;

  /** Includes the factor 1 / √(2π). */
  float weight;

  /** Of P over the scale, as are the next three. */
  float variance;

  float slope;
  float conditional;
  float determinant;

  /** With {@link #pullAcross}, the adjugate of that times u. */
  float pullDown;

  float pullAcross;

  /** uᵀ times that. */
  float norm;

  /** 1 / √scale. */
  float shrink;

  void place(double atMagnitude, double atColour, double downBy, double acrossBy, double stars) {
    magnitude = (float) atMagnitude;
    magnitudeRest = (float) (atMagnitude - magnitude);
    colour = (float) atColour;
    colourRest = (float) (atColour - colour);
    down = (float) downBy;
    across = (float) acrossBy;
    weight = (float) stars * Kernel.NORMAL_PEAK;
  }

  void widen(
      double downBy,
      double acrossBy,
      double magnitudeVariance,
      double colourVariance,
      double cross,
      double factor) {
    double lean = magnitudeVariance > 0 ? cross / magnitudeVariance : 0;
    double vertical = magnitudeVariance * factor * factor;
    double rest = colourVariance - lean * cross;
    double horizontal = (rest > 0 ? rest : 0) * factor * factor;
    double sheared = acrossBy - lean * downBy;
    variance = (float) vertical;
    slope = (float) lean;
    conditional = (float) horizontal;
    determinant = (float) (vertical * horizontal);
    pullDown = (float) (horizontal * downBy - vertical * sheared * lean);
    pullAcross = (float) (vertical * sheared);
    norm = (float) (horizontal * downBy * downBy + vertical * sheared * sheared);
    shrink = (float) factor;
  }
}
