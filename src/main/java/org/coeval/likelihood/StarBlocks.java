package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Star;

/**
 * Stars laid out for the kernels: in blocks of neighbours in the diagram that have errors of like
 * size, so that a segment need visit only the few blocks within its reach. Immutable.
 *
 * <p>A position is split over two floats, since one would round 0.001 mag errors by parts in a
 * thousand. A covariance is kept as variance, slope and conditional variance, which do not cancel
 * however strongly the axes are correlated.
 */
final class StarBlocks {
  /** Stars in a block: the widest vector. Fixed, so that every machine prunes alike. */
  static final int SIZE = 16;

  static final int SIZE_BITS = Integer.numberOfTrailingZeros(SIZE);

  /** Errors within this factor of each other, or of the median, may share a block. */
  private static final double GROUP_FACTOR = 2.5;

  /** A group meets every segment before the next group does, so this many stay in the cache. */
  private static final int LARGEST_GROUP = 256 * SIZE;

  /** Stars within this many magnitudes are sorted by colour instead. */
  private static final double STRIP_HEIGHT = 0.05;

  final float[] magnitude;
  final float[] magnitudeRest;
  final float[] colour;
  final float[] colourRest;
  final float[] variance;
  final float[] slope;
  final float[] conditional;

  /** Where each star, in the given order, went in the arrays above. */
  final int[] slots;

  private final List<Star> stars;
  private final Box[] boxes;
  private final Group[] groups;

  /** What a block's stars span, with their largest variances. */
  private record Box(
      double magnitude,
      double halfHeight,
      double colour,
      double halfWidth,
      double down,
      double across) {}

  /** Blocks of like errors. Their strips' ends never decrease, so they can be searched. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  private record Group(int first, double[] stripBright, double[] stripFaint, double variance) {}

  StarBlocks(List<Star> stars) {
    this.stars = stars;
    List<List<Integer>> members = groupByErrors().stream().flatMap(StarBlocks::cutToSize).toList();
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
    groups = new Group[members.size()];
    int first = 0;
    int index = 0;
    for (List<Integer> group : members) {
      groups[index++] = layOut(group, first);
      first += blocksFor(group.size());
    }
  }

  int blockCount() {
    return boxes.length;
  }

  /** One for each group of blocks. {@code scale} multiplies the stars' variances. */
  List<Finder> finders(double scale) {
    List<Finder> finders = new ArrayList<>(groups.length);
    for (Group group : groups) {
      finders.add(new Finder(group, scale));
    }
    return finders;
  }

  /**
   * Finds a group's blocks near each segment of a track. It goes on from the last, as tracks move
   * slowly.
   */
  final class Finder {
    private static final double LIMIT = Kernel.REACH * Kernel.REACH;

    private final Group group;
    private final double starLimit;
    private int cursor;

    private Finder(Group group, double scale) {
      this.group = group;
      starLimit = LIMIT * scale;
    }

    /**
     * Lists the blocks that may hold a star within {@link Kernel#REACH} of a segment.
     *
     * @return how many entries of {@code found} were filled, each with a block's first slot
     */
    int near(Segment segment, int[] found) {
      double middle = segment.magnitude();
      double colour = segment.colour();
      double halfHeight = Math.abs(segment.down()) / 2;
      double halfWidth = Math.abs(segment.across()) / 2;
      double down = LIMIT * segment.spread().magnitude();
      double across = LIMIT * segment.spread().colour();
      int count = 0;

      double reach = halfHeight + Math.sqrt(starLimit * group.variance + down);
      double[] stripBright = group.stripBright;
      cursor = firstNotBelow(group.stripFaint, middle - reach, cursor);
      for (int block = cursor;
          block < stripBright.length && stripBright[block] <= middle + reach;
          block++) {
        Box box = boxes[group.first + block];
        found[count] = (group.first + block) * SIZE;
        // Boxes are kept as centres and half sizes, which makes each test one comparison.
        double gap = Math.abs(box.magnitude - middle) - box.halfHeight - halfHeight;
        double colourGap = Math.abs(box.colour - colour) - box.halfWidth - halfWidth;
        double room = starLimit * box.down + down - gap * Math.abs(gap);
        double colourRoom = starLimit * box.across + across - colourGap * Math.abs(colourGap);
        // By the sign bits, since a branch here would be mispredicted.
        count +=
            (int)
                (~(Double.doubleToRawLongBits(room) | Double.doubleToRawLongBits(colourRoom))
                    >>> 63);
      }
      return count;
    }
  }

