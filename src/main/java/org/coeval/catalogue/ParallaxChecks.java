package org.coeval.catalogue;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.coeval.input.InputException;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;

/** Tells numbers that cannot be a cluster's parallaxes in mas, as when their unit is another. */
final class ParallaxChecks {
  /** Proxima Centauri has 768 mas. */
  static final double NEAREST_STAR = 800;

  /** 10 pc. The Hyades have 21 mas. */
  private static final double NEAREST_CLUSTER = 100;

  /** Gaia's errors run from about 0.01 to 2 mas; a thousand times more or less falls outside. */
  private static final double LEAST_MEDIAN_ERROR = 0.003;

  private static final double LARGEST_MEDIAN_ERROR = 5;

  /** In σ. A zero point takes a far cluster's best stars to about -2. */
  private static final double LOWEST_MEDIAN_SIGNIFICANCE = -5;

  private ParallaxChecks() {}

  /** Whether any star could have it. */
  static boolean isPossible(Parallax parallax) {
    return Math.abs(parallax.value()) < NEAREST_STAR;
  }

  /** A clause that says why these are not parallaxes in mas; empty if they may be. */
  static Optional<String> fault(Collection<Parallax> parallaxes) {
    if (parallaxes.isEmpty()) {
      return Optional.empty();
    }
    double value = median(parallaxes, Parallax::value);
    double error = median(parallaxes, Parallax::sigma);
    if (value <= NEAREST_CLUSTER
        && error >= LEAST_MEDIAN_ERROR
        && error <= LARGEST_MEDIAN_ERROR
        && median(parallaxes, one -> one.value() / one.sigma()) >= LOWEST_MEDIAN_SIGNIFICANCE) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "their median is %.3g and that of their errors %.3g, unlike a cluster's in mas",
            value,
            error));
  }

  /** Refuses parallaxes that a program gives, by identifier, unless they can be these stars'. */
  static void require(Map<String, Parallax> parallaxes, List<Star> stars) {
    Optional<String> fault = fault(parallaxes.values());
    if (fault.isPresent()) {
      throw new InputException("the parallaxes must be in mas, but %s.", fault.get());
    }
    Set<String> ids = stars.stream().map(Star::id).collect(Collectors.toSet());
    parallaxes.forEach(
        (id, parallax) -> {
          if (!ids.contains(id)) {
            throw new InputException(
                "a parallax is given for '%s', but no star has that id. Leave it out.", id);
          }
          if (!isPossible(parallax)) {
            throw new InputException(
                "star %s cannot have a parallax of %s mas. Leave it out.", id, parallax.value());
          }
        });
  }

  private static double median(Collection<Parallax> parallaxes, ToDoubleFunction<Parallax> part) {
    return parallaxes.stream().mapToDouble(part).sorted().toArray()[parallaxes.size() / 2];
  }
}
