package org.coeval.likelihood.kernel;

/** The reverse pass one star at a time, for a JVM without the Vector API. */
final class ScalarReverseKernel implements ReverseKernel {
  @Override
  public void add(
      ScaledSegment[] scaledSegments,
      int[] chosen,
      int count,
      StarBlocks stars,
      int slot,
      float[] weights,
      float[] sums) {
    float[] integrals = new float[5];
    for (int visit = 0; visit < count; visit++) {
      for (int lane = 0; lane < StarBlocks.SIZE; lane++) {
        add(
            scaledSegments[chosen[visit]],
            stars,
            slot + lane,
            weights[slot + lane],
            integrals,
            sums,
            chosen[visit] * SegmentSlopes.STRIDE + lane);
      }
    }
  }

  private static void add(
      ScaledSegment own,
      StarBlocks stars,
      int i,
      float weight,
      float[] integrals,
      float[] sums,
      int at) {
    float variance = stars.variance[i];
    float conditional = stars.conditional[i];
    float lean = -stars.slope[i];
    float slopeGap = lean + own.slope;
    float determinant =
        Math.fma(
            variance,
            Math.fma(slopeGap * slopeGap, own.variance, own.conditional),
            Math.fma(variance + own.variance, conditional, own.determinant));
    float sheared = Math.fma(lean, own.down, own.across);
    float downTerm = conditional * own.down;
    float acrossTerm = variance * sheared;
    float norm = Math.fma(acrossTerm, sheared, Math.fma(downTerm, own.down, own.norm));
    float rootDeterminant = (float) Math.sqrt(determinant);
    float inverse = own.shrink / ((float) Math.sqrt(norm) * rootDeterminant);
    float inverseRootNorm = inverse * rootDeterminant;
    float alongDown = Math.fma(lean, acrossTerm, downTerm + own.pullDown) * inverse;
    float alongAcross = (acrossTerm + own.pullAcross) * inverse;
    float offDown = inverseRootNorm * -own.across;
    float offAcross = inverseRootNorm * own.down;

    float below =
        (stars.magnitude[i] - own.magnitude) + (stars.magnitudeRest[i] - own.magnitudeRest);
    float redder = (stars.colour[i] - own.colour) + (stars.colourRest[i] - own.colourRest);
    float off = Math.fma(below, offDown, redder * offAcross);
    integrate(Math.fma(below, alongDown, redder * alongAcross), norm * inverse, integrals);

    float peak = gaussian(off) * (inverseRootNorm * (weight * Kernel.NORMAL_PEAK));
    float density = integrals[0] * peak;
    float pull = integrals[1] * peak;
    float bend = integrals[2] * peak;
    float turn = integrals[3] * peak * off;
    float observed = integrals[4] * peak;
    float side = density * off;
    float shear = pull * off;
    float width = Math.fma(side, off, -density);
    float first = Math.fma(bend, alongDown, shear * offDown);
    float second = Math.fma(shear, alongDown, width * offDown);
    int lanes = StarBlocks.SIZE;
    sums[at] += density;
    sums[at + SegmentSlopes.MAGNITUDE * lanes] += Math.fma(pull, alongDown, side * offDown);
    sums[at + SegmentSlopes.COLOUR * lanes] += Math.fma(pull, alongAcross, side * offAcross);
    sums[at + SegmentSlopes.DOWN * lanes] += Math.fma(observed, alongDown, turn * offDown);
    sums[at + SegmentSlopes.ACROSS * lanes] += Math.fma(observed, alongAcross, turn * offAcross);
    sums[at + SegmentSlopes.MAGNITUDE_VARIANCE * lanes] +=
        Math.fma(first, alongDown, second * offDown) * 0.5f;
    sums[at + SegmentSlopes.CROSS * lanes] += Math.fma(first, alongAcross, second * offAcross);
    float third = Math.fma(bend, alongAcross, shear * offAcross);
    float fourth = Math.fma(shear, alongAcross, width * offAcross);
    sums[at + SegmentSlopes.COLOUR_VARIANCE * lanes] +=
        Math.fma(third, alongAcross, fourth * offAcross) * 0.5f;
  }

  /** Those of 1, x, x² - 1, t and tx. */
  private static void integrate(float along, float length, float[] integrals) {
    if (length < SHORT) {
      float scale = gaussian(along) * (length * Kernel.NORMAL_PEAK);
      float second = Math.fma(along, along, -1);
      float third = (second - 2) * along;
      float fourth = Math.fma(third, along, second * -3);
      float even = length * length * (1f / 24);
      float finer = even * 0.6f;
      float odd = scale * (length * (1f / 12));
      integrals[0] = Math.fma(second, even, 1) * scale;
      integrals[1] = Math.fma(third, even, along) * scale;
      integrals[2] = Math.fma(fourth, even, second) * scale;
      integrals[3] = Math.fma(third, finer, along) * odd;
      integrals[4] = Math.fma(fourth, finer, second) * odd;
      return;
    }
    float low = Math.fma(length, -0.5f, along);
    float high = Math.fma(length, 0.5f, along);
    float atLow = gaussian(low) * Kernel.NORMAL_PEAK;
    float atHigh = gaussian(high) * Kernel.NORMAL_PEAK;
    float twice = Math.abs(along) * 2;
    float near = twice - length;
    float nearTail = ScalarKernel.tail(Math.abs(near));
    integrals[0] = (near < 0 ? 1 - nearTail : nearTail) - ScalarKernel.tail(twice + length);
    integrals[1] = atLow - atHigh;
    integrals[2] = Math.fma(low, atLow, -(high * atHigh));
    float inverse = 1 / length;
    integrals[3] = Math.fma(along, integrals[0], -integrals[1]) * inverse;
    integrals[4] = Math.fma(along, integrals[1], -(integrals[2] + integrals[0])) * inverse;
  }

  /** exp(-x²/2), and zero beyond the reach. */
  private static float gaussian(float x) {
    return x * x < Kernel.REACH_SQUARED ? ScalarKernel.gaussian(x * x) : 0;
  }
}
