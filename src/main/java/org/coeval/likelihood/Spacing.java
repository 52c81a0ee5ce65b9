package org.coeval.likelihood;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.model.ErrorMode;
import org.coeval.model.Resolution;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/**
 * How closely the segments and tracks of each component lie. Errors hide detail, so a component
 * with wide ones gets less of it.
 */
@SuppressWarnings("ImmutableEnumChecker") // a layout is never changed
enum Spacing {
  CLOSE(
      new Layout(2, List.of(0.0, 0.35, 0.52, 0.66, 0.78, 0.89, 1.0)),
      Layout.ofSingles(2),
      new Layout(4, List.of(0.0, 0.55, 0.8, 1.0))),

  /** Of {@link Resolution#COARSE}, whose steps along the isochrone are twice as long already. */
  MEDIUM(
      new Layout(2, List.of(0.0, 0.45, 0.67, 0.84, 1.0)),
      Layout.ofSingles(2),
      new Layout(4, List.of(0.0, 0.65, 1.0))),

  /**
   * For modest numbers of stars with large errors. See docs/method.md for what it costs in
   * accuracy.
   */
  OPEN(
      new Layout(4, 2, List.of(0.0, 0.52, 0.78, 1.0), Layout.NEAR),
      Layout.ofSingles(8),
      new Layout(16, 16, List.of(0.0, 1.0), Layout.NEAR));

  /** The median error in colour, in mag, from which the spacing is open. Chosen on simulations. */
  private static final double LARGE_ERROR = 0.02;

  /**
   * Nor is it open for more stars than this. Its bias is the same however many there are, while the
   * error bars shrink, and here it reaches a third of them.
   */
  private static final int MOST_STARS = 2500;

  /** Of single stars with the usual errors, which every spacing draws in full. */
  static final Layout SINGLES = Layout.ofSingles(1);

  private final Layout binaries;
  private final Layout wideSingles;
  private final Layout wideBinaries;

  /**
   * Of one component.
   *
   * @param dwarfStride how many of the isochrone's steps one segment spans below the turn-off
   * @param stride the same above it, where errors are smaller and the isochrone bends
   * @param ratioEdges between each two of these mass ratios runs one track; they are closer where
   *     companions matter more
   * @param reach caps {@link Resolution#reach}
   */
  record Layout(int dwarfStride, int stride, List<Double> ratioEdges, double reach) {
    /** Enough for tracks that are widened by a large spread, since the next track lies nearer. */
    static final double NEAR = 4;

    Layout(int stride, List<Double> ratioEdges) {
      this(stride, stride, ratioEdges, Double.POSITIVE_INFINITY);
    }

    static Layout ofSingles(int stride) {
      return new Layout(stride, List.of(0.0, 0.0));
    }
  }

  Spacing(Layout binaries, Layout wideSingles, Layout wideBinaries) {
    this.binaries = binaries;
    this.wideSingles = wideSingles;
    this.wideBinaries = wideBinaries;
  }

  static Spacing of(Problem problem) {
    Resolution resolution = problem.assumptions().model().resolution();
    if (resolution.takes(Resolution.Shortcut.LONG_SEGMENTS)) {
      return MEDIUM;
    }
    return resolution.takes(Resolution.Shortcut.FEW_TRACKS_FOR_LARGE_ERRORS)
            && problem.stars().size() <= MOST_STARS
            && medianColourError(problem.stars()) >= LARGE_ERROR
        ? OPEN
        : CLOSE;
  }

  Layout ofSingles(ErrorMode errors) {
    return errors == ErrorMode.WIDE ? wideSingles : SINGLES;
  }

  Layout ofBinaries(ErrorMode errors) {
    return errors == ErrorMode.WIDE ? wideBinaries : binaries;
  }

  private static double medianColourError(List<Star> stars) {
    return StatUtils.percentile(
        stars.stream().mapToDouble(star -> star.errors().colourSigma()).toArray(), 50);
  }
}
