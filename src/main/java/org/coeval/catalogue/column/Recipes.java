package org.coeval.catalogue.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.catalogue.column.ColumnFinder.Found;
import org.coeval.photometry.Band;
import org.coeval.photometry.Colour;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Passband;
import org.coeval.photometry.PhotometricSystem;
import org.coeval.photometry.PhotometricSystems;

/** Builds a diagram's axes as sums of the bands and colours that a table has. */
final class Recipes {
  /** A column, added or subtracted. */
  record Step(Found found, int sign) {}

  /** Each from blue to red. A colour may lead from one band of a family to another. */
  private static final List<List<Band>> FAMILIES =
      PhotometricSystems.ALL.stream()
          .filter(system -> system.passbands().stream().noneMatch(Passband::isNumbered))
          .map(PhotometricSystem::bands)
          .distinct()
          .toList();

  private final ColumnFinder finder;
  private final Assignments assignments;

  Recipes(ColumnFinder finder, Assignments assignments) {
    this.finder = finder;
    this.assignments = assignments;
  }

  /** A band's own column, or else another band's and the colour between them. */
  Optional<List<Step>> magnitude(Band band, Diagram diagram) {
    return step(Quantity.of(band), 1)
        .or(
            () ->
                best(
                    relatives(band, diagram)
                        .map(other -> sum(step(Quantity.of(other), 1), difference(band, other)))));
  }

  /**
   * Two bands come before a colour's own column, since a placeholder shows in a band and may not in
   * a difference.
   */
  Optional<List<Step>> colour(Diagram diagram) {
    Band blue = diagram.colour().blue();
    Band red = diagram.colour().red();
    Optional<List<Step>> bands = sum(step(Quantity.of(blue), 1), step(Quantity.of(red), -1));
    return best(Stream.of(bands, difference(blue, red)))
        .or(
            () ->
                best(
                    relatives(blue, diagram)
                        .filter(other -> !other.equals(red))
                        .map(other -> sum(difference(blue, other), difference(other, red)))))
        .or(() -> sum(magnitude(blue, diagram), magnitude(red, diagram).map(Recipes::negated)));
  }

  /** Only a colour written blue first is recognised: RV is a velocity. */
  private Optional<List<Step>> difference(Band first, Band second) {
    return Stream.of(new Colour(first, second), new Colour(second, first))
        .filter(colour -> !isBackwards(colour) || assignments.covers(colour.toString()))
        .flatMap(colour -> step(Quantity.of(colour), colour.blue().equals(first) ? 1 : -1).stream())
        .findFirst();
  }

  private static boolean isBackwards(Colour colour) {
    return FAMILIES.stream()
        .anyMatch(
            family ->
                family.contains(colour.red())
                    && family.indexOf(colour.blue()) > family.indexOf(colour.red()));
  }

  private Stream<Band> relatives(Band band, Diagram diagram) {
    return Stream.of(
            diagram.bands().stream(),
            assignments.quantities().stream().flatMap(given -> given.bands().stream()),
            FAMILIES.stream().filter(family -> family.contains(band)).flatMap(List::stream))
        .flatMap(bands -> bands)
        .distinct()
        .filter(other -> !other.equals(band));
  }

  private Optional<List<Step>> step(Quantity quantity, int sign) {
    return finder.value(quantity).map(found -> List.of(new Step(found, sign)));
  }

  /** The first of those that use the user's choices most and guess least. */
  private static Optional<List<Step>> best(Stream<Optional<List<Step>>> recipes) {
    return recipes
        .flatMap(Optional::stream)
        .min(
            Comparator.comparing(
                    (List<Step> steps) -> steps.stream().noneMatch(step -> step.found.assigned()))
                .thenComparing(steps -> !steps.stream().allMatch(step -> step.found.assigned()))
                .thenComparing(steps -> !isCertain(steps)));
  }

  static boolean isCertain(List<Step> steps) {
    return steps.stream().allMatch(step -> step.found.match().isCertain());
  }

  private static Optional<List<Step>> sum(Optional<List<Step>> one, Optional<List<Step>> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>(one.get());
    steps.addAll(other.get());
    return Optional.of(steps);
  }

  private static List<Step> negated(List<Step> steps) {
    return steps.stream().map(step -> new Step(step.found, -step.sign)).toList();
  }
}
