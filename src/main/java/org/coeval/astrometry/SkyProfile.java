package org.coeval.astrometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Exponentials;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Thinning;
import org.coeval.photometry.Position;

/**
 * How much denser a clump's stars lie at each place than the field's do. Its density falls as (1 +
 * r²/a²)^-3/2, and is scaled over the field's own stars, so that the table may cover any shape.
 */
final class SkyProfile {
  /** This part of a clump is spread as the field is, for its tidal tails. */
  private static final double FLAT = 0.05;

  /**
   * The field's stars that stand for its shape, and even points that steady them where they are
   * few.
   */
  private static final int MOST_STARS = 3000;

  private static final int EVEN_POINTS = 200;
  private static final double EVEN_WEIGHT = 0.1;

  /** With the field's stars, enough that the smallest core cannot hide between them. */
  private static final int FINEST_POINTS = 1500;

  /** In radians: turning by this spreads points evenly over a disc. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** The core's radius, as a fraction of the field's, and its step. */
  private static final Interval CORE = new Interval(0.03, 10);

  private static final double STEP = 1.2;

  private final Motions stars;
  private final List<Place> field = new ArrayList<>();
  private double east;
  private double north;
  private double core;
  private double mean = 1;

  private record Place(double east, double north, double weight) {}

  /** Broad at first, about the middle of the field. */
  SkyProfile(Motions stars, double[] fieldWeights) {
    this.stars = stars;
    core = stars.radius;
    learnField(fieldWeights);
  }

  void learnField(double[] weights) {
    field.clear();
    if (stars.radius > 0) {
      for (int star :
          Thinning.evenly(
              IntStream.range(0, stars.size).filter(stars::hasPosition).boxed().toList(),
              MOST_STARS)) {
        field.add(new Place(stars.east[star], stars.north[star], weights[star]));
      }
      int points =
          stars.grouping.isInSpace()
              ? Math.max(EVEN_POINTS, FINEST_POINTS - (int) StatUtils.sum(weights))
              : EVEN_POINTS;
      for (int point = 0; point < points; point++) {
        double distance = stars.radius * Math.sqrt((point + 0.5) / points);
        field.add(
            new Place(
                distance * FastMath.cos(point * GOLDEN_ANGLE),
                distance * FastMath.sin(point * GOLDEN_ANGLE),
                EVEN_WEIGHT * ((double) EVEN_POINTS / points)));
      }
      mean = meanOverField(core);
    }
  }

  double ratio(int star) {
    return stars.radius == 0 || !stars.hasPosition(star)
        ? 1
        : FLAT + (1 - FLAT) * density(stars.east[star], stars.north[star], core) / mean;
  }

  /** Whether its centre lies within this fraction of the field's radius from the middle. */
  boolean isWithin(double fraction) {
    return FastMath.hypot(east, north) <= stars.radius * fraction;
  }

  /** Its centre's RA and Dec; empty without positions. */
  Optional<Position> centre() {
    double x = Math.toRadians(east);
    double y = Math.toRadians(north);
    return stars.radius == 0
        ? Optional.empty()
        : Optional.of(
            Sky.position(
                stars.frame.equatorial(
                    new Vector3D(x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))))));
  }

  /** How far a position is from its centre, in radii of its core; NaN without positions. */
  double coresFrom(Position position) {
    return centre()
        .map(
            own ->
                Math.toDegrees(Vector3D.angle(Sky.direction(own), Sky.direction(position))) / core)
        .orElse(Double.NaN);
  }

  /** To a star's place, with a core of this many degrees. */
  void moveTo(int star, double radius) {
    east = stars.east[star];
    north = stars.north[star];
    core = stars.radius * CORE.clamp(radius / stars.radius);
    mean = meanOverField(core);
  }

  void moveTo(SkyProfile other) {
    east = other.east;
    north = other.north;
    core = other.core;
    mean = meanOverField(core);
  }

  /** The distance between the two centres, in the sum of their cores' radii. */
  double distanceTo(SkyProfile other) {
    return FastMath.hypot(east - other.east, north - other.north) / (core + other.core);
  }

  /** Moves towards these stars, each by its membership, and takes the best of three radii. */
  void improve(int[] near, double[] memberships) {
    if (stars.radius == 0) {
      return;
    }
    List<Place> members = new ArrayList<>();
    double[] sums = new double[3];
    for (int index = 0; index < near.length; index++) {
      if (memberships[index] > 1e-3 && stars.hasPosition(near[index])) {
        int star = near[index];
        Place place =
            new Place(
                stars.east[star], stars.north[star], memberships[index] * (1 - FLAT / ratio(star)));
        double weight = place.weight / spread(place.east, place.north, core);
        members.add(place);
        sums[0] += weight * place.east;
        sums[1] += weight * place.north;
        sums[2] += weight;
      }
    }
    if (sums[2] > 0) {
      east = sums[0] / sums[2];
      north = sums[1] / sums[2];
      core =
          Stream.of(core, core / STEP, core * STEP)
              .map(radius -> stars.radius * CORE.clamp(radius / stars.radius))
              .map(radius -> Map.entry(radius, logLikelihood(members, radius)))
              .max(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      mean = meanOverField(core);
    }
  }

  private double logLikelihood(List<Place> members, double radius) {
    double scale = meanOverField(radius);
    double sum = 0;
    for (Place place : members) {
      sum +=
          place.weight * Exponentials.QUICK.log(density(place.east, place.north, radius) / scale);
    }
    return sum;
  }

  private double meanOverField(double radius) {
    double sum = 0;
    double weights = 0;
    for (Place place : field) {
      sum += place.weight * density(place.east, place.north, radius);
      weights += place.weight;
    }
    return sum / weights;
  }

  private double density(double x, double y, double radius) {
    double spread = spread(x, y, radius);
    return 1 / (spread * Math.sqrt(spread));
  }

  private double spread(double x, double y, double radius) {
    return 1 + ((x - east) * (x - east) + (y - north) * (y - north)) / (radius * radius);
  }
}
