package org.coeval.likelihood;

import org.coeval.model.Fractions;
import org.coeval.model.Noise;

/** The kinds of cluster member in the mixture. Wide errors hide detail, so those get less of it. */
enum Component {
  SINGLE(1, false, new double[] {0, 0}, new double[] {0, 0}),
  BINARY(
      2,
      false,
      new double[] {0, 0.35, 0.52, 0.66, 0.78, 0.89, 1},
      new double[] {0, 0.45, 0.67, 0.84, 1}),
  WIDE_SINGLE(2, true, new double[] {0, 0}, new double[] {0, 0}),
  WIDE_BINARY(4, true, new double[] {0, 0.55, 0.8, 1}, new double[] {0, 0.65, 1});

  private final int stride;
  private final boolean wide;

  @SuppressWarnings("ImmutableEnumChecker") // never changed
  private final double[] ratioEdges;

  @SuppressWarnings("ImmutableEnumChecker")
  private final double[] coarseEdges;

  Component(int stride, boolean wide, double[] ratioEdges, double[] coarseEdges) {
    this.stride = stride;
    this.wide = wide;
    this.ratioEdges = ratioEdges;
    this.coarseEdges = coarseEdges;
  }

  /** How many of the isochrone's steps one segment spans. */
  int stride() {
    return stride;
  }

  boolean isWide() {
    return wide;
  }

  boolean isBinary() {
    return ratioEdges[1] > 0;
  }

  /** Between each two of these mass ratios runs one track; closer where companions matter more. */
  double[] ratioEdges(boolean coarse) {
    return coarse ? coarseEdges : ratioEdges;
  }

  /** What multiplies the photometric variances. */
  double varianceScale() {
    return Noise.varianceScale(wide);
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
    return (wide ? 1 : -1) * byMultiplicity(of);
  }

  private double byMultiplicity(Fractions of) {
    return isBinary() ? of.binaries() : 1 - of.binaries();
  }

  private double byErrors(Fractions of) {
    return wide ? of.wideErrors() : 1 - of.wideErrors();
  }
}
