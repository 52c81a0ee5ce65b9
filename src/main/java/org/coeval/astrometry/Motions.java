package org.coeval.astrometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;

/**
 * Stars as points in proper motion and parallax, with their errors, and on the tangent plane of the
 * sky. Immutable.
 */
final class Motions {
  /** The axes: proper motions in mas/yr, and then the parallax in mas. */
  static final int AXES = 3;

  static final int PARALLAX = 2;

  static final int RANGES = 6;

  /** An error in mas so large that the parallax says nothing. */
  static final double UNKNOWN = 1000;

  /** Where there are no parallaxes, widths go by this one: the nearest that most clusters are. */
  private static final double USUAL_PARALLAX = 1;

  final int size;

  /** By star, and then by axis. */
  final double[][] values;

  final double[][] variances;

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
  Motions(List<Star> stars) {
    size = stars.size();
    values = new double[size][];
    variances = new double[size][];
    hasParallaxes = 2 * stars.stream().filter(star -> parallaxOf(star).isPresent()).count() > size;
    for (int index = 0; index < size; index++) {
      Star star = stars.get(index);
      Astrometry own = star.astrometry().orElseThrow();
      Optional<Parallax> parallax = parallaxOf(star).filter(any -> hasParallaxes);
      values[index] =
          new double[] {own.pmra(), own.pmdec(), parallax.map(Parallax::value).orElse(0.0)};
      variances[index] =
          DoubleStream.of(
                  own.pmraSigma(), own.pmdecSigma(), parallax.map(Parallax::sigma).orElse(UNKNOWN))
              .map(sigma -> sigma > 0 ? sigma : typicalError(star.magnitude()))
              .map(sigma -> sigma * sigma)
              .toArray();
    }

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
    east = new double[size];
    north = new double[size];
    Arrays.fill(east, Double.NaN);
    Arrays.fill(north, Double.NaN);
    List<Vector3D> directions = stars.stream().map(Motions::direction).toList();
    if (2 * directions.stream().filter(one -> !one.isNaN()).count() > size) {
      project(directions, east, north);
    }
    radius =
        IntStream.range(0, size)
            .filter(this::hasPosition)
            .mapToDouble(star -> FastMath.hypot(east[star], north[star]))
            .max()
            .orElse(0);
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

  /** NaN for a star that has no place on the sky. */
  private static Vector3D direction(Star star) {
    return star.position()
        .filter(place -> place.frame() == Position.Frame.SKY)
        .map(place -> new Vector3D(Math.toRadians(place.x()), Math.toRadians(place.y())))
        .orElse(Vector3D.NaN);
  }

  /** About the stars' mean direction, which needs no care at a pole or at 0 h. */
  private static void project(List<Vector3D> directions, double[] east, double[] north) {
    Vector3D middle =
        directions.stream().filter(one -> !one.isNaN()).reduce(Vector3D.ZERO, Vector3D::add);
    Vector3D eastwards = new Vector3D(middle.getAlpha() + Math.PI / 2, 0);
    Vector3D northwards = new Vector3D(middle.getAlpha(), middle.getDelta() + Math.PI / 2);
    Arrays.setAll(east, star -> Math.toDegrees(directions.get(star).dotProduct(eastwards)));
    Arrays.setAll(north, star -> Math.toDegrees(directions.get(star).dotProduct(northwards)));
  }
}
