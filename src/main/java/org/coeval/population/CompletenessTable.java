package org.coeval.population;

import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
  double at(double magnitude) {
    return Sequence.between(shares, Math.max(0, Cumulative.positionIn(magnitudes, magnitude)));
  }

  /** The rows as text that reads back the same. */
  public String toCsv() {
    return IntStream.range(0, shares.length)
        .mapToObj(row -> magnitudes[row] + "," + shares[row] + "\n")
        .collect(Collectors.joining("", "magnitude,completeness\n", ""));
  }
}