  private static int firstNotBelow(double[] rising, double value, int guess) {
    int index = guess;
    while (index > 0 && rising[index - 1] >= value) {
      index--;
    }
    while (index < rising.length && rising[index] < value) {
      index++;
    }
    return index;
  }

  private Collection<List<Integer>> groupByErrors() {
    double[] sizes =
        stars.stream()
            .mapToDouble(star -> Math.sqrt(star.errors().magnitude() + star.errors().colour()))
            .toArray();
    double median = Math.max(1e-3, StatUtils.percentile(sizes, 50));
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

  private static Stream<List<Integer>> cutToSize(List<Integer> group) {
    return IntStream.iterate(0, first -> first < group.size(), first -> first + LARGEST_GROUP)
        .mapToObj(
            first ->
                new ArrayList<>(
                    group.subList(first, Math.min(group.size(), first + LARGEST_GROUP))));
  }

  private Group layOut(List<Integer> members, int first) {
    double[] stripBright = new double[blocksFor(members.size())];
    double[] stripFaint = new double[stripBright.length];
    int start = 0;
    while (start < members.size()) {
      double bright = stars.get(members.get(start)).magnitude();
      int end = Math.min(members.size(), start + SIZE);
      while (end + SIZE <= members.size()
          && stars.get(members.get(end + SIZE - 1)).magnitude() < bright + STRIP_HEIGHT) {
        end += SIZE;
      }
      double faint = stars.get(members.get(end - 1)).magnitude();
      Arrays.fill(stripBright, start / SIZE, blocksFor(end), bright);
      Arrays.fill(stripFaint, start / SIZE, blocksFor(end), faint);
      members.subList(start, end).sort(Comparator.comparingDouble(i -> stars.get(i).colour()));
      start = end;
    }
    double largest = 0;
    for (int block = 0; block < stripBright.length; block++) {
      fill(
          first + block,
          members.subList(block * SIZE, Math.min(members.size(), (block + 1) * SIZE)));
      largest = Math.max(largest, boxes[first + block].down);
    }
    return new Group(first, stripBright, stripFaint, largest);
  }

  /** A block's spare lanes repeat its last star, and are never read back. */
  private void fill(int block, List<Integer> members) {
    DoubleSummaryStatistics magnitudes = new DoubleSummaryStatistics();
    DoubleSummaryStatistics colours = new DoubleSummaryStatistics();
    double down = 0;
    double across = 0;
    for (int lane = 0; lane < SIZE; lane++) {
      int index = members.get(Math.min(lane, members.size() - 1));
      Star star = stars.get(index);
      int slot = block * SIZE + lane;
      slots[index] = slot;
      magnitude[slot] = (float) star.magnitude();
      magnitudeRest[slot] = (float) (star.magnitude() - magnitude[slot]);
      colour[slot] = (float) star.colour();
      colourRest[slot] = (float) (star.colour() - colour[slot]);
      variance[slot] = (float) star.errors().magnitude();
      slope[slot] = (float) star.errors().slope();
      conditional[slot] = (float) star.errors().conditionalColour();
      magnitudes.accept(star.magnitude());
      colours.accept(star.colour());
      down = Math.max(down, star.errors().magnitude());
      across = Math.max(across, star.errors().colour());
    }
    boxes[block] =
        new Box(
            (magnitudes.getMax() + magnitudes.getMin()) / 2,
            (magnitudes.getMax() - magnitudes.getMin()) / 2,
            (colours.getMax() + colours.getMin()) / 2,
            (colours.getMax() - colours.getMin()) / 2,
            down,
            across);
  }

  private static int blocksFor(int stars) {
    return (stars + SIZE - 1) / SIZE;
  }
}
