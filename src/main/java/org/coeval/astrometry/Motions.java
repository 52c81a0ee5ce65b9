package org.coeval.astrometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;

/**
 * Stars as points in proper motion and parallax, with their errors, and on the tangent plane of the
 * sky. Immutable.
 */
final class Motions {
  /**
   * The axes: proper motions in mas/yr, along {@link SkyFrame#across}, and then the parallax in
   * mas.
   */
  static final int AXES = 3;

  static final int PARALLAX = 2;

  static final int RANGES = 6;

  /** An error in mas so large that the parallax says nothing. */
  static final double UNKNOWN = 1000;

  /** Where there are no parallaxes, widths go by this one: the nearest that most clusters are. */
  private static final double USUAL_PARALLAX = 1;

  final Grouping grouping;
  final int size;

  /** By star, and then by axis. */
  final double[][] values;

  final double[][] variances;

  /** The covariances: of the two motions, and of each with the parallax. */
  final double[][] crosses;

  final SkyFrame frame;

  /** In that frame; NaN for a star without a position. */
  final Vector3D[] places;

  /** In degrees from the middle of the field; NaN for a star without a position. */
  final double[] east;

  final double[] north;

  /** In degrees: as far as the stars reach. Zero without positions. */
  final double radius;

  final boolean hasParallaxes;

  /** Each star's range of magnitude, from 0 for the brightest; they hold equal numbers. */
  final int[] ranges;

  /** The stars in each. */
  final int[] counts;

  /** Each star must have astrometry. Parallaxes, and positions, are used if most stars have one. */
  Motions(List<Star> stars, Grouping grouping) {
    this.grouping = grouping;
    size = stars.size();
    hasParallaxes = 2 * stars.stream().filter(star -> parallaxOf(star).isPresent()).count() > size;
    double[] magnitudes = stars.stream().mapToDouble(Star::magnitude).sorted().toArray();
    ranges =
        stars.stream()
            .mapToInt(
                star ->
                    (int)
                        IntStream.range(1, RANGES)
                            .filter(edge -> star.magnitude() > magnitudes[edge * size / RANGES])
                            .count())
            .toArray();
    counts = new int[RANGES];
    Arrays.stream(ranges).forEach(range -> counts[range]++);
    List<Vector3D> directions = directions(stars);
    frame =
        grouping.isInSpace() ? SkyFrame.aboutOutline(directions) : SkyFrame.aboutMean(directions);
    places = directions.stream().map(frame::within).toArray(Vector3D[]::new);
    east = Stream.of(places).mapToDouble(place -> Math.toDegrees(place.getX())).toArray();
    north = Stream.of(places).mapToDouble(place -> Math.toDegrees(place.getY())).toArray();
    radius =
        IntStream.range(0, size)
            .filter(this::hasPosition)
            .mapToDouble(star -> FastMath.hypot(east[star], north[star]))
            .max()
            .orElse(0);
    values = new double[size][];
    variances = new double[size][];
    crosses = new double[size][];
    for (int index = 0; index < size; index++) {
      add(index, stars.get(index));
    }
  }

  private void add(int index, Star star) {
    Astrometry given = star.astrometry().orElseThrow();
    Optional<Parallax> parallax = parallaxOf(star).filter(any -> hasParallaxes);
    DoubleUnaryOperator orTypical = sigma -> sigma > 0 ? sigma : typicalError(star.magnitude());
    Astrometry own =
        new Astrometry(
            given.pmra(),
            given.pmdec(),
            orTypical.applyAsDouble(given.pmraSigma()),
            orTypical.applyAsDouble(given.pmdecSigma()),
            Double.NaN,
            grouping.isInSpace() ? given.correlations() : Astrometry.Correlations.NONE);
    if (grouping.isInSpace() && hasPosition(index)) {
      own = own.turned(frame.turn(places[index]));
    }
    double sigma = parallax.map(Parallax::sigma).orElse(UNKNOWN);
    double linked = parallax.isPresent() ? sigma : 0;
    values[index] =
        new double[] {own.pmra(), own.pmdec(), parallax.map(Parallax::value).orElse(0.0)};
    variances[index] =
        DoubleStream.of(own.pmraSigma(), own.pmdecSigma(), sigma).map(one -> one * one).toArray();
    crosses[index] =
        new double[] {
          own.correlations().ofMotions() * own.pmraSigma() * own.pmdecSigma(),
          own.correlations().withPmra() * own.pmraSigma() * linked,
          own.correlations().withPmdec() * own.pmdecSigma() * linked
        };
  }

  /** The table's own, or its bare one with the error that is usual for the magnitude. */
  static Optional<Parallax> parallaxOf(Star star) {
    return star.parallax()
        .or(
            () ->
                star.astrometry()
                    .map(Astrometry::bareParallax)
                    .filter(Double::isFinite)
                    .map(bare -> new Parallax(bare, typicalError(star.magnitude()))));
  }

  boolean hasPosition(int star) {
    return !Double.isNaN(east[star]);
  }

  boolean hasParallax(int star) {
    return variances[star][PARALLAX] < UNKNOWN * UNKNOWN;
  }

  /** The parallax in mas that turns speeds into proper motions, about a mean one. */
  double nearness(double parallax) {
    return hasParallaxes ? Math.max(0, parallax) : USUAL_PARALLAX;
  }

  /**
   * Gaia DR3's, in mas or mas/yr: 0.02 to G = 14, 0.07 at 17 and 0.5 at 20 (Lindegren et al. 2021).
   */
  private static double typicalError(double magnitude) {
    return FastMath.hypot(0.02, 0.07 * FastMath.pow(10, 0.28 * (Math.min(magnitude, 21) - 17)));
  }

  /** NaN for a star that has no place on the sky, and for all unless most have one. */
  private static List<Vector3D> directions(List<Star> stars) {
    List<Vector3D> all =
        stars.stream()
            .map(star -> star.position().map(Sky::direction).orElse(Vector3D.NaN))
            .toList();
    return 2 * all.stream().filter(one -> !one.isNaN()).count() > all.size()
        ? all
        : Collections.nCopies(all.size(), Vector3D.NaN);
  }
}
