package org.coeval.likelihood.kernel;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel}, operation for operation, on whole vectors of stars.
 *
 * <p>The work is cut into passes over small arrays. In one loop it would outgrow what the JIT
 * compiler inlines, and every vector that crossed a call would be boxed. Nor is a method ever
 * called on a vector that a loop carries: Java 17 may not know its class, and then falls back on
 * plain Java.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() <= StarBlocks.SIZE
          ? FloatVector.SPECIES_PREFERRED
          : FloatVector.SPECIES_512;

  private static final VectorSpecies<Integer> INTS = LANES.withLanes(int.class);
  private static final int[] BITS = IntStream.range(0, Boxes.ROW).map(bit -> 1 << bit).toArray();

  /**
   * Floats that are not negative are in the order of their bits, and an int's minimum is quicker.
   */
  private static final int TWICE_REACH_BITS = Float.floatToRawIntBits(2 * REACH);

  private static final int SHORT_BITS = Float.floatToRawIntBits(SHORT);

  private static final ThreadLocal<Pairs> PAIRS = ThreadLocal.withInitial(Pairs::new);

  /** What the passes hand on, for each pair of a star and a segment. */
  private static final class Pairs {
    final float[] length = new float[Batches.SIZE * LANES.length()];
    final float[] twiceAlong = new float[length.length];
    final float[] exponent = new float[length.length];
    final float[] peak = new float[length.length];
  }

  @Override
  public int near(Box block, float scale, Boxes boxes, int first) {
    int bits = 0;
    for (int lane = 0; lane < Boxes.ROW; lane += LANES.length()) {
      int i = first + lane;
      FloatVector gap =
          FloatVector.fromArray(LANES, boxes.magnitude, i)
              .sub(block.magnitude())
              .abs()
              .sub(FloatVector.fromArray(LANES, boxes.halfHeight, i).add(block.halfHeight()));
      FloatVector colourGap =
          FloatVector.fromArray(LANES, boxes.colour, i)
              .sub(block.colour())
              .abs()
              .sub(FloatVector.fromArray(LANES, boxes.halfWidth, i).add(block.halfWidth()));
      FloatVector excess =
          gap.mul(gap.abs())
              .sub(FloatVector.fromArray(LANES, boxes.down, i).add(scale * block.down()));
      FloatVector colourExcess =
          colourGap
              .mul(colourGap.abs())
              .sub(FloatVector.fromArray(LANES, boxes.across, i).add(scale * block.across()));
      // From the sign bits, since Java 17 does not compile a mask's toLong.
      bits |=
          excess
              .reinterpretAsInts()
              .and(colourExcess.reinterpretAsInts())
              .lanewise(VectorOperators.ASHR, 31)
              .and(IntVector.fromArray(INTS, BITS, lane))
              .reduceLanes(VectorOperators.OR);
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
    Pairs pairs = PAIRS.get();
    int size = count * LANES.length();
    for (int i = slot; i < slot + StarBlocks.SIZE; i += LANES.length()) {
      if (measure(scaledSegments, chosen, count, stars, i, pairs)) {
        series(pairs, size);
      }
      accumulate(pairs, size, density, i);
    }
  }

  /** Returns whether any segment is short for any star. */
  private static boolean measure(
      ScaledSegment[] scaledSegments,
      int[] chosen,
      int count,
      StarBlocks stars,
      int i,
      Pairs pairs) {
    FloatVector magnitude = FloatVector.fromArray(LANES, stars.magnitude, i);
    FloatVector magnitudeRest = FloatVector.fromArray(LANES, stars.magnitudeRest, i);
    FloatVector colour = FloatVector.fromArray(LANES, stars.colour, i);
    FloatVector colourRest = FloatVector.fromArray(LANES, stars.colourRest, i);
    FloatVector variance = FloatVector.fromArray(LANES, stars.variance, i);
    FloatVector conditional = FloatVector.fromArray(LANES, stars.conditional, i);
    FloatVector slope = FloatVector.fromArray(LANES, stars.slope, i);
    FloatVector lean = slope.neg();
    IntVector shortest = IntVector.broadcast(INTS, SHORT_BITS);
    for (int visit = 0; visit < count; visit++) {
      int j = visit * LANES.length();
      ScaledSegment own = scaledSegments[chosen[visit]];
      FloatVector ownVariance = FloatVector.broadcast(LANES, own.variance);
      FloatVector down = FloatVector.broadcast(LANES, own.down);
      FloatVector slopeGap = slope.sub(own.slope);
      FloatVector determinant =
          variance.fma(
              slopeGap
                  .mul(slopeGap)
                  .fma(ownVariance, FloatVector.broadcast(LANES, own.conditional)),
              variance
                  .add(ownVariance)
                  .fma(conditional, FloatVector.broadcast(LANES, own.determinant)));

      FloatVector above =
          FloatVector.broadcast(LANES, own.magnitude)
              .sub(magnitude)
              .add(FloatVector.broadcast(LANES, own.magnitudeRest).sub(magnitudeRest));
      FloatVector bluer =
          FloatVector.broadcast(LANES, own.colour)
              .sub(colour)
              .add(FloatVector.broadcast(LANES, own.colourRest).sub(colourRest));
      FloatVector sheared = lean.fma(down, FloatVector.broadcast(LANES, own.across));
      FloatVector beside = lean.fma(above, bluer);
      FloatVector downTerm = conditional.mul(down);
      FloatVector acrossTerm = variance.mul(sheared);
      FloatVector norm =
          acrossTerm.fma(sheared, downTerm.fma(down, FloatVector.broadcast(LANES, own.norm)));
      FloatVector dot =
          beside.fma(acrossTerm, above.fma(downTerm.add(own.pullDown), bluer.mul(own.pullAcross)));

      FloatVector rootDeterminant = determinant.sqrt();
      FloatVector inverse =
          FloatVector.broadcast(LANES, own.shrink).div(norm.sqrt().mul(rootDeterminant));
      FloatVector inverseRootNorm = inverse.mul(rootDeterminant);
      FloatVector length = norm.mul(inverse);
      FloatVector off = beside.fma(down.neg(), above.mul(sheared)).mul(inverseRootNorm);
      length.intoArray(pairs.length, j);
      dot.add(dot).abs().mul(inverse).intoArray(pairs.twiceAlong, j);
      off.mul(off).intoArray(pairs.exponent, j);
      inverseRootNorm.mul(own.weight).intoArray(pairs.peak, j);
      shortest = length.reinterpretAsInts().min(shortest);
    }
    return IntVector.broadcast(INTS, SHORT_BITS).compare(VectorOperators.GT, shortest).anyTrue();
  }

  /** Moves a short segment's series into its peak, and makes it so long that its tails give one. */
  private static void series(Pairs pairs, int size) {
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector length = FloatVector.fromArray(LANES, pairs.length, j);
      FloatVector twiceAlong = FloatVector.fromArray(LANES, pairs.twiceAlong, j);
      FloatVector exponent = FloatVector.fromArray(LANES, pairs.exponent, j);
      FloatVector peak = FloatVector.fromArray(LANES, pairs.peak, j);
      VectorMask<Float> isShort = length.lt(SHORT);
      FloatVector alongSquared = twiceAlong.mul(twiceAlong).mul(0.25f);
      FloatVector squared = length.mul(length);
      FloatVector fourth =
          alongSquared.sub(6).fma(alongSquared, FloatVector.broadcast(LANES, 3f)).mul(1f / 1920);
      FloatVector second = fourth.fma(squared, alongSquared.sub(1).mul(1f / 24));
      FloatVector series =
          second.fma(squared, FloatVector.broadcast(LANES, 1f)).mul(length.mul(NORMAL_PEAK));
      peak.blend(series.mul(peak), isShort).intoArray(pairs.peak, j);
      exponent.blend(exponent.add(alongSquared), isShort).intoArray(pairs.exponent, j);
      length.blend(Float.MAX_VALUE, isShort).intoArray(pairs.length, j);
    }
  }

  /** The difference of Q between each segment's two ends, times the Gaussian across it. */
  private static void accumulate(Pairs pairs, int size, float[] density, int i) {
    FloatVector sum = FloatVector.fromArray(LANES, density, i);
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector length = FloatVector.fromArray(LANES, pairs.length, j);
      FloatVector twiceAlong = FloatVector.fromArray(LANES, pairs.twiceAlong, j);
      FloatVector exponent = FloatVector.fromArray(LANES, pairs.exponent, j);
      FloatVector nearEnd = twiceAlong.sub(length);
      FloatVector farEnd = twiceAlong.add(length);
      FloatVector x =
          nearEnd.abs().reinterpretAsInts().min(TWICE_REACH_BITS).reinterpretAsFloats().sub(REACH);
      FloatVector y =
          farEnd.reinterpretAsInts().min(TWICE_REACH_BITS).reinterpretAsFloats().sub(REACH);
      FloatVector x2 = x.mul(x);
      FloatVector near =
          x.fma(Q11, Q10)
              .fma(x2, x.fma(Q9, Q8))
              .fma(x2, x.fma(Q7, Q6))
              .fma(x2, x.fma(Q5, Q4))
              .fma(x2, x.fma(Q3, Q2))
              .fma(x2, x.fma(Q1, Q0));
      FloatVector y2 = y.mul(y);
      FloatVector far =
          y.fma(Q11, Q10)
              .fma(y2, y.fma(Q9, Q8))
              .fma(y2, y.fma(Q7, Q6))
              .fma(y2, y.fma(Q5, Q4))
              .fma(y2, y.fma(Q3, Q2))
              .fma(y2, y.fma(Q1, Q0));
      near = near.mul(near);
      near = near.mul(near);
      near = near.mul(near);
      far = far.mul(far);
      far = far.mul(far);
      FloatVector share =
          near.blend(FloatVector.broadcast(LANES, 1f).sub(near), nearEnd.lt(0f)).sub(far.mul(far));
      FloatVector z = exponent.sub(REACH_SQUARED / 2);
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
          gaussian.mul(gaussian).mul(share.mul(FloatVector.fromArray(LANES, pairs.peak, j)));
      sum = FloatVector.zero(LANES).blend(term, exponent.lt(REACH_SQUARED)).add(sum);
    }
    FloatVector.zero(LANES).add(sum).intoArray(density, i);
  }
}
