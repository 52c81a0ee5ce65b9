package org.coeval.likelihood;

/** The kernel one star at a time, for a JVM without the Vector API. */
final class ScalarKernel implements Kernel {
  @Override
  public void add(Visits visits, StarBlocks stars, float[] density) {
    for (int visit = 0; visit < visits.count; visit++) {
      Visits.Piece own = visits.piece[visit];
      for (int i = visits.start[visit]; i < visits.start[visit] + StarBlocks.SIZE; i++) {
        float variance = stars.variance[i];
        float conditional = stars.conditional[i];
        float slopeGap = stars.slope[i] - own.slope();
        float determinant =
            Math.fma(
                variance,
                Math.fma(slopeGap * slopeGap, own.variance(), own.conditional()),
                Math.fma(variance + own.variance(), conditional, own.determinant()));

        // The adjugate of a sum is the sum of the adjugates. The star's is applied with colour
        // sheared by its slope.
        float above =
            (own.magnitude() - stars.magnitude[i]) + (own.magnitudeRest() - stars.magnitudeRest[i]);
        float bluer = (own.colour() - stars.colour[i]) + (own.colourRest() - stars.colourRest[i]);
        float lean = -stars.slope[i];
        float sheared = Math.fma(lean, own.down(), own.across());
        float beside = Math.fma(lean, above, bluer);
        float downTerm = conditional * own.down();
        float acrossTerm = variance * sheared;
        float norm = Math.fma(acrossTerm, sheared, Math.fma(downTerm, own.down(), own.norm()));
        float dot =
            Math.fma(
                beside,
                acrossTerm,
                Math.fma(above, downTerm + own.pullDown(), bluer * own.pullAcross()));

        float rootDeterminant = (float) Math.sqrt(determinant);
        float inverse = own.shrink() / ((float) Math.sqrt(norm) * rootDeterminant);
        float inverseRootNorm = inverse * rootDeterminant;
        float length = norm * inverse;
        float along = Math.abs(dot) * inverse;
        float off = Math.fma(beside, -own.down(), above * sheared) * inverseRootNorm;

        boolean isShort = length < SHORT;
        float alongSquared = along * along;
        float exponent = isShort ? off * off + alongSquared : off * off;
        if (exponent < REACH * REACH) {
          float share = isShort ? series(length, alongSquared) : tails(length, along);
          density[i] += gaussian(exponent) * (share * (inverseRootNorm * own.weight()));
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
    float z2 = z * z;
    float z4 = z2 * z2;
    float high = Math.fma(Math.fma(z, Q11, Q10), z2, Math.fma(z, Q9, Q8));
    float middle = Math.fma(Math.fma(z, Q7, Q6), z2, Math.fma(z, Q5, Q4));
    float low = Math.fma(Math.fma(z, Q3, Q2), z2, Math.fma(z, Q1, Q0));
    return eighthPower(Math.fma(Math.fma(high, z4, middle), z4, low));
  }

  private static float gaussian(float squared) {
    float z = Math.fma(squared, 2 / (REACH * REACH), -1);
    float z2 = z * z;
    float high = Math.fma(Math.fma(z2, E8, Math.fma(z, E7, E6)), z2, Math.fma(z, E5, E4));
    float low = Math.fma(Math.fma(z, E3, E2), z2, Math.fma(z, E1, E0));
    return eighthPower(Math.fma(high, z2 * z2, low));
  }

  private static float eighthPower(float x) {
    float square = x * x;
    float fourth = square * square;
    return fourth * fourth;
  }
}
