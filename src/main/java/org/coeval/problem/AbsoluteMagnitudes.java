package org.coeval.problem;

import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.Warning;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.model.Population;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Thinning;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Band;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;

/** Tells magnitudes that have had the distance taken off already. */
final class AbsoluteMagnitudes {
  /**
   * In mag. The nearest cluster lies 3.4 below the absolute main sequence, and binaries lift a star
   * by 0.75.
   */
  private static final double NEAREST = 1.5;

  /** In Gyr: between them these have dwarfs of every colour. */
  private static final List<Double> AGES = List.of(0.02, 0.2, 2.0);

  /** In mag: the points of an isochrone that count as having a star's colour. */
  private static final double SAME_COLOUR = 0.05;

  /** Of the stars that are judged, the share that must lie so high. */
  private static final double MOST = 0.75;

  private static final int MOST_STARS = 200;

  private AbsoluteMagnitudes() {}

  /** Unless the user has given a distance at which they could be apparent. */
  static Optional<Warning> warning(List<Star> stars, Population population, Constraints known) {
    List<Star> some =
        Thinning.evenly(
            stars.stream().filter(star -> star.membership() >= 0.5).toList(), MOST_STARS);
    if (some.isEmpty() || allowsNoDistance(known)) {
      return Optional.empty();
    }
    List<Point> dwarfs = dwarfs(population);
    long high =
        some.stream()
            .filter(
                star ->
                    dwarfs.stream()
                        .anyMatch(
                            dwarf ->
                                Math.abs(dwarf.colour() - star.colour()) < SAME_COLOUR
                                    && star.magnitude() < dwarf.magnitude() + NEAREST))
            .count();
    return high < MOST * some.size()
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "absolute-magnitudes",
                "The values of %s look like absolute magnitudes: most stars are as bright as dwarfs"
                    + " of their colour would be at 10 pc. So no parallaxes are used, and the"
                    + " distance means nothing. Name the apparent magnitudes with --column %s=NAME,"
                    + " or give --fix modulus=0.",
                population.diagram().magnitude(),
                population.diagram().magnitude()));
  }

  private static boolean allowsNoDistance(Constraints known) {
    return Map.of(MODULUS, NEAREST, OFFSET, NEAREST, DISTANCE, 10 * FastMath.pow(10, NEAREST / 5))
        .entrySet()
        .stream()
        .anyMatch(
            limit -> {
              Prior prior = known.priors().get(limit.getKey());
              return (prior != null && prior.mean() < limit.getValue())
                  || known.ranges().getOrDefault(limit.getKey(), Interval.ALL).high()
                      < 2 * limit.getValue();
            });
  }

  private static List<Point> dwarfs(Population population) {
    IsochroneSet grid = population.isochrones();
    List<Point> points = new ArrayList<>();
    for (double age : AGES) {
      Isochrone isochrone = grid.at(grid.ages().clamp(age), grid.metallicities().clamp(0));
      Function<Band, double[]> in = band -> isochrone.magnitudes(grid.bands().indexOf(band));
      double[] vertical = in.apply(population.diagram().magnitude());
      double[] blue = in.apply(population.diagram().colour().blue());
      double[] red = in.apply(population.diagram().colour().red());
      for (int point = 0; point <= grid.landmarks().turnOff(); point++) {
        points.add(new Point(vertical[point], blue[point] - red[point]));
      }
    }
    return points;
  }
}
