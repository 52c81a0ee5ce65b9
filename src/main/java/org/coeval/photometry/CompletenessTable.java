package org.coeval.photometry;

import java.util.SortedMap;
import org.coeval.numeric.Linear;

/** The share of stars that are found, by true apparent magnitude, from artificial-star tests. */
public final class CompletenessTable {
  private final double[] magnitudes;
  private final double[] shares;

  /** From at least two rows, each a magnitude and its share. */
  public CompletenessTable(SortedMap<Double, Double> rows) {
    magnitudes = rows.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    shares = rows.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Linear between rows, and constant beyond the first and the last. */
  public double at(double magnitude) {
    return Linear.at(shares, Math.max(0, Linear.positionIn(magnitudes, magnitude)));
  }
}
