package org.coeval.likelihood;

import java.util.List;
import org.coeval.model.Fractions;
import org.coeval.model.Noise;

/** The kinds of cluster member in the mixture. Wide errors hide detail, so those get less of it. */
enum Component {
  SINGLE(1, false, List.of(), List.of()),
  BINARY(
      2,
      false,
      List.of(0.0, 0.35, 0.52, 0.66, 0.78, 0.89, 1.0),
      List.of(0.0, 0.45, 0.67, 0.84, 1.0)),
  WIDE_SINGLE(2, true, List.of(), List.of()),
  WIDE_BINARY(4, true, List.of(0.0, 0.55, 0.8, 1.0), List.of(0.0, 0.65, 1.0));

  private final int stride;
  private final boolean wide;

  @SuppressWarnings("ImmutableEnumChecker") // from List.of
  private final List<Double> ratioEdges;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Double> coarseEdges;

  Component(int stride, boolean wide, List<Double> ratioEdges, List<Double> coarseEdges) {
    this.coarseEdges = coarseEdges;
    this.stride = stride;
    this.wide = wide;
    this.ratioEdges = ratioEdges;
  }

  /** How many of the isochrone's steps one segment spans. */
  int stride() {
    return stride;
  }

  boolean isWide() {
    return wide;
  }

  boolean isBinary() {
    return !ratioEdges.isEmpty();
  }

  /** Between each two of these mass ratios runs one track; closer where companions matter more. */
  List<Double> ratioEdges(boolean coarse) {
    return coarse ? coarseEdges : ratioEdges;
  }

  /** What multiplies the photometric variances. */
  double varianceScale() {
    return Noise.varianceScale(wide);
  }

  /** Its fraction of the cluster's systems. */
  double fraction(Fractions of) {
    return (isBinary() ? of.binaries() : 1 - of.binaries())
        * (wide ? of.wideErrors() : 1 - of.wideErrors());
  }
}
