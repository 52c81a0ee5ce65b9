package org.coeval.likelihood.kernel;

/** The kernel one star at a time, for a JVM without the Vector API. */
final class ScalarKernel implements Kernel {
  @Override
  public int near(Box block, float scale, Boxes boxes, int first) {
    int bits = 0;
    for (int i = first; i < first + Boxes.ROW; i++) {
      float gap =
          Math.abs(boxes.magnitude[i] - block.magnitude())
              - (boxes.halfHeight[i] + block.halfHeight());
      float colourGap =
          Math.abs(boxes.colour[i] - block.colour()) - (boxes.halfWidth[i] + block.halfWidth());
      if (gap * Math.abs(gap) < boxes.down[i] + scale * block.down()
          && colourGap * Math.abs(colourGap) < boxes.across[i] + scale * block.across()) {
        bits |= 1 << (i - first);
      }
    }
    return bits;
  }

  @Override
  public void add(
      ScaledSegment[] scaledSegments,
      int[] chosen,
      int count,
      StarBlocks stars,
      int slot,
      float[] density) {
    for (int visit = 0; visit < count; visit++) {
      ScaledSegment own = scaledSegments[chosen[visit]];
      for (int i = slot; i < slot + StarBlocks.SIZE; i++) {
        float variance = stars.variance[i];
        float conditional = stars.conditional[i];
        float slopeGap = stars.slope[i] - own.slope;
        float determinant =
            Math.fma(
                variance,
                Math.fma(slopeGap * slopeGap, own.variance, own.conditional),
                Math.fma(variance + own.variance, conditional, own.determinant));

        // The adjugate of a sum is the sum of the adjugates. The star's is applied with colour
        // sheared by its slope.
        float above =
            (own.magnitude - stars.magnitude[i]) + (own.magnitudeRest - stars.magnitudeRest[i]);
        float bluer = (own.colour - stars.colour[i]) + (own.colourRest - stars.colourRest[i]);
        float lean = -stars.slope[i];
        float sheared = Math.fma(lean, own.down, own.across);
        float beside = Math.fma(lean, above, bluer);
        float downTerm = conditional * own.down;
        float acrossTerm = variance * sheared;
        float norm = Math.fma(acrossTerm, sheared, Math.fma(downTerm, own.down, own.norm));
        float dot =
            Math.fma(
                beside,
                acrossTerm,
                Math.fma(above, downTerm + own.pullDown, bluer * own.pullAcross));

        float rootDeterminant = (float) Math.sqrt(determinant);
        float inverse = own.shrink / ((float) Math.sqrt(norm) * rootDeterminant);
        float inverseRootNorm = inverse * rootDeterminant;
        float length = norm * inverse;
        float twiceAlong = Math.abs(dot + dot) * inverse;
        float off = Math.fma(beside, -own.down, above * sheared) * inverseRootNorm;

        boolean isShort = length < SHORT;
        float alongSquared = twiceAlong * twiceAlong * 0.25f;
        float exponent = isShort ? off * off + alongSquared : off * off;
        if (exponent < REACH_SQUARED) {
          float share = isShort ? series(length, alongSquared) : tails(length, twiceAlong);
          density[i] += gaussian(exponent) * (share * (inverseRootNorm * own.weight));
        }
      }
    }
  }

  private static float tails(float length, float twiceAlong) {
    float near = twiceAlong - length;
    float nearTail = tail(Math.abs(near));
    return (near < 0 ? 1 - nearTail : nearTail) - tail(twiceAlong + length);
  }

  /** The same share over exp(-m²/2), from the Hermite polynomials He2 and He4. */
  private static float series(float length, float alongSquared) {
    float squared = length * length;
    float fourth = Math.fma(alongSquared - 6, alongSquared, 3) * (1f / 1920);
    float second = Math.fma(fourth, squared, (alongSquared - 1) * (1f / 24));
    return Math.fma(second, squared, 1) * (length * NORMAL_PEAK);
  }

  static float tail(float twiceX) {
    float z = (twiceX < 2 * REACH ? twiceX : 2 * REACH) - REACH;
    float z2 = z * z;
    float sum = Math.fma(Math.fma(z, Q11, Q10), z2, Math.fma(z, Q9, Q8));
    sum = Math.fma(Math.fma(sum, z2, Math.fma(z, Q7, Q6)), z2, Math.fma(z, Q5, Q4));
    return eighthPower(Math.fma(Math.fma(sum, z2, Math.fma(z, Q3, Q2)), z2, Math.fma(z, Q1, Q0)));
  }

  static float gaussian(float squared) {
    float z = squared - REACH_SQUARED / 2;
    float sum = Math.fma(Math.fma(Math.fma(z, E8, E7), z, E6), z, E5);
    sum = Math.fma(Math.fma(Math.fma(sum, z, E4), z, E3), z, E2);
    return eighthPower(Math.fma(Math.fma(sum, z, E1), z, E0));
  }

  private static float eighthPower(float x) {
    float square = x * x;
    float fourth = square * square;
    return fourth * fourth;
  }
}
