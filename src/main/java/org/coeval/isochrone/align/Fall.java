package org.coeval.isochrone.align;

/** A drop from one sample of a {@link Profile} to a later one. */
record Fall(int top, int bottom, double depth) {
  static Fall deepest(double[] values, int from, int to) {
    Fall deepest = new Fall(from, from, 0);
    int top = from;
    for (int i = from; i <= to; i++) {
      top = values[i] > values[top] ? i : top;
      if (values[top] - values[i] > deepest.depth()) {
        deepest = new Fall(top, i, values[top] - values[i]);
      }
    }
    return deepest;
  }
}
