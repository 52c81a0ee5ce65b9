package org.coeval.likelihood.kernel;

import java.util.Arrays;

/** A {@link Box} for each segment, or for each row of them, in columns that vectors can read. */
final class Boxes {
  /** How many are tested at once: the widest vector. */
  static final int ROW = 16;

  int count;
  float[] magnitude = new float[ROW];
  float[] halfHeight = new float[ROW];
  float[] colour = new float[ROW];
  float[] halfWidth = new float[ROW];
  float[] down = new float[ROW];
  float[] across = new float[ROW];

  void add(
      float atMagnitude,
      float height,
      float atColour,
      float width,
      float reachDown,
      float reachAcross) {
    if (count == magnitude.length) {
      grow();
    }
    magnitude[count] = atMagnitude;
    halfHeight[count] = height;
    colour[count] = atColour;
    halfWidth[count] = width;
    down[count] = reachDown;
    across[count++] = reachAcross;
  }

  /** Makes these one box around each row of those. Both end in boxes that nothing reaches. */
  void enclose(Boxes inner) {
    inner.pad();
    count = 0;
    for (int first = 0; first < inner.count; first += ROW) {
      float top = Float.POSITIVE_INFINITY;
      float bottom = Float.NEGATIVE_INFINITY;
      float left = top;
      float right = bottom;
      float reachDown = 0;
      float reachAcross = 0;
      for (int i = first; i < Math.min(inner.count, first + ROW); i++) {
        top = lower(inner.magnitude[i] - inner.halfHeight[i], top);
        bottom = higher(inner.magnitude[i] + inner.halfHeight[i], bottom);
        left = lower(inner.colour[i] - inner.halfWidth[i], left);
        right = higher(inner.colour[i] + inner.halfWidth[i], right);
        reachDown = higher(inner.down[i], reachDown);
        reachAcross = higher(inner.across[i], reachAcross);
      }
      add(
          (top + bottom) / 2,
          (bottom - top) / 2,
          (left + right) / 2,
          (right - left) / 2,
          reachDown,
          reachAcross);
    }
    pad();
  }

  /** Math.min and max take longer, for their care over NaN and the sign of zero. */
  private static float lower(float one, float other) {
    return one < other ? one : other;
  }

  private static float higher(float one, float other) {
    return one > other ? one : other;
  }

  private void pad() {
    Arrays.fill(magnitude, count, (count + ROW - 1) / ROW * ROW, Float.POSITIVE_INFINITY);
  }

  private void grow() {
    magnitude = Arrays.copyOf(magnitude, 2 * count);
    halfHeight = Arrays.copyOf(halfHeight, 2 * count);
    colour = Arrays.copyOf(colour, 2 * count);
    halfWidth = Arrays.copyOf(halfWidth, 2 * count);
    down = Arrays.copyOf(down, 2 * count);
    across = Arrays.copyOf(across, 2 * count);
  }
}
