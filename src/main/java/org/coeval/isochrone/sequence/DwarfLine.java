package org.coeval.isochrone.sequence;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Diagram;

/**
 * Where single dwarfs of solar metallicity and {@link #AGE} lie in one diagram, without dust.
 *
 * @param magnitudes absolute, rising; at least three
 * @param perDex what a dex of metallicity adds to each colour; empty where that is left to the grid
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record DwarfLine(
    Diagram diagram, double[] magnitudes, double[] colours, Optional<double[]> perDex) {
  /**
   * In Gyr: late enough for most dwarfs to have contracted, and early enough for A stars to be
   * alive.
   */
  public static final double AGE = 0.3;

  public Interval range() {
    return new Interval(magnitudes[0], magnitudes[magnitudes.length - 1]);
  }

  /** The colour by magnitude within the {@link #range}, at a metallicity in dex. */
  DoubleUnaryOperator at(double metallicity) {
    double[] own =
        perDex
            .map(slopes -> MathArrays.ebeAdd(colours, MathArrays.scale(metallicity, slopes)))
            .orElse(colours);
    return new SplineInterpolator().interpolate(magnitudes, own)::value;
  }
}
