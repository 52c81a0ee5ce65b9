package org.coeval.model;

import java.util.List;

/** How some function depends on each of a cluster's {@link DustLayer}s. */
public final class DustSlopes {
  private final List<DustLayer> layers;
  private final double[] byLogShare;
  private final double[] byShift;
  private final double[] byVariance;

  DustSlopes(List<DustLayer> layers) {
    this.layers = layers;
    byLogShare = new double[layers.size()];
    byShift = new double[layers.size()];
    byVariance = new double[layers.size()];
  }

  /** Adds the slopes with the logarithm of one layer's share, its shift and its variance. */
  public void add(int layer, double logShare, double shift, double variance) {
    byLogShare[layer] += logShare;
    byShift[layer] += shift;
    byVariance[layer] += variance;
  }

  /** To first order. A step that adds or drops layers has no slope, and counts as no change. */
  public double changeTo(List<DustLayer> others) {
    if (others.size() != layers.size()) {
      return 0;
    }
    double change = 0;
    for (int layer = 0; layer < layers.size(); layer++) {
      DustLayer from = layers.get(layer);
      DustLayer to = others.get(layer);
      change +=
          byLogShare[layer] * (to.share() / from.share() - 1)
              + byShift[layer] * (to.shift() - from.shift())
              + byVariance[layer] * (to.variance() - from.variance());
    }
    return change;
  }
}
