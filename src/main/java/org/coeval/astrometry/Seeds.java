package org.coeval.astrometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;

/**
 * Places to look for a clump: cells of about a cluster's size that hold more stars than the model
 * gives them. The cells lie on eight lattices, half a cell apart, and grow with the parallax.
 */
final class Seeds {
  /** A cell's side in mas/yr, and for each mas of parallax. */
  private static final double SIDE = 0.3;

  private static final double SIDE_PER_MAS = 0.45;

  /** Its depth in mas, and for each mas. */
  private static final double DEPTH = 0.18;

  private static final double DEPTH_PER_MAS = 0.15;

  /** Without parallaxes, the sides are those for each of these. */
  private static final List<Double> TRIED_PARALLAXES = List.of(0.3, 1.5, 6.0);

  private static final int LEAST_STARS = 4;

  /**
   * A faint cluster shows best in this inner part of the field's radius, so that is counted alone
   * too.
   */
  private static final double INNER = 0.35;

  /**
   * A cell's mean place, its stars' centre on the sky, its side, and its stars beyond those
   * expected.
   *
   * @param surprise the log-likelihood of that excess, as Poisson has it
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  record Seed(double[] place, Vector3D centre, double width, double excess, double surprise) {
    boolean isNear(Seed other) {
      return FastMath.hypot(place[0] - other.place[0], place[1] - other.place[1])
              < 1.5 * Math.max(width, other.width)
          && Math.abs(place[Motions.PARALLAX] - other.place[Motions.PARALLAX])
              < 2 * depth(place[Motions.PARALLAX]);
    }
  }

  private record Cell(int layer, int column, int row) {}

  private static final class Tally {
    final double[] sums = new double[Motions.AXES];
    Vector3D places = Vector3D.ZERO;
    double count;
    double densities;
    double side;

    void add(Motions stars, int star, double density) {
      for (int axis = 0; axis < Motions.AXES; axis++) {
        sums[axis] += stars.values[star][axis];
      }
      places = stars.hasPosition(star) ? places.add(stars.places[star]) : places;
      count++;
      densities += density;
    }
  }

  private Seeds() {}

  /** The most surprising first. {@code densities} are the model's, at each star. */
  static List<Seed> of(Motions stars, double[] densities) {
    int[] all =
        IntStream.range(0, stars.size)
            .filter(star -> !stars.hasParallaxes || stars.hasParallax(star))
            .toArray();
    int[] inner =
        Arrays.stream(all)
            .filter(
                star -> FastMath.hypot(stars.east[star], stars.north[star]) < INNER * stars.radius)
            .toArray();
    return Stream.of(all, inner)
        .flatMap(
            some ->
                IntStream.range(0, 8)
                    .boxed()
                    .flatMap(lattice -> on(lattice, stars, some, densities)))
        .filter(seed -> seed.excess > 0)
        .sorted(Comparator.comparingDouble(Seed::surprise).reversed())
        .toList();
  }

  private static Stream<Seed> on(int lattice, Motions stars, int[] chosen, double[] densities) {
    Map<Cell, Tally> cells = new LinkedHashMap<>();
    double shift = lattice < 4 ? 0 : 0.5;
    for (int star : chosen) {
      double[] value = stars.values[star];
      if (stars.hasParallaxes) {
        int layer =
            (int)
                Math.floor(
                    FastMath.asinh(value[Motions.PARALLAX] * DEPTH_PER_MAS / DEPTH) / DEPTH_PER_MAS
                        + shift);
        tally(
                cells,
                lattice,
                layer,
                DEPTH / DEPTH_PER_MAS * FastMath.sinh((layer + 0.5 - shift) * DEPTH_PER_MAS),
                value)
            .add(stars, star, densities[star]);
      } else if (shift == 0) {
        for (int layer = 0; layer < TRIED_PARALLAXES.size(); layer++) {
          tally(cells, lattice, layer, TRIED_PARALLAXES.get(layer), value)
              .add(stars, star, densities[star]);
        }
      }
    }
    return cells.values().stream()
        .filter(tally -> tally.count >= LEAST_STARS)
        .map(tally -> seed(tally, chosen.length, stars.hasParallaxes));
  }

  private static Tally tally(
      Map<Cell, Tally> cells, int lattice, int layer, double parallax, double[] value) {
    double side =
        Math.sqrt(SIDE * SIDE + SIDE_PER_MAS * SIDE_PER_MAS * parallax * Math.max(0, parallax));
    Tally tally =
        cells.computeIfAbsent(
            new Cell(
                layer,
                (int) Math.floor(value[0] / side + lattice % 2 * 0.5),
                (int) Math.floor(value[1] / side + (lattice & 2) * 0.25)),
            first -> new Tally());
    tally.side = side;
    return tally;
  }

  private static Seed seed(Tally tally, int stars, boolean hasParallaxes) {
    double[] place = Arrays.stream(tally.sums).map(sum -> sum / tally.count).toArray();
    double depth =
        hasParallaxes ? depth(place[Motions.PARALLAX]) : Math.sqrt(2 * Math.PI) * Motions.UNKNOWN;
    double expected = stars * tally.densities / tally.count * tally.side * tally.side * depth;
    double excess = tally.count - expected;
    return new Seed(
        place,
        tally.places.getNorm() > 0 ? tally.places.normalize() : Vector3D.PLUS_K,
        tally.side,
        excess,
        tally.count * FastMath.log(tally.count / expected) - excess);
  }

  private static double depth(double parallax) {
    return FastMath.hypot(DEPTH, DEPTH_PER_MAS * parallax);
  }
}
