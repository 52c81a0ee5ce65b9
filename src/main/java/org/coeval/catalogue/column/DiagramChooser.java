package org.coeval.catalogue.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.coeval.catalogue.column.BandNames.Match;
import org.coeval.catalogue.column.ColumnFinder.Found;
import org.coeval.catalogue.column.Recipes.Step;
import org.coeval.photometry.Band;
import org.coeval.photometry.Colour;
import org.coeval.photometry.Diagram;

/** Lists the diagrams that a table's columns allow, the likeliest first. */
final class DiagramChooser {
  private static final List<Diagram> USUAL =
      Stream.of(
              "V,V-I",
              "V,B-V",
              "G,BP-RP",
              "F606W,F606W-F814W",
              "g,g-r",
              "g,g-i",
              "V,V-R",
              "B,B-I",
              "B,B-R",
              "G,G-RP",
              "J,J-Ks")
          .map(Diagram::parse)
          .toList();

  private record Candidate(Diagram diagram, List<Step> magnitude, List<Step> colour) {
    List<Step> steps() {
      return Stream.concat(magnitude.stream(), colour.stream()).toList();
    }

    Found vertical() {
      return magnitude.get(0).found();
    }
  }

  private final List<Candidate> candidates;

  DiagramChooser(Header header, Assignments assignments, Recipes recipes, List<Band> gridBands) {
    List<Diagram> diagrams = new ArrayList<>(USUAL);
    assignments.quantities().stream()
        .flatMap(given -> given.minus().map(red -> diagram(given.band(), red)).stream())
        .forEach(diagrams::add);
    diagrams.addAll(neighbours(hstFilters(header, assignments)));
    candidates =
        diagrams.stream()
            .distinct()
            .flatMap(diagram -> candidate(diagram, recipes).stream())
            .sorted(
                Comparator.comparing((Candidate one) -> -assignedIn(one))
                    .thenComparing(one -> one.vertical().match() == Match.NICKNAME)
                    .thenComparing(one -> !gridBands.containsAll(one.diagram.bands()))
                    .thenComparing(one -> !Recipes.isCertain(one.steps()))
                    .thenComparing(one -> one.magnitude.size()))
            .toList();
  }

  List<Diagram> possible() {
    return candidates.stream().map(Candidate::diagram).toList();
  }

  /**
   * A diagram that takes the first one's magnitudes for another band's, where the name does not
   * decide: {@code v} may be V or F606W, {@code g} Gaia's or SDSS's. A capital is taken at its
   * word.
   */
  Optional<Diagram> rival() {
    Candidate first = candidates.get(0);
    Found vertical = first.vertical();
    boolean isCapital = Character.isUpperCase(vertical.quantity().band().name().charAt(0));
    if (vertical.assigned() || (isCapital && vertical.match().isCertain())) {
      return Optional.empty();
    }
    return candidates.stream()
        .filter(other -> other.vertical().columns().equals(vertical.columns()))
        .filter(other -> !other.vertical().quantity().equals(vertical.quantity()))
        .map(Candidate::diagram)
        .findFirst();
  }

  private static Optional<Candidate> candidate(Diagram diagram, Recipes recipes) {
    return recipes
        .magnitude(diagram.magnitude(), diagram)
        .flatMap(axis -> recipes.colour(diagram).map(other -> new Candidate(diagram, axis, other)));
  }

  private static long assignedIn(Candidate candidate) {
    return candidate.steps().stream().map(Step::found).filter(Found::assigned).distinct().count();
  }

  /** Their names sort by wavelength, but for the infrared ones, which count in tens of nm. */
  private static List<Band> hstFilters(Header header, Assignments assignments) {
    return Stream.concat(
            header.names().stream(), assignments.quantities().stream().map(Quantity::toString))
        .flatMap(name -> BandNames.HST_FILTER.matcher(name).results().map(MatchResult::group))
        .map(Band::parse)
        .distinct()
        .sorted(
            Comparator.comparing((Band band) -> band.name().compareTo("F2") < 0)
                .thenComparing(Band::name))
        .toList();
  }

  /** Each band with the next, the reddest pair first. */
  private static List<Diagram> neighbours(List<Band> bands) {
    List<Diagram> diagrams = new ArrayList<>();
    for (int i = bands.size() - 1; i > 0; i--) {
      diagrams.add(diagram(bands.get(i - 1), bands.get(i)));
    }
    return diagrams;
  }

  private static Diagram diagram(Band blue, Band red) {
    return new Diagram(blue, new Colour(blue, red));
  }
}
