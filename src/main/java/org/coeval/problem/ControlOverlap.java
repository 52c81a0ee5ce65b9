package org.coeval.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.Warning;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;

/** Finds the stars that are in both a cluster's table and its control field. */
final class ControlOverlap {
  /**
   * In mag. Matches at these shifts are by chance, as they are between rich tables with few
   * decimals.
   */
  private static final List<Double> SHIFTS = List.of(-0.2, -0.1, 0.1, 0.2);

  private static final int NAMED = 5;

  /** In degrees or pixels: more than a position is rounded by, between two copies of a table. */
  private static final Map<Position.Frame, Double> SAME_PLACE =
      Map.of(Position.Frame.SKY, 3e-4, Position.Frame.PIXELS, 1.0);

  private final Map<Key, List<Star>> control;

  /** To a tenth of a millimagnitude. */
  private record Key(long magnitude, long colour) {
    static Key of(Star star, double shift) {
      return new Key(Math.round(1e4 * (star.magnitude() + shift)), Math.round(1e4 * star.colour()));
    }
  }

  private ControlOverlap(List<Star> controlField) {
    control = controlField.stream().collect(Collectors.groupingBy(star -> Key.of(star, 0)));
  }

  /** Identifiers cannot tell, since they may be the rows' numbers. */
  static Optional<Warning> warning(List<Star> stars, List<Star> controlField) {
    if (controlField.isEmpty()) {
      return Optional.empty();
    }
    ControlOverlap overlap = new ControlOverlap(controlField);
    List<Star> shared = overlap.matches(stars, 0);
    double chance =
        SHIFTS.stream()
            .mapToInt(shift -> overlap.matches(stars, shift).size())
            .average()
            .orElseThrow();
    if (shared.size() <= chance + 4 * Math.sqrt(chance) + 1 && shared.size() < stars.size()) {
      return Optional.empty();
    }
    return Optional.of(
        Warning.of(
            "field-overlap",
            "%d of the %d stars are also in --field-catalogue: %s%s. Members in a control field"
                + " make the cluster's own sequence pass for the field. Give a field that leaves"
                + " the cluster out.",
            shared.size(),
            stars.size(),
            shared.stream().limit(NAMED).map(Star::id).collect(Collectors.joining(", ")),
            shared.size() > NAMED ? " and others" : ""));
  }

  private List<Star> matches(List<Star> stars, double shift) {
    return stars.stream()
        .filter(
            star ->
                control.getOrDefault(Key.of(star, shift), List.of()).stream()
                    .anyMatch(other -> !areApart(star, other)))
        .toList();
  }

  private static boolean areApart(Star star, Star other) {
    if (star.position().isEmpty() || other.position().isEmpty()) {
      return false;
    }
    Position one = star.position().get();
    Position two = other.position().get();
    return one.frame() == two.frame()
        && FastMath.hypot(one.x() - two.x(), one.y() - two.y())
            > SAME_PLACE.getOrDefault(one.frame(), 0.0);
  }
}
