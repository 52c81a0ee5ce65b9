package org.coeval.likelihood.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Star;

/**
 * Stars laid out for the kernels: in blocks of neighbours in the diagram that have errors of like
 * size, so that a block need meet only the few segments within its reach. Immutable.
 *
 * <p>A position is split over two floats, since one would round 0.001 mag errors by parts in a
 * thousand. A covariance is kept as variance, slope and conditional variance, which do not cancel
 * however strongly the axes are correlated.
 */
public final class StarBlocks {
  /** Stars in a block: the widest vector. Fixed, so that every machine prunes alike. */
  static final int SIZE = 16;

  /** Errors within this factor of each other, or of the median, may share a block. */
  private static final double GROUP_FACTOR = 1.5;

  /** Stars within this many magnitudes are sorted by colour instead. */
  private static final double STRIP_HEIGHT = 0.03;

  final float[] magnitude;
  final float[] magnitudeRest;
  final float[] colour;
  final float[] colourRest;
  final float[] variance;
  final float[] slope;
  final float[] conditional;

  /** Where each star, in the given order, went in the arrays above. */
  final int[] slots;

  /** One for each block. */
  final Box[] boxes;

  private final List<Star> stars;

  public StarBlocks(List<Star> stars) {
    this(stars, 0);
  }

  /**
   * Errors up to {@code alike} mag count as the same, as where the model's own scatter is as large.
   */
  public StarBlocks(List<Star> stars, double alike) {
    this.stars = stars;
    Collection<List<Integer>> members = groupByErrors(Math.max(1e-3, alike));
    int blocks = members.stream().mapToInt(group -> blocksFor(group.size())).sum();
    magnitude = new float[blocks * SIZE];
    magnitudeRest = new float[blocks * SIZE];
    colour = new float[blocks * SIZE];
    colourRest = new float[blocks * SIZE];
    variance = new float[blocks * SIZE];
    slope = new float[blocks * SIZE];
    conditional = new float[blocks * SIZE];
    slots = new int[stars.size()];
    boxes = new Box[blocks];
    int first = 0;
    for (List<Integer> group : members) {
      layOut(group, first);
      first += blocksFor(group.size());
    }
  }

  /** The length of what the kernels return. */
  public int slotCount() {
    return magnitude.length;
  }

  /** Where a star, by its place in the given order, is in what the kernels return. */
  public int slot(int star) {
    return slots[star];
  }

  private Collection<List<Integer>> groupByErrors(double alike) {
    double[] sizes =
        stars.stream()
            .mapToDouble(
                star ->
                    Math.sqrt(star.errors().magnitudeVariance() + star.errors().colourVariance()))
            .toArray();
    double median = Math.max(alike, StatUtils.percentile(sizes, 50));
    return IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingDouble(star -> stars.get(star).magnitude()))
        .collect(
            Collectors.groupingBy(
                star -> (int) FastMath.log(GROUP_FACTOR, Math.max(1, sizes[star] / median)),
                TreeMap::new,
                Collectors.toCollection(() -> (List<Integer>) new ArrayList<Integer>())))
        .values();
  }

  private void layOut(List<Integer> members, int first) {
    int start = 0;
    while (start < members.size()) {
      double bright = stars.get(members.get(start)).magnitude();
      int end = Math.min(members.size(), start + SIZE);
      while (end + SIZE <= members.size()
          && stars.get(members.get(end + SIZE - 1)).magnitude() < bright + STRIP_HEIGHT) {
        end += SIZE;
      }
      members.subList(start, end).sort(Comparator.comparingDouble(i -> stars.get(i).colour()));
      start = end;
    }
    for (int block = 0; block < blocksFor(members.size()); block++) {
      fill(
          first + block,
          members.subList(block * SIZE, Math.min(members.size(), (block + 1) * SIZE)));
    }
  }

  /** A block's spare lanes repeat its last star, and are never read back. */
  private void fill(int block, List<Integer> members) {
    for (int lane = 0; lane < SIZE; lane++) {
      int index = members.get(Math.min(lane, members.size() - 1));
      Star star = stars.get(index);
      int slot = block * SIZE + lane;
      slots[index] = slot;
      magnitude[slot] = (float) star.magnitude();
      magnitudeRest[slot] = (float) (star.magnitude() - magnitude[slot]);
      colour[slot] = (float) star.colour();
      colourRest[slot] = (float) (star.colour() - colour[slot]);
      variance[slot] = (float) star.errors().magnitudeVariance();
      slope[slot] = (float) star.errors().slope();
      conditional[slot] = (float) star.errors().conditionalColourVariance();
    }
    boxes[block] = Box.around(members.stream().map(stars::get).toList());
  }

  private static int blocksFor(int stars) {
    return (stars + SIZE - 1) / SIZE;
  }
}
