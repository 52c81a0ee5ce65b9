package org.coeval.likelihood.kernel;

import java.util.Arrays;

/**
 * What a reverse pass finds for each segment, for each unit of its weight. Each lane of a block has
 * sums of its own, so that they do not depend on the width of the vectors. Not to be shared between
 * threads.
 */
public final class SegmentSlopes {
  /** With the weight itself, the midpoint, the vector, and the three entries of the spread. */
  public static final int WEIGHT = 0;

  public static final int MAGNITUDE = 1;
  public static final int COLOUR = 2;
  public static final int DOWN = 3;
  public static final int ACROSS = 4;
  public static final int MAGNITUDE_VARIANCE = 5;
  public static final int COLOUR_VARIANCE = 6;
  public static final int CROSS = 7;
  public static final int KINDS = 8;

  /** The sums lie by segment, then by kind, then by lane. */
  static final int STRIDE = KINDS * StarBlocks.SIZE;

  private float[] sums = new float[0];
  private boolean[] reached = new boolean[0];

  void find(
      Kernel kernel, ReverseKernel reverse, Segments segments, StarBlocks stars, float[] weights) {
    if (reached.length < segments.size()) {
      reached = new boolean[2 * segments.size()];
      sums = new float[reached.length * STRIDE];
    }
    Arrays.fill(reached, false);
    Batches batch = new Batches(kernel, segments, stars);
    while (batch.next()) {
      begin(batch.chosen, batch.count);
      reverse.add(
          segments.scaledSegments, batch.chosen, batch.count, stars, batch.slot(), weights, sums);
    }
  }

  /** Fills in a segment's slopes, by kind. */
  public void read(int segment, double[] slopes) {
    if (!reached[segment]) {
      Arrays.fill(slopes, 0);
      return;
    }
    for (int kind = 0; kind < KINDS; kind++) {
      int at = segment * STRIDE + kind * StarBlocks.SIZE;
      slopes[kind] = (double) (ofFour(at) + ofFour(at + 4)) + (ofFour(at + 8) + ofFour(at + 12));
    }
  }

  private float ofFour(int at) {
    return (sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]);
  }

  private void begin(int[] chosen, int count) {
    for (int visit = 0; visit < count; visit++) {
      int segment = chosen[visit];
      if (!reached[segment]) {
        reached[segment] = true;
        Arrays.fill(sums, segment * STRIDE, (segment + 1) * STRIDE, 0);
      }
    }
  }
}
