package org.coeval.model;

import java.util.function.DoubleUnaryOperator;
import org.coeval.photometry.Covariance;

/**
 * All that scatters a member about its place in the diagram.
 *
 * @param perBand the covariance that a variance of one in each band gives
 * @param unquoted the variance in each band, beyond the quoted one, by apparent magnitude
 * @param intrinsic the scatter that is no error of measurement
 */
public record Noise(Covariance perBand, DoubleUnaryOperator unquoted, Covariance intrinsic) {
  /** How many times wider the errors of badly measured stars are: the usual choice for outliers. */
  public static final double WIDE_FACTOR = 3;

  /** Stars scatter across an edge from at most this many standard deviations: 3 in ten million. */
  public static final int REACH = 5;

  /** What multiplies the variances of measurement. */
  public static double varianceScale(boolean wide) {
    return wide ? WIDE_FACTOR * WIDE_FACTOR : 1;
  }

  /** For a star of this true magnitude and these quoted errors. */
  public Covariance of(Covariance quoted, double magnitude, boolean wide) {
    return quoted
        .plus(perBand.times(unquoted.applyAsDouble(magnitude)))
        .times(varianceScale(wide))
        .plus(intrinsic);
  }

  /** With more intrinsic scatter. */
  public Noise plus(Covariance scatter) {
    return new Noise(perBand, unquoted, intrinsic.plus(scatter));
  }
}
