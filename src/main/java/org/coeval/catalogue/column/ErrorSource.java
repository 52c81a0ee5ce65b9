package org.coeval.catalogue.column;

import java.util.List;

/** The column, or the pair of them, from which a quantity's error comes. */
public record ErrorSource(Kind kind, List<Integer> columns) {
  /** What the columns hold. */
  public enum Kind {
    MAGNITUDES,
    FLUX_OVER_ERROR,
    FLUX_AND_ERROR
  }

  /** 2.5 / ln 10: the change in magnitude for a small relative change in flux. */
  private static final double MAG_PER_RELATIVE_FLUX = 2.5 / StrictMath.log(10);

  /** The standard deviation in mag, from the values of {@link #columns} in their order. */
  public double sigma(double[] values) {
    return switch (kind) {
      case MAGNITUDES -> values[0];
      case FLUX_OVER_ERROR -> MAG_PER_RELATIVE_FLUX / values[0];
      case FLUX_AND_ERROR ->
          values[0] > 0 ? MAG_PER_RELATIVE_FLUX * values[1] / values[0] : Double.NaN;
    };
  }
}
