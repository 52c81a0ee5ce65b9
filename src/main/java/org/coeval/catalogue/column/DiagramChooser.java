package org.coeval.catalogue.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.catalogue.column.BandNames.Match;
import org.coeval.catalogue.column.ColumnFinder.Found;
import org.coeval.catalogue.column.Recipes.Step;
import org.coeval.photometry.Band;
import org.coeval.photometry.Colour;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Passband;
import org.coeval.photometry.PhotometricSystems;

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
              "J,J-Ks",
              "VIS,VIS-YE",
              "YE,YE-HE")
          .map(Diagram::parse)
          .toList();

  private record Candidate(Diagram diagram, List<Step> magnitude, List<Step> colour) {
    List<Step> steps() {
      return Stream.concat(magnitude.stream(), colour.stream()).toList();
    }

    boolean isSynthetic() {
      return steps().stream().anyMatch(step -> step.found().match() == Match.SYNTHETIC);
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
    diagrams.addAll(neighbours(numberedFilters(header, assignments, gridBands)));
    candidates =
        diagrams.stream()
            .distinct()
            .flatMap(diagram -> candidate(diagram, recipes).stream())
            .sorted(
                Comparator.comparing((Candidate one) -> -assignedIn(one))
                    .thenComparing(one -> !gridBands.containsAll(one.diagram.bands()))
                    .thenComparing(one -> !Recipes.isCertain(one.steps()))
                    .thenComparing(Candidate::isSynthetic)
                    .thenComparing(one -> one.magnitude.size()))
            .toList();
  }

  List<Diagram> possible() {
    return unasked().map(Candidate::diagram).toList();
  }

  /** V is never taken for F606W, unless the user says so. */
  private Stream<Candidate> unasked() {
    return candidates.stream()
        .filter(
            one -> one.steps().stream().noneMatch(step -> step.found().match() == Match.NICKNAME));
  }

  /**
   * A diagram that takes the first one's magnitudes for another band's, where the name does not
   * decide: {@code v} may be V or F606W, {@code g} Gaia's or SDSS's. A capital is taken at its
   * word.
   */
  Optional<Diagram> rival() {
    Candidate first = unasked().findFirst().orElseThrow();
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

  /** Those of known wavelength, from blue to red; only the grid's, if it has two of them. */
  private static List<Band> numberedFilters(
      Header header, Assignments assignments, List<Band> gridBands) {
    String names =
        Stream.concat(
                header.names().stream(), assignments.quantities().stream().map(Quantity::toString))
            .collect(Collectors.joining(" "))
            .toUpperCase(Locale.ROOT);
    List<Band> found =
        PhotometricSystems.passbands().stream()
            .filter(one -> one.isNumbered() && one.spellings().stream().anyMatch(names::contains))
            .map(Passband::band)
            .toList();
    List<Band> shared = found.stream().filter(gridBands::contains).toList();
    List<Band> used = shared.size() > 1 ? shared : found;
    // F410M is blue on Hubble and infrared on Webb, so its neighbours say which it is.
    Map<Band, Double> wavelengths = new HashMap<>();
    PhotometricSystems.ALL.stream()
        .sorted(Comparator.comparingLong(system -> -used.stream().filter(system::has).count()))
        .forEach(
            system ->
                system
                    .passbands()
                    .forEach(one -> wavelengths.putIfAbsent(one.band(), one.wavelength())));
    return used.stream()
        .sorted(Comparator.comparingDouble(band -> wavelengths.getOrDefault(band, 0.0)))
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
