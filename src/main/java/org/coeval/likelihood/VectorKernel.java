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
    final float[] off = new float[length.length];
    final float[] peak = new float[length.length];
    final float[] tails = new float[length.length];
  }

  @Override
  public void add(Visits visits, StarBlocks stars, float scale, float[] density) {
    Pairs pairs = PAIRS.get();
    int size = visits.count * StarBlocks.SIZE;
    measure(visits, stars, scale, size, pairs);
    tails(pairs, size);
    accumulate(pairs, visits.start, size, density);
  }

  private static void measure(Visits visits, StarBlocks stars, float scale, int size, Pairs pairs) {
    FloatVector one = FloatVector.broadcast(LANES, 1f);
    for (int j = 0; j < size; j += LANES.length()) {
      int i = visits.start[j >> StarBlocks.SIZE_BITS] + (j & (StarBlocks.SIZE - 1));
      Visits.Piece own = visits.piece[j >> StarBlocks.SIZE_BITS];
      FloatVector ownVariance = FloatVector.broadcast(LANES, own.variance());
      FloatVector up = FloatVector.broadcast(LANES, -own.down());
      FloatVector starVariance = FloatVector.fromArray(LANES, stars.variance, i).mul(scale);
      FloatVector variance = starVariance.add(ownVariance);
      FloatVector slopeGap = FloatVector.fromArray(LANES, stars.slope, i).sub(own.slope());
      FloatVector pull = starVariance.div(variance).mul(slopeGap);
      FloatVector slope = pull.add(own.slope());
      FloatVector conditional =
          pull.mul(slopeGap)
              .fma(
                  ownVariance,
                  FloatVector.fromArray(LANES, stars.conditional, i)
                      .mul(scale)
                      .add(own.conditional()));
      FloatVector below =
          FloatVector.fromArray(LANES, stars.magnitude, i)
              .sub(own.magnitude())
              .add(FloatVector.fromArray(LANES, stars.magnitudeRest, i).sub(own.magnitudeRest()));
      FloatVector redder =
          FloatVector.fromArray(LANES, stars.colour, i)
              .sub(own.colour())
              .add(FloatVector.fromArray(LANES, stars.colourRest, i).sub(own.colourRest()));
      FloatVector beside = slope.neg().fma(below, redder);
      FloatVector sheared = slope.fma(up, FloatVector.broadcast(LANES, own.across()));
      FloatVector downTerm = conditional.mul(own.down());
      FloatVector acrossTerm = variance.mul(sheared);
      FloatVector norm = acrossTerm.fma(sheared, downTerm.mul(own.down()));
      FloatVector rootDeterminant = variance.mul(conditional).sqrt();
      FloatVector inverse = one.div(norm.sqrt().mul(rootDeterminant));
      FloatVector inverseRootNorm = inverse.mul(rootDeterminant);
      norm.mul(inverse).intoArray(pairs.length, j);
      beside.fma(acrossTerm, below.mul(downTerm)).abs().mul(inverse).intoArray(pairs.along, j);
      beside.fma(up, below.mul(sheared)).mul(inverseRootNorm).intoArray(pairs.off, j);
      inverseRootNorm.mul(own.weight()).intoArray(pairs.peak, j);
    }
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
      FloatVector q9 = FloatVector.broadcast(LANES, Q9);
      FloatVector q8 = FloatVector.broadcast(LANES, Q8);
      FloatVector q7 = FloatVector.broadcast(LANES, Q7);
      FloatVector q6 = FloatVector.broadcast(LANES, Q6);
      FloatVector q5 = FloatVector.broadcast(LANES, Q5);
      FloatVector q4 = FloatVector.broadcast(LANES, Q4);
      FloatVector q3 = FloatVector.broadcast(LANES, Q3);
      FloatVector q2 = FloatVector.broadcast(LANES, Q2);
      FloatVector q1 = FloatVector.broadcast(LANES, Q1);
      FloatVector q0 = FloatVector.broadcast(LANES, Q0);
      FloatVector near =
          x.fma(Q11, Q10)
              .fma(x, q9)
              .fma(x, q8)
              .fma(x, q7)
              .fma(x, q6)
              .fma(x, q5)
              .fma(x, q4)
              .fma(x, q3)
              .fma(x, q2)
              .fma(x, q1)
              .fma(x, q0);
      FloatVector far =
          y.fma(Q11, Q10)
              .fma(y, q9)
              .fma(y, q8)
              .fma(y, q7)
              .fma(y, q6)
              .fma(y, q5)
              .fma(y, q4)
              .fma(y, q3)
              .fma(y, q2)
              .fma(y, q1)
              .fma(y, q0);
      near = near.mul(near);
      near = near.mul(near);
      near = near.mul(near);
      far = far.mul(far);
      far = far.mul(far);
      near.blend(FloatVector.broadcast(LANES, 1f).sub(near), nearEnd.lt(0f))
          .sub(far.mul(far))
          .intoArray(pairs.tails, j);
    }
  }

  private static void accumulate(Pairs pairs, int[] starts, int size, float[] density) {
    for (int j = 0; j < size; j += LANES.length()) {
      int i = starts[j >> StarBlocks.SIZE_BITS] + (j & (StarBlocks.SIZE - 1));
      FloatVector length = FloatVector.fromArray(LANES, pairs.length, j);
      FloatVector off = FloatVector.fromArray(LANES, pairs.off, j);
      FloatVector share = FloatVector.fromArray(LANES, pairs.tails, j);
      FloatVector along = FloatVector.fromArray(LANES, pairs.along, j);
      VectorMask<Float> isShort = length.lt(SHORT);
      FloatVector alongSquared = along.mul(along);
      FloatVector squared = length.mul(length);
      FloatVector fourth =
          alongSquared.sub(6).fma(alongSquared, FloatVector.broadcast(LANES, 3f)).mul(1f / 1920);
      FloatVector second = fourth.fma(squared, alongSquared.sub(1).mul(1f / 24));
      FloatVector series =
          second.fma(squared, FloatVector.broadcast(LANES, 1f)).mul(length.mul(NORMAL_PEAK));
      FloatVector offSquared = off.mul(off);
      FloatVector exponent = offSquared.blend(offSquared.add(alongSquared), isShort);
      FloatVector z = exponent.fma(2 / (REACH * REACH), -1);
      FloatVector gaussian =
          z.fma(E8, E7)
              .fma(z, FloatVector.broadcast(LANES, E6))
              .fma(z, FloatVector.broadcast(LANES, E5))
              .fma(z, FloatVector.broadcast(LANES, E4))
              .fma(z, FloatVector.broadcast(LANES, E3))
              .fma(z, FloatVector.broadcast(LANES, E2))
              .fma(z, FloatVector.broadcast(LANES, E1))
              .fma(z, FloatVector.broadcast(LANES, E0));
      gaussian = gaussian.mul(gaussian);
      gaussian = gaussian.mul(gaussian);
      FloatVector term =
          gaussian
              .mul(gaussian)
              .mul(share.blend(series, isShort))
              .mul(FloatVector.fromArray(LANES, pairs.peak, j));
      FloatVector sum = FloatVector.fromArray(LANES, density, i);
      sum.blend(sum.add(term), exponent.lt(REACH * REACH)).intoArray(density, i);
    }
  }
}
