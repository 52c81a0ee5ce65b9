package org.coeval.photometry;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;

/** How a catalogue's quoted errors depend on apparent magnitude. */
@FunctionalInterface
public interface ErrorLaw {
  /** The errors that Hernandez and Valls-Gabaud 2008 simulate, in their section 3. */
  ErrorLaw PAPER =
      magnitude ->
          Covariance.independent(
              0.001 * FastMath.exp((magnitude - 17) / 2.25),
              0.001 * FastMath.exp((magnitude - 17) / 1.97));

  /** The mean errors at this magnitude. */
  Covariance typical(double magnitude);

  /** No {@link #typical} variance in magnitude is larger. */
  default double largestVariance() {
    return Double.POSITIVE_INFINITY;
  }

  /** The errors of one star of this magnitude. */
  default Covariance draw(double magnitude, UniformRandomProvider random) {
    return typical(magnitude);
  }
}
