package org.coeval.likelihood;

import org.coeval.model.Fractions;
import org.coeval.model.Noise;

/** The kinds of cluster member in the mixture. */
enum Component {
  SINGLE,
  BINARY,
  WIDE_SINGLE,
  WIDE_BINARY;

  boolean isWide() {
    return this == WIDE_SINGLE || this == WIDE_BINARY;
  }

  boolean isBinary() {
    return this == BINARY || this == WIDE_BINARY;
  }

  /** What multiplies the photometric variances. */
  double varianceScale() {
    return Noise.varianceScale(isWide());
  }

  /** Its fraction of the cluster's systems. */
  double fraction(Fractions of) {
    return byMultiplicity(of) * byErrors(of);
  }

  /** The slope of that with the fraction of binaries. */
  double byBinaries(Fractions of) {
    return (isBinary() ? 1 : -1) * byErrors(of);
  }

  double byWideErrors(Fractions of) {
    return (isWide() ? 1 : -1) * byMultiplicity(of);
  }

  private double byMultiplicity(Fractions of) {
    return isBinary() ? of.binaries() : 1 - of.binaries();
  }

  private double byErrors(Fractions of) {
    return isWide() ? of.wideErrors() : 1 - of.wideErrors();
  }
}
