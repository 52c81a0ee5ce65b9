package org.coeval.likelihood.kernel;

import java.util.Arrays;
import java.util.List;

/** A {@link Box} for each segment, or for each row of them, in columns that vectors can read. */
final class Boxes {
  /** How many are tested at once: the widest vector. */
  static final int ROW = 16;

  final int count;
  final float[] magnitude;
  final float[] halfHeight;
  final float[] colour;
  final float[] halfWidth;
  final float[] down;
  final float[] across;

  /** The last row is filled up with boxes that nothing reaches. */
  private Boxes(int count) {
    this.count = count;
    int padded = (count + ROW - 1) / ROW * ROW;
    magnitude = new float[padded];
    halfHeight = new float[padded];
    colour = new float[padded];
    halfWidth = new float[padded];
    down = new float[padded];
    across = new float[padded];
    Arrays.fill(magnitude, count, padded, Float.POSITIVE_INFINITY);
  }

  static Boxes around(List<Segment> segments) {
    Boxes boxes = new Boxes(segments.size());
    for (int i = 0; i < boxes.count; i++) {
      Segment segment = segments.get(i);
      boxes.magnitude[i] = (float) segment.magnitude();
      boxes.halfHeight[i] = (float) Math.abs(segment.down() / 2);
      boxes.colour[i] = (float) segment.colour();
      boxes.halfWidth[i] = (float) Math.abs(segment.across() / 2);
      boxes.down[i] = (float) (Kernel.REACH_SQUARED * segment.spread().magnitudeVariance());
      boxes.across[i] = (float) (Kernel.REACH_SQUARED * segment.spread().colourVariance());
    }
    return boxes;
  }

  /** One box around each row of these. */
  Boxes rows() {
    Boxes rows = new Boxes(magnitude.length / ROW);
    enclose(magnitude, halfHeight, down, rows.magnitude, rows.halfHeight, rows.down);
    enclose(colour, halfWidth, across, rows.colour, rows.halfWidth, rows.across);
    return rows;
  }

  private void enclose(
      float[] centres,
      float[] halves,
      float[] reaches,
      float[] rowCentres,
      float[] rowHalves,
      float[] rowReaches) {
    for (int first = 0; first < count; first += ROW) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      float reach = 0;
      for (int i = first; i < Math.min(count, first + ROW); i++) {
        // Math.min and max take longer, for their care over NaN and the sign of zero.
        low = centres[i] - halves[i] < low ? centres[i] - halves[i] : low;
        high = centres[i] + halves[i] > high ? centres[i] + halves[i] : high;
        reach = reaches[i] > reach ? reaches[i] : reach;
      }
      rowCentres[first / ROW] = (low + high) / 2;
      rowHalves[first / ROW] = (high - low) / 2;
      rowReaches[first / ROW] = reach;
    }
  }
}
