package org.coeval.likelihood;

/** The kernel one star at a time, for a JVM without the Vector API. */
final class ScalarKernel implements Kernel {
  @Override
  public void add(Visits visits, StarBlocks stars, float scale, float[] density) {
    for (int visit = 0; visit < visits.count; visit++) {
      Visits.Piece own = visits.piece[visit];
      for (int i = visits.start[visit]; i < visits.start[visit] + StarBlocks.SIZE; i++) {
        // The sum of the star's covariance and the segment's.
        float starVariance = stars.variance[i] * scale;
        float variance = starVariance + own.variance();
        float slopeGap = stars.slope[i] - own.slope();
        float pull = starVariance / variance * slopeGap;
        float slope = pull + own.slope();
        float conditional =
            Math.fma(
                pull * slopeGap, own.variance(), stars.conditional[i] * scale + own.conditional());

        // Shearing colour by the slope makes the two axes independent.
        float below =
            (stars.magnitude[i] - own.magnitude()) + (stars.magnitudeRest[i] - own.magnitudeRest());
        float redder = (stars.colour[i] - own.colour()) + (stars.colourRest[i] - own.colourRest());
        float beside = Math.fma(-slope, below, redder);
        float sheared = Math.fma(slope, -own.down(), own.across());
        float downTerm = conditional * own.down();
        float acrossTerm = variance * sheared;
        float norm = Math.fma(acrossTerm, sheared, downTerm * own.down());
        float rootDeterminant = (float) Math.sqrt(variance * conditional);
        float inverse = 1 / ((float) Math.sqrt(norm) * rootDeterminant);
        float inverseRootNorm = inverse * rootDeterminant;
        float length = norm * inverse;
        float along = Math.abs(Math.fma(beside, acrossTerm, below * downTerm)) * inverse;
        float off = Math.fma(beside, -own.down(), below * sheared) * inverseRootNorm;

        boolean isShort = length < SHORT;
        float alongSquared = along * along;
        float exponent = isShort ? off * off + alongSquared : off * off;
        if (exponent < REACH * REACH) {
          float share = isShort ? series(length, alongSquared) : tails(length, along);
          density[i] += gaussian(exponent) * share * (inverseRootNorm * own.weight());
        }
      }
    }
  }

  private static float tails(float length, float along) {
    float near = Math.fma(length, -0.5f, along);
    float nearTail = tail(Math.abs(near));
    return (near < 0 ? 1 - nearTail : nearTail) - tail(Math.fma(length, 0.5f, along));
  }

  /** The same share over exp(-m²/2), from the Hermite polynomials He2 and He4. */
  private static float series(float length, float alongSquared) {
    float squared = length * length;
    float fourth = Math.fma(alongSquared - 6, alongSquared, 3) * (1f / 1920);
    float second = Math.fma(fourth, squared, (alongSquared - 1) * (1f / 24));
    return Math.fma(second, squared, 1) * (length * NORMAL_PEAK);
  }

  private static float tail(float x) {
    float z = Math.fma(x < REACH ? x : REACH, 2 / REACH, -1);
    float high =
        Math.fma(Math.fma(Math.fma(Math.fma(Math.fma(z, Q11, Q10), z, Q9), z, Q8), z, Q7), z, Q6);
    float middle = Math.fma(Math.fma(Math.fma(high, z, Q5), z, Q4), z, Q3);
    return eighthPower(Math.fma(Math.fma(Math.fma(middle, z, Q2), z, Q1), z, Q0));
  }

  private static float gaussian(float squared) {
    float z = Math.fma(squared, 2 / (REACH * REACH), -1);
    float high =
        Math.fma(Math.fma(Math.fma(Math.fma(Math.fma(z, E8, E7), z, E6), z, E5), z, E4), z, E3);
    return eighthPower(Math.fma(Math.fma(Math.fma(high, z, E2), z, E1), z, E0));
  }

  private static float eighthPower(float x) {
    float square = x * x;
    float fourth = square * square;
    return fourth * fourth;
  }
}
