package org.coeval.output.draw;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param width in points
 * @param dashes the lengths of dashes and gaps in turn, in points; empty for a solid line
 */
public record Pen(int colour, double width, List<Double> dashes) {
  public static Pen solid(int colour, double width) {
    return new Pen(colour, width, List.of());
  }

  public static Pen dashed(int colour, double width) {
    return new Pen(colour, width, List.of(3.5, 1.8));
  }

  public static Pen dotted(int colour, double width) {
    return new Pen(colour, width, List.of(1.0, 1.4));
  }

  float[] dashArray() {
    float[] lengths = new float[dashes.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = dashes.get(i).floatValue();
    }
    return lengths;
  }
}
