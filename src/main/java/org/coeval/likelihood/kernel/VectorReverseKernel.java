package org.coeval.likelihood.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarReverseKernel}, operation for operation, on whole vectors of stars. It is cut into
 * passes over small arrays for the reasons that {@link VectorKernel} gives.
 */
final class VectorReverseKernel implements ReverseKernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() <= StarBlocks.SIZE
          ? FloatVector.SPECIES_PREFERRED
          : FloatVector.SPECIES_512;

  private static final int TWICE_REACH_BITS = Float.floatToRawIntBits(2 * Kernel.REACH);
  private static final ThreadLocal<Pairs> PAIRS = ThreadLocal.withInitial(Pairs::new);

  /** What the passes hand on, for each pair of a star and a segment. */
  private static final class Pairs {
    final float[] length = new float[Batches.SIZE * LANES.length()];
    final float[] alongDown = new float[length.length];
    final float[] alongAcross = new float[length.length];
    final float[] inverseRootNorm = new float[length.length];
    final float[] along = new float[length.length];
    final float[] off = new float[length.length];

    /** These hold the argument of a function, and then its value. */
    final float[] atOff = new float[length.length];

    final float[] atLow = new float[length.length];
    final float[] atHigh = new float[length.length];
    final float[] nearTail = new float[length.length];
    final float[] farTail = new float[length.length];

    final float[] ofOne = new float[length.length];
    final float[] ofX = new float[length.length];
    final float[] ofSquare = new float[length.length];
    final float[] ofT = new float[length.length];
    final float[] ofTx = new float[length.length];
  }

  @Override
  public void add(
      ScaledSegment[] scaledSegments,
      int[] chosen,
      int count,
      StarBlocks stars,
      int slot,
      float[] weights,
      float[] sums) {
    Pairs pairs = PAIRS.get();
    int size = count * LANES.length();
    for (int lane = 0; lane < StarBlocks.SIZE; lane += LANES.length()) {
      axes(scaledSegments, chosen, count, stars, slot + lane, pairs);
      place(scaledSegments, chosen, count, stars, slot + lane, pairs);
      gaussians(pairs.atOff, size);
      gaussians(pairs.atLow, size);
      gaussians(pairs.atHigh, size);
      tails(pairs.nearTail, size);
      tails(pairs.farTail, size);
      closedForms(pairs, size);
      series(pairs, size);
      weigh(pairs, size, weights, slot + lane);
      addPlaces(scaledSegments, chosen, count, pairs, sums, lane);
      addSpreads(scaledSegments, chosen, count, pairs, sums, lane);
    }
  }

  private static void axes(
      ScaledSegment[] scaledSegments,
      int[] chosen,
      int count,
      StarBlocks stars,
      int i,
      Pairs pairs) {
    FloatVector variance = FloatVector.fromArray(LANES, stars.variance, i);
    FloatVector conditional = FloatVector.fromArray(LANES, stars.conditional, i);
    FloatVector lean = FloatVector.fromArray(LANES, stars.slope, i).neg();
    for (int visit = 0; visit < count; visit++) {
      int j = visit * LANES.length();
      ScaledSegment own = scaledSegments[chosen[visit]];
      FloatVector ownVariance = FloatVector.broadcast(LANES, own.variance);
      FloatVector down = FloatVector.broadcast(LANES, own.down);
      FloatVector slopeGap = lean.add(own.slope);
      FloatVector determinant =
          variance.fma(
              slopeGap
                  .mul(slopeGap)
                  .fma(ownVariance, FloatVector.broadcast(LANES, own.conditional)),
              variance
                  .add(ownVariance)
                  .fma(conditional, FloatVector.broadcast(LANES, own.determinant)));
      FloatVector sheared = lean.fma(down, FloatVector.broadcast(LANES, own.across));
      FloatVector downTerm = conditional.mul(down);
      FloatVector acrossTerm = variance.mul(sheared);
      FloatVector norm =
          acrossTerm.fma(sheared, downTerm.fma(down, FloatVector.broadcast(LANES, own.norm)));
      FloatVector rootDeterminant = determinant.sqrt();
      FloatVector inverse =
          FloatVector.broadcast(LANES, own.shrink).div(norm.sqrt().mul(rootDeterminant));
      inverse.mul(rootDeterminant).intoArray(pairs.inverseRootNorm, j);
      norm.mul(inverse).intoArray(pairs.length, j);
      lean.fma(acrossTerm, downTerm.add(own.pullDown)).mul(inverse).intoArray(pairs.alongDown, j);
      acrossTerm.add(own.pullAcross).mul(inverse).intoArray(pairs.alongAcross, j);
    }
  }

  /** A short segment's Gaussian is taken at its middle, in place of that at its low end. */
  private static void place(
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
    for (int visit = 0; visit < count; visit++) {
      int j = visit * LANES.length();
      ScaledSegment own = scaledSegments[chosen[visit]];
      FloatVector below = magnitude.sub(own.magnitude).add(magnitudeRest.sub(own.magnitudeRest));
      FloatVector redder = colour.sub(own.colour).add(colourRest.sub(own.colourRest));
      FloatVector inverseRootNorm = FloatVector.fromArray(LANES, pairs.inverseRootNorm, j);
      FloatVector length = FloatVector.fromArray(LANES, pairs.length, j);
      FloatVector off =
          below.fma(inverseRootNorm.mul(-own.across), redder.mul(inverseRootNorm.mul(own.down)));
      FloatVector along =
          below.fma(
              FloatVector.fromArray(LANES, pairs.alongDown, j),
              redder.mul(FloatVector.fromArray(LANES, pairs.alongAcross, j)));
      FloatVector twice = along.abs().mul(2);
      off.intoArray(pairs.off, j);
      off.intoArray(pairs.atOff, j);
      along.intoArray(pairs.along, j);
      length
          .fma(FloatVector.broadcast(LANES, -0.5f), along)
          .blend(along, length.lt(SHORT))
          .intoArray(pairs.atLow, j);
      length.fma(FloatVector.broadcast(LANES, 0.5f), along).intoArray(pairs.atHigh, j);
      twice.sub(length).abs().intoArray(pairs.nearTail, j);
      twice.add(length).intoArray(pairs.farTail, j);
    }
  }

  private static void gaussians(float[] values, int size) {
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector x = FloatVector.fromArray(LANES, values, j);
      FloatVector squared = x.mul(x);
      FloatVector z = squared.sub(Kernel.REACH_SQUARED / 2);
      FloatVector root =
          z.fma(Kernel.E8, Kernel.E7)
              .fma(z, FloatVector.broadcast(LANES, Kernel.E6))
              .fma(z, FloatVector.broadcast(LANES, Kernel.E5))
              .fma(z, FloatVector.broadcast(LANES, Kernel.E4))
              .fma(z, FloatVector.broadcast(LANES, Kernel.E3))
              .fma(z, FloatVector.broadcast(LANES, Kernel.E2))
              .fma(z, FloatVector.broadcast(LANES, Kernel.E1))
              .fma(z, FloatVector.broadcast(LANES, Kernel.E0));
      FloatVector square = root.mul(root);
      FloatVector fourth = square.mul(square);
      FloatVector.zero(LANES)
          .blend(fourth.mul(fourth), squared.lt(Kernel.REACH_SQUARED))
          .intoArray(values, j);
    }
  }

  private static void tails(float[] values, int size) {
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector z =
          FloatVector.fromArray(LANES, values, j)
              .reinterpretAsInts()
              .min(TWICE_REACH_BITS)
              .reinterpretAsFloats()
              .sub(Kernel.REACH);
      FloatVector z2 = z.mul(z);
      FloatVector root =
          z.fma(Kernel.Q11, Kernel.Q10)
              .fma(z2, z.fma(Kernel.Q9, Kernel.Q8))
              .fma(z2, z.fma(Kernel.Q7, Kernel.Q6))
              .fma(z2, z.fma(Kernel.Q5, Kernel.Q4))
              .fma(z2, z.fma(Kernel.Q3, Kernel.Q2))
              .fma(z2, z.fma(Kernel.Q1, Kernel.Q0));
      FloatVector square = root.mul(root);
      FloatVector fourth = square.mul(square);
      fourth.mul(fourth).intoArray(values, j);
    }
  }

  private static void closedForms(Pairs pairs, int size) {
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector length = FloatVector.fromArray(LANES, pairs.length, j);
      FloatVector along = FloatVector.fromArray(LANES, pairs.along, j);
      FloatVector atLow = FloatVector.fromArray(LANES, pairs.atLow, j).mul(Kernel.NORMAL_PEAK);
      FloatVector atHigh = FloatVector.fromArray(LANES, pairs.atHigh, j).mul(Kernel.NORMAL_PEAK);
      FloatVector near = FloatVector.fromArray(LANES, pairs.nearTail, j);
      FloatVector one = FloatVector.broadcast(LANES, 1f);
      FloatVector ofOne =
          near.blend(one.sub(near), along.abs().mul(2).lt(length))
              .sub(FloatVector.fromArray(LANES, pairs.farTail, j));
      FloatVector ofX = atLow.sub(atHigh);
      FloatVector ofSquare =
          length
              .fma(FloatVector.broadcast(LANES, -0.5f), along)
              .fma(atLow, length.fma(FloatVector.broadcast(LANES, 0.5f), along).mul(atHigh).neg());
      FloatVector inverse = one.div(length);
      ofOne.intoArray(pairs.ofOne, j);
      ofX.intoArray(pairs.ofX, j);
      ofSquare.intoArray(pairs.ofSquare, j);
      along.fma(ofOne, ofX.neg()).mul(inverse).intoArray(pairs.ofT, j);
      along.fma(ofX, ofSquare.add(ofOne).neg()).mul(inverse).intoArray(pairs.ofTx, j);
    }
  }

  private static void series(Pairs pairs, int size) {
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector length = FloatVector.fromArray(LANES, pairs.length, j);
      VectorMask<Float> isShort = length.lt(SHORT);
      FloatVector along = FloatVector.fromArray(LANES, pairs.along, j);
      FloatVector scale =
          FloatVector.fromArray(LANES, pairs.atLow, j).mul(length.mul(Kernel.NORMAL_PEAK));
      FloatVector second = along.fma(along, FloatVector.broadcast(LANES, -1f));
      FloatVector third = second.sub(2).mul(along);
      FloatVector fourth = third.fma(along, second.mul(-3));
      FloatVector even = length.mul(length).mul(1f / 24);
      FloatVector finer = even.mul(0.6f);
      FloatVector odd = scale.mul(length.mul(1f / 12));
      FloatVector.fromArray(LANES, pairs.ofOne, j)
          .blend(second.fma(even, FloatVector.broadcast(LANES, 1f)).mul(scale), isShort)
          .intoArray(pairs.ofOne, j);
      FloatVector.fromArray(LANES, pairs.ofX, j)
          .blend(third.fma(even, along).mul(scale), isShort)
          .intoArray(pairs.ofX, j);
      FloatVector.fromArray(LANES, pairs.ofSquare, j)
          .blend(fourth.fma(even, second).mul(scale), isShort)
          .intoArray(pairs.ofSquare, j);
      FloatVector.fromArray(LANES, pairs.ofT, j)
          .blend(third.fma(finer, along).mul(odd), isShort)
          .intoArray(pairs.ofT, j);
      FloatVector.fromArray(LANES, pairs.ofTx, j)
          .blend(fourth.fma(finer, second).mul(odd), isShort)
          .intoArray(pairs.ofTx, j);
    }
  }

  /** Turns the Gaussian across the segment into K, times the star's weight. */
  private static void weigh(Pairs pairs, int size, float[] weights, int i) {
    FloatVector weight = FloatVector.fromArray(LANES, weights, i).mul(Kernel.NORMAL_PEAK);
    for (int j = 0; j < size; j += LANES.length()) {
      FloatVector.fromArray(LANES, pairs.atOff, j)
          .mul(FloatVector.fromArray(LANES, pairs.inverseRootNorm, j).mul(weight))
          .intoArray(pairs.atOff, j);
    }
  }

  private static void addPlaces(
      ScaledSegment[] scaledSegments,
      int[] chosen,
      int count,
      Pairs pairs,
      float[] sums,
      int lane) {
    for (int visit = 0; visit < count; visit++) {
      int j = visit * LANES.length();
      ScaledSegment own = scaledSegments[chosen[visit]];
      FloatVector peak = FloatVector.fromArray(LANES, pairs.atOff, j);
      FloatVector off = FloatVector.fromArray(LANES, pairs.off, j);
      FloatVector alongDown = FloatVector.fromArray(LANES, pairs.alongDown, j);
      FloatVector alongAcross = FloatVector.fromArray(LANES, pairs.alongAcross, j);
      FloatVector inverseRootNorm = FloatVector.fromArray(LANES, pairs.inverseRootNorm, j);
      FloatVector offDown = inverseRootNorm.mul(-own.across);
      FloatVector offAcross = inverseRootNorm.mul(own.down);
      FloatVector density = FloatVector.fromArray(LANES, pairs.ofOne, j).mul(peak);
      FloatVector pull = FloatVector.fromArray(LANES, pairs.ofX, j).mul(peak);
      FloatVector turn = FloatVector.fromArray(LANES, pairs.ofT, j).mul(peak).mul(off);
      FloatVector observed = FloatVector.fromArray(LANES, pairs.ofTx, j).mul(peak);
      FloatVector side = density.mul(off);
      int at = chosen[visit] * SegmentSlopes.STRIDE + lane;
      FloatVector.fromArray(LANES, sums, at).add(density).intoArray(sums, at);
      at += StarBlocks.SIZE;
      FloatVector.fromArray(LANES, sums, at)
          .add(pull.fma(alongDown, side.mul(offDown)))
          .intoArray(sums, at);
      at += StarBlocks.SIZE;
      FloatVector.fromArray(LANES, sums, at)
          .add(pull.fma(alongAcross, side.mul(offAcross)))
          .intoArray(sums, at);
      at += StarBlocks.SIZE;
      FloatVector.fromArray(LANES, sums, at)
          .add(observed.fma(alongDown, turn.mul(offDown)))
          .intoArray(sums, at);
      at += StarBlocks.SIZE;
      FloatVector.fromArray(LANES, sums, at)
          .add(observed.fma(alongAcross, turn.mul(offAcross)))
          .intoArray(sums, at);
    }
  }

  private static void addSpreads(
      ScaledSegment[] scaledSegments,
      int[] chosen,
      int count,
      Pairs pairs,
      float[] sums,
      int lane) {
    for (int visit = 0; visit < count; visit++) {
      int j = visit * LANES.length();
      ScaledSegment own = scaledSegments[chosen[visit]];
      FloatVector peak = FloatVector.fromArray(LANES, pairs.atOff, j);
      FloatVector off = FloatVector.fromArray(LANES, pairs.off, j);
      FloatVector alongDown = FloatVector.fromArray(LANES, pairs.alongDown, j);
      FloatVector alongAcross = FloatVector.fromArray(LANES, pairs.alongAcross, j);
      FloatVector inverseRootNorm = FloatVector.fromArray(LANES, pairs.inverseRootNorm, j);
      FloatVector offDown = inverseRootNorm.mul(-own.across);
      FloatVector offAcross = inverseRootNorm.mul(own.down);
      FloatVector density = FloatVector.fromArray(LANES, pairs.ofOne, j).mul(peak);
      FloatVector shear = FloatVector.fromArray(LANES, pairs.ofX, j).mul(peak).mul(off);
      FloatVector bend = FloatVector.fromArray(LANES, pairs.ofSquare, j).mul(peak);
      FloatVector width = density.mul(off).fma(off, density.neg());
      FloatVector first = bend.fma(alongDown, shear.mul(offDown));
      FloatVector second = shear.fma(alongDown, width.mul(offDown));
      FloatVector third = bend.fma(alongAcross, shear.mul(offAcross));
      FloatVector fourth = shear.fma(alongAcross, width.mul(offAcross));
      int at =
          chosen[visit] * SegmentSlopes.STRIDE
              + SegmentSlopes.MAGNITUDE_VARIANCE * StarBlocks.SIZE
              + lane;
      FloatVector.fromArray(LANES, sums, at)
          .add(first.fma(alongDown, second.mul(offDown)).mul(0.5f))
          .intoArray(sums, at);
      at += StarBlocks.SIZE;
      FloatVector.fromArray(LANES, sums, at)
          .add(third.fma(alongAcross, fourth.mul(offAcross)).mul(0.5f))
          .intoArray(sums, at);
      at += StarBlocks.SIZE;
      FloatVector.fromArray(LANES, sums, at)
          .add(first.fma(alongAcross, second.mul(offAcross)))
          .intoArray(sums, at);
    }
  }
}
