package org.coeval.likelihood;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel}, operation for operation, on whole vectors of stars.
 *
 * <p>The work is cut into passes over small arrays. In one loop it would outgrow what the JIT
 * compiler inlines, and every vector that crossed a call would be boxed.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() <= StarBlocks.SIZE
          ? FloatVector.SPECIES_PREFERRED
          : FloatVector.SPECIES_512;

  private static final ThreadLocal<Pairs> PAIRS = ThreadLocal.withInitial(Pairs::new);

  /** What the passes hand on, for each star of each visit. */
  private static final class Pairs {
    final float[] length = new float[Visits.CAPACITY * StarBlocks.SIZE];
    final float[] along = new float[length.length];
    final float[] exponent = new float[length.length];
    final float[] peak = new float[length.length];
    final float[] share = new float[length.length];
  }

  @Override
  public void add(Visits visits, StarBlocks stars, float[] density) {
    Pairs pairs = PAIRS.get();
    int size = visits.count * StarBlocks.SIZE;
    boolean anyShort = measure(visits, stars, size, pairs);
    tails(pairs, size);
    if (anyShort) {
      series(pairs, size);
    }
    accumulate(pairs, visits.start, size, density);
  }

  /** Returns whether any segment is short for any star. */
  private static boolean measure(Visits visits, StarBlocks stars, int size, Pairs pairs) {
    boolean anyShort = false;
    for (int j = 0; j < size; j += LANES.length()) {
      int i = visits.start[j >> StarBlocks.SIZE_BITS] + (j & (StarBlocks.SIZE - 1));
      Visits.Piece own = visits.piece[j >> StarBlocks.SIZE_BITS];
      FloatVector ownVariance = FloatVector.broadcast(LANES, own.variance());
      FloatVector down = FloatVector.broadcast(LANES, own.down());
      FloatVector variance = FloatVector.fromArray(LANES, stars.variance, i);
      FloatVector conditional = FloatVector.fromArray(LANES, stars.conditional, i);
      FloatVector slope = FloatVector.fromArray(LANES, stars.slope, i);
      FloatVector slopeGap = slope.sub(own.slope());
      FloatVector determinant =
          variance.fma(
              slopeGap
                  .mul(slopeGap)
                  .fma(ownVariance, FloatVector.broadcast(LANES, own.conditional())),
              variance
                  .add(ownVariance)
                  .fma(conditional, FloatVector.broadcast(LANES, own.determinant())));

      FloatVector above =
          FloatVector.broadcast(LANES, own.magnitude())
              .sub(FloatVector.fromArray(LANES, stars.magnitude, i))
              .add(
                  FloatVector.broadcast(LANES, own.magnitudeRest())
                      .sub(FloatVector.fromArray(LANES, stars.magnitudeRest, i)));
      FloatVector bluer =
          FloatVector.broadcast(LANES, own.colour())
              .sub(FloatVector.fromArray(LANES, stars.colour, i))
              .add(
                  FloatVector.broadcast(LANES, own.colourRest())
                      .sub(FloatVector.fromArray(LANES, stars.colourRest, i)));
      FloatVector lean = slope.neg();
      FloatVector sheared = lean.fma(down, FloatVector.broadcast(LANES, own.across()));
      FloatVector beside = lean.fma(above, bluer);
      FloatVector downTerm = conditional.mul(down);
      FloatVector acrossTerm = variance.mul(sheared);
      FloatVector norm =
          acrossTerm.fma(sheared, downTerm.fma(down, FloatVector.broadcast(LANES, own.norm())));
      FloatVector dot =
          beside.fma(
              acrossTerm, above.fma(downTerm.add(own.pullDown()), bluer.mul(own.pullAcross())));

      FloatVector rootDeterminant = determinant.sqrt();
      FloatVector inverse =
          FloatVector.broadcast(LANES, own.shrink()).div(norm.sqrt().mul(rootDeterminant));
      FloatVector inverseRootNorm = inverse.mul(rootDeterminant);
      FloatVector length = norm.mul(inverse);
      FloatVector off = beside.fma(down.neg(), above.mul(sheared)).mul(inverseRootNorm);
      length.intoArray(pairs.length, j);
      dot.abs().mul(inverse).intoArray(pairs.along, j);
      off.mul(off).intoArray(pairs.exponent, j);
      inverseRootNorm.mul(own.weight()).intoArray(pairs.peak, j);
      anyShort |= length.lt(SHORT).anyTrue();
    }
    return anyShort;
  }

  /** The difference of Q between the segment's two ends. */
  private static void tails(Pairs pairs, int size) {
    FloatVector reach = FloatVector.broadcast(LANES, REACH);
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector length = FloatVector.fromArray(LANES, pairs.length, j);
      FloatVector along = FloatVector.fromArray(LANES, pairs.along, j);
      FloatVector nearEnd = length.fma(FloatVector.broadcast(LANES, -0.5f), along);
      FloatVector farEnd = length.fma(FloatVector.broadcast(LANES, 0.5f), along);
      FloatVector nearSize = nearEnd.abs();
      FloatVector x = reach.blend(nearSize, nearSize.lt(reach)).fma(2 / REACH, -1);
      FloatVector y = reach.blend(farEnd, farEnd.lt(reach)).fma(2 / REACH, -1);
      FloatVector x2 = x.mul(x);
      FloatVector x4 = x2.mul(x2);
      FloatVector near =
          x.fma(Q11, Q10)
              .fma(x2, x.fma(Q9, Q8))
              .fma(x4, x.fma(Q7, Q6).fma(x2, x.fma(Q5, Q4)))
              .fma(x4, x.fma(Q3, Q2).fma(x2, x.fma(Q1, Q0)));
      FloatVector y2 = y.mul(y);
      FloatVector y4 = y2.mul(y2);
      FloatVector far =
          y.fma(Q11, Q10)
              .fma(y2, y.fma(Q9, Q8))
              .fma(y4, y.fma(Q7, Q6).fma(y2, y.fma(Q5, Q4)))
              .fma(y4, y.fma(Q3, Q2).fma(y2, y.fma(Q1, Q0)));
      near = near.mul(near);
      near = near.mul(near);
      near = near.mul(near);
      far = far.mul(far);
      far = far.mul(far);
      near.blend(FloatVector.broadcast(LANES, 1f).sub(near), nearEnd.lt(0f))
          .sub(far.mul(far))
          .intoArray(pairs.share, j);
    }
  }

  /** Puts the series in place of the tails where the segment is short. */
  private static void series(Pairs pairs, int size) {
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector length = FloatVector.fromArray(LANES, pairs.length, j);
      FloatVector along = FloatVector.fromArray(LANES, pairs.along, j);
      FloatVector exponent = FloatVector.fromArray(LANES, pairs.exponent, j);
      VectorMask<Float> isShort = length.lt(SHORT);
      FloatVector alongSquared = along.mul(along);
      FloatVector squared = length.mul(length);
      FloatVector fourth =
          alongSquared.sub(6).fma(alongSquared, FloatVector.broadcast(LANES, 3f)).mul(1f / 1920);
      FloatVector second = fourth.fma(squared, alongSquared.sub(1).mul(1f / 24));
      FloatVector series =
          second.fma(squared, FloatVector.broadcast(LANES, 1f)).mul(length.mul(NORMAL_PEAK));
      FloatVector.fromArray(LANES, pairs.share, j).blend(series, isShort).intoArray(pairs.share, j);
      exponent.blend(exponent.add(alongSquared), isShort).intoArray(pairs.exponent, j);
    }
  }

  private static void accumulate(Pairs pairs, int[] starts, int size, float[] density) {
    for (int j = 0; j < size; j += LANES.length()) {
      int i = starts[j >> StarBlocks.SIZE_BITS] + (j & (StarBlocks.SIZE - 1));
      FloatVector exponent = FloatVector.fromArray(LANES, pairs.exponent, j);
      FloatVector z = exponent.fma(2 / (REACH * REACH), -1);
      FloatVector z2 = z.mul(z);
      FloatVector gaussian =
          z2.fma(FloatVector.broadcast(LANES, E8), z.fma(E7, E6))
              .fma(z2, z.fma(E5, E4))
              .fma(z2.mul(z2), z.fma(E3, E2).fma(z2, z.fma(E1, E0)));
      gaussian = gaussian.mul(gaussian);
      gaussian = gaussian.mul(gaussian);
      FloatVector term =
          gaussian
              .mul(gaussian)
              .mul(
                  FloatVector.fromArray(LANES, pairs.share, j)
                      .mul(FloatVector.fromArray(LANES, pairs.peak, j)));
      FloatVector sum = FloatVector.fromArray(LANES, density, i);
      sum.blend(sum.add(term), exponent.lt(REACH * REACH)).intoArray(density, i);
    }
  }
}
