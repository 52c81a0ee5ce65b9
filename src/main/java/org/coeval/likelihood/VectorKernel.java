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
    final float[] nearTail = new float[length.length];
    final float[] farTail = new float[length.length];
  }

  @Override
  public void add(Visits visits, StarBlocks stars, float scale, float[] density) {
    Pairs pairs = PAIRS.get();
    int size = visits.count * StarBlocks.SIZE;
    measure(visits, stars, scale, size, pairs);
    tail(pairs, -0.5f, size, pairs.nearTail);
    tail(pairs, 0.5f, size, pairs.farTail);
    share(pairs, size);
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

  /** Q at the segment's end that lies {@code side} of its length beyond the midpoint. */
  private static void tail(Pairs pairs, float side, int size, float[] tails) {
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector end =
          FloatVector.fromArray(LANES, pairs.length, j)
              .fma(
                  FloatVector.broadcast(LANES, side), FloatVector.fromArray(LANES, pairs.along, j));
      FloatVector x = end.abs();
      FloatVector z = FloatVector.broadcast(LANES, REACH).blend(x, x.lt(REACH)).fma(2 / REACH, -1);
      FloatVector root =
          z.fma(Q11, Q10)
              .fma(z, FloatVector.broadcast(LANES, Q9))
              .fma(z, FloatVector.broadcast(LANES, Q8))
              .fma(z, FloatVector.broadcast(LANES, Q7))
              .fma(z, FloatVector.broadcast(LANES, Q6))
              .fma(z, FloatVector.broadcast(LANES, Q5))
              .fma(z, FloatVector.broadcast(LANES, Q4))
              .fma(z, FloatVector.broadcast(LANES, Q3))
              .fma(z, FloatVector.broadcast(LANES, Q2))
              .fma(z, FloatVector.broadcast(LANES, Q1))
              .fma(z, FloatVector.broadcast(LANES, Q0));
      FloatVector square = root.mul(root);
      FloatVector fourth = square.mul(square);
      FloatVector tail = fourth.mul(fourth);
      tail.blend(FloatVector.broadcast(LANES, 1).sub(tail), end.lt(0f)).intoArray(tails, j);
    }
  }

  /** Leaves the share of the segment in {@code nearTail} and the exponent in {@code off}. */
  private static void share(Pairs pairs, int size) {
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector length = FloatVector.fromArray(LANES, pairs.length, j);
      FloatVector along = FloatVector.fromArray(LANES, pairs.along, j);
      FloatVector off = FloatVector.fromArray(LANES, pairs.off, j);
      VectorMask<Float> isShort = length.lt(SHORT);
      FloatVector alongSquared = along.mul(along);
      FloatVector squared = length.mul(length);
      FloatVector fourth =
          alongSquared.sub(6).fma(alongSquared, FloatVector.broadcast(LANES, 3)).mul(1f / 1920);
      FloatVector second = fourth.fma(squared, alongSquared.sub(1).mul(1f / 24));
      FloatVector series =
          second.fma(squared, FloatVector.broadcast(LANES, 1)).mul(length.mul(NORMAL_PEAK));
      FloatVector.fromArray(LANES, pairs.nearTail, j)
          .sub(FloatVector.fromArray(LANES, pairs.farTail, j))
          .blend(series, isShort)
          .intoArray(pairs.nearTail, j);
      FloatVector offSquared = off.mul(off);
      offSquared.blend(offSquared.add(alongSquared), isShort).intoArray(pairs.off, j);
    }
  }

  private static void accumulate(Pairs pairs, int[] starts, int size, float[] density) {
    for (int j = 0; j < size; j += LANES.length()) {
      int i = starts[j >> StarBlocks.SIZE_BITS] + (j & (StarBlocks.SIZE - 1));
      FloatVector exponent = FloatVector.fromArray(LANES, pairs.off, j);
      FloatVector z = exponent.fma(2 / (REACH * REACH), -1);
      FloatVector root =
          z.fma(E8, E7)
              .fma(z, FloatVector.broadcast(LANES, E6))
              .fma(z, FloatVector.broadcast(LANES, E5))
              .fma(z, FloatVector.broadcast(LANES, E4))
              .fma(z, FloatVector.broadcast(LANES, E3))
              .fma(z, FloatVector.broadcast(LANES, E2))
              .fma(z, FloatVector.broadcast(LANES, E1))
              .fma(z, FloatVector.broadcast(LANES, E0));
      FloatVector square = root.mul(root);
      FloatVector fourth = square.mul(square);
      FloatVector term =
          fourth
              .mul(fourth)
              .mul(FloatVector.fromArray(LANES, pairs.nearTail, j))
              .mul(FloatVector.fromArray(LANES, pairs.peak, j));
      FloatVector.fromArray(LANES, density, i)
          .add(FloatVector.broadcast(LANES, 0).blend(term, exponent.lt(REACH * REACH)))
          .intoArray(density, i);
    }
  }
}
